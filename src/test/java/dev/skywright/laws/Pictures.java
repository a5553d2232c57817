package dev.skywright.laws;

import dev.skywright.cube.Face;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Luts;
import dev.skywright.testing.Shaders;
import dev.skywright.testing.Skies;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.joml.Vector3d;

/** Small, sound skies in files: complete, without seams, and in HDR with a sun of a few pixels. */
record Pictures(Path folder) {
    private static final int FACE_SIZE = 64;
    private static final double SUN_RADIUS = Math.toRadians(1.2);

    /** A face's centre, an edge, a corner, the pole, and an ordinary place. */
    private static final List<Vector3d> SUNS = List.of(
            new Vector3d(0, 0, 1),
            new Vector3d(1, 0.4, -1),
            new Vector3d(-1, 1, 1),
            new Vector3d(0, 1, 0),
            new Vector3d(0.3, 0.6, 1));

    static Pictures writtenTo(Path folder) {
        Pictures pictures = new Pictures(folder);
        int width = 4 * FACE_SIZE;
        Skies.faces(folder, FACE_SIZE, Pictures::rippled);
        Skies.write(
                Skies.picture(width, width / 2, (x, y) -> rippled(Skies.panoramaDirection(x, y, width))),
                pictures.panorama());
        Skies.write(
                Skies.picture(32, 24, (x, y) -> Math.min(255, 16 * x) << 24 | 8 * x << 16 | 10 * y << 8 | 0x60),
                pictures.cutout());
        for (int index = 0; index < SUNS.size(); index++) {
            Vector3d sun = SUNS.get(index);
            Floats.writeHdr(pictures.sunny(index), width, width / 2, (x, y) -> {
                Vector3d to = new Vector3d(Skies.panoramaDirection(x, y, width)).normalize();
                return to.angle(sun) < SUN_RADIUS
                        ? new double[] {9000, 8000, 6000}
                        : new double[] {0.4 + 0.2 * to.x, 0.5 + 0.3 * to.y, 0.8 + 0.3 * to.z};
            });
        }
        Shaders.write(
                pictures.shader(),
                "",
                "vec3 d = normalize(rd); c = vec4(0.5 + 0.4 * sin(3.0 * d + iTime), 0.6 + 0.4 * d.y);");
        Luts.write(pictures.lut(), 9, Luts::film);
        return pictures;
    }

    private static int rippled(double[] direction) {
        Vector3d to = new Vector3d(direction).normalize();
        double ripple = 12 * Math.sin(9 * to.x + 5 * to.y) * Math.cos(7 * to.z);
        return 0xFF000000
                | (int) (128 + 80 * to.x + ripple) << 16
                | (int) (128 + 80 * to.y + ripple) << 8
                | (int) (128 + 80 * to.z - ripple);
    }

    Path panorama() {
        return folder.resolve("panorama.png");
    }

    Path cutout() {
        return folder.resolve("cutout.png");
    }

    Path lut() {
        return folder.resolve("film.cube");
    }

    Path shader() {
        return folder.resolve("waves.glsl");
    }

    private Path sunny(int index) {
        return folder.resolve("sun" + index + ".hdr");
    }

    ImageSource any(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> ImageSource.of(Panorama.of(panorama(), PanoramaKind.EQUIRECT));
            case 1 ->
                ImageSource.DEFAULT.withFaces(Face.ALL.stream()
                        .collect(Collectors.toMap(
                                face -> face, face -> FaceImage.of(folder.resolve(face.key() + ".png")))));
            default -> ImageSource.of(Panorama.of(sunny(random.nextInt(SUNS.size())), PanoramaKind.EQUIRECT));
        };
    }
}
