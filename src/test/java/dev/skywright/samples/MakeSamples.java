package dev.skywright.samples;

import dev.skywright.core.Progress;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.cube.Face;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.image.Image;
import dev.skywright.image.codec.jpeg.JpegEncoder;
import dev.skywright.image.codec.png.PngEncoder;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.value.Vec3;
import dev.skywright.testing.Skies;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Behind scripts/make-samples. */
public final class MakeSamples {
    static final Path SAMPLES = Path.of("sample-projects").toAbsolutePath();
    static final Path LAKESIDE = SAMPLES.resolve("lakeside/lakeside.jpg");

    private MakeSamples() {}

    public static void main(String[] names) {
        Map<String, Runnable> makers = new LinkedHashMap<>();
        makers.put("schema", MakeSamples::schema);
        makers.put("placeholders", MakeSamples::placeholders);
        makers.put(
                "icon",
                () -> Skies.write(Icon.draw(), Path.of("resources/icon.png").toAbsolutePath()));
        makers.put("pictures", MakeSamples::pictures);
        makers.put("small-pictures", MakeSamples::smallPictures);
        makers.put("scenes", MakeSamples::scenes);
        (names.length == 0 ? makers.keySet() : List.of(names))
                .forEach(name -> makers.get(name).run());
    }

    private static void schema() {
        AtomicFiles.write(
                Path.of("resources/scene.schema.json"),
                out -> out.write(SceneFile.schema().getBytes(StandardCharsets.UTF_8)));
    }

    private static void placeholders() {
        Face.ALL.forEach(
                face -> png(LabelledFaces.placeholder(face), Path.of("resources/placeholders", face.key() + ".png")));
    }

    private static void pictures() {
        Face.ALL.forEach(face -> png(LabelledFaces.calibration(face), calibrationFile(face)));
        AtomicFiles.write(
                LAKESIDE, out -> JpegEncoder.write(PaintedPanorama.paint("lakeside.frag", "EVENING", 6144), 93, out));
    }

    private static void smallPictures() {
        AtomicFiles.write(
                SceneSamples.NIGHT,
                out -> JpegEncoder.write(PaintedPanorama.paint("lakeside.frag", "NIGHT", 4096), 96, out));

        Skies.write(
                Skies.picture(256, 256, (x, y) -> Skies.grey((x / 128 + y / 128) % 2 == 0 ? 235 : 190)),
                SceneSamples.TILES);
    }

    private static void scenes() {
        write("sunset", SkyTemplate.SUNSET.scene(1));
        write("nebula", SkyTemplate.NEBULA.scene(1));
        write("reflections", SceneSamples.reflections());
        write("campfire", SceneSamples.campfire());
        write("backdrop", SceneSamples.backdrop());
        write("depth-lab", SceneSamples.depthLab());
        ImageSource faces = ImageSource.DEFAULT;
        for (Face face : Face.ALL) {
            faces = faces.withFace(face, FaceImage.of(calibrationFile(face)));
        }
        write(
                "calibration",
                Scene.DEFAULT.withName("Calibration").withSky(Sky.of(faces)).withCamera(Camera.DEFAULT.withFov(100)));
        write(
                "lakeside",
                Scene.starter()
                        .withName("Lakeside")
                        .withSky(Sky.of(ImageSource.of(Panorama.of(LAKESIDE, PanoramaKind.EQUIRECT))))
                        .withCamera(
                                Camera.DEFAULT.withPosition(new Vec3(0, 1, 4.9)).withPitch(6))
                        .withLights(List.of(SceneSamples.EVENING_SUN)));
    }

    private static Path calibrationFile(Face face) {
        return SAMPLES.resolve("calibration/" + face.key() + ".png");
    }

    static void write(String folder, Scene scene) {
        SceneFile.write(scene, SAMPLES.resolve(folder).resolve("scene.json"));
    }

    private static void png(Image image, Path file) {
        AtomicFiles.write(file, out -> PngEncoder.write(image, out, Progress.NONE));
    }
}
