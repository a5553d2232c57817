package dev.skywright.cube.projection;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.enlarge.Enlarger;
import dev.skywright.image.enlarge.Magnification;

/** Enlarges the pictures of a whole sphere, whose pixels go on across their edges. */
public final class SphereEnlarger {
    /** A picture that will be resampled is enlarged at most this many times. Interpolation adds no visible blur to that. */
    private static final int MAX_SCALE = 4;

    private SphereEnlarger() {}

    /** The face size to enlarge to, from a source's own, before it is resampled to {@code size}. */
    public static int sizeBeforeResampling(int own, int size, Magnification filter) {
        return Math.max(own, filter == Magnification.NEAREST ? size : Math.min(size, MAX_SCALE * own));
    }

    /** The cube itself, if it is as large as that already. */
    public static Cubemap cube(
            Cubemap cube, int size, Magnification filter, boolean interpolatedAgain, Progress progress) {
        if (size <= cube.size()) {
            return cube;
        }
        Cubemap.requireMemory(size, cube.face(Face.PX).filteredFormat());
        return Cubemap.of(face -> new Enlarger(cube.face(face), neighbours(cube, face), place -> 1)
                .to(size, size, filter, interpolatedAgain, progress.step(face.ordinal(), 6)));
    }

    private static Enlarger.Border neighbours(Cubemap cube, Face face) {
        CubeSampler sampler = new CubeSampler(cube);
        return (x, y, rgba, at) -> {
            Ray ray = new Ray();
            face.direction(Face.coordinate(x, cube.size()), Face.coordinate(y, cube.size()), ray.direction);
            sampler.add(ray, rgba, at);
        };
    }

    /** An equirectangular picture with the detail of a cube of this size, or the same one if it has that. */
    public static Image panorama(
            Image picture, int faceSize, Magnification filter, boolean interpolatedAgain, Progress progress) {
        int width = picture.width();
        int height = picture.height();
        if (faceSize <= new Equirect(picture).faceSize()) {
            return picture;
        }
        Enlarger.Border around = (x, y, rgba, at) -> {
            // Past a pole lies the other side of the same pole.
            int row = Math.floorMod(y, 2 * height);
            int column = Math.floorMod(x + (row < height ? 0 : width / 2), width);
            picture.format().add(picture.row(Math.min(row, 2 * height - 1 - row)), column, 1, rgba, at);
        };
        return new Enlarger(picture, around, place -> Math.abs(StrictMath.sin(Math.PI * place)))
                .to(4 * faceSize, Math.max(height, 2 * faceSize), filter, interpolatedAgain, progress);
    }
}
