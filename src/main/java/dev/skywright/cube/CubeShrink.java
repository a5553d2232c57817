package dev.skywright.cube;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;
import dev.skywright.image.ResamplingAxis;

/**
 * Shrinks cubes without changing their light: each texel is the mean of the premultiplied texels under it, weighted by
 * their solid angles. A plain mean would move a small sun's light into a texel of another solid angle.
 */
public final class CubeShrink {
    /** Soft borders move light between texels of unequal solid angle: 0.3% at this size, and 2% at 4 px. */
    private static final int MIN_SOFT_SIZE = 16;

    private CubeShrink() {}

    /** The cube at a size no larger than its own. For a whole factor, each texel is the mean of just its own block. */
    public static Cubemap to(Cubemap cube, int size, Progress progress) {
        if (size < 1 || size > cube.size()) {
            throw new IllegalArgumentException("the size must be from 1 to " + cube.size() + ", not " + size);
        }
        boolean soft = cube.size() % size != 0;
        return size == cube.size()
                ? cube
                : new Cubemap(
                        Parallel.map(cube.faces(), progress, face -> shrink(face, size, soft, progress.silent())));
    }

    /** One face at any size, filtered against moire. A picture that is enlarged or not square is plainly resized. */
    public static Image face(Image face, int size, Progress progress) {
        return face.width() == face.height() && size < face.width()
                ? shrink(face, size, true, progress)
                : Resampler.resize(face, size, size, progress);
    }

    private static Image shrink(Image given, int size, boolean soft, Progress progress) {
        // A border that cuts a large texel must give each part its own solid angle, so such texels are split first.
        Image face = given.width() < MIN_SOFT_SIZE * 2 && given.width() % size != 0 ? repeated(given, size) : given;
        ResamplingAxis axis = ResamplingAxis.of(face.width(), 0, 0, size, border -> soft && size >= MIN_SOFT_SIZE);
        Image target = new Image(size, size, face.filteredFormat());
        Resampler.resize(face, new TexelSolidAngles(face.width()), face.width(), axis, axis, target, progress);
        return target;
    }

    /** Each texel becomes a block, so that {@link #to} gives the face back. */
    public static Image repeated(Image face, int times) {
        Image larger = new Image(face.width() * times, face.width() * times, face.format());
        int words = face.format().words();
        for (int y = 0; y < larger.height(); y++) {
            for (int x = 0; x < larger.width(); x++) {
                System.arraycopy(face.row(y / times), x / times * words, larger.row(y), x * words, words);
            }
        }
        return larger;
    }
}
