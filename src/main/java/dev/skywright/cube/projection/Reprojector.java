package dev.skywright.cube.projection;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.Resampler;
import dev.skywright.image.RowSource;
import java.util.Arrays;
import java.util.List;

/**
 * Draws an environment in any projection. Every conversion between layouts goes through here.
 *
 * @param draft take one bilinear sample for each texel: quick at any source size, but it aliases
 */
public record Reprojector(Environment source, SkyRotation rotation, boolean draft) {
    // Up to this ratio a texel's own footprint filters well, and a second filter would only blur.
    private static final double MAX_DIRECT_MINIFICATION = 1.5;
    /** A far larger panorama is first shrunk to this many samples along a texel, which keeps the result within one 8-bit step. */
    private static final int SAMPLES_PER_TEXEL = 32;

    private static final List<Projection> FACES =
            Face.ALL.stream().map(Projection::of).toList();

    /**
     * The grid on which a source is sampled: the target's own texels, or a finer grid that is then filtered down.
     *
     * @param faceSize the grid's detail
     * @param margin how many samples a finer grid has beyond each border of the target; 0 for the target's own
     */
    record Sampling(Projection.Rays rays, int faceSize, int margin) {
        /** A {@link Ray#minSpan} so small that nothing is interpolated. */
        static final double BOX_FILTER_SPAN = 0.01;

        boolean isFine() {
            return margin > 0;
        }

        /** Rows and columns are counted from the margin's corner. */
        Ray.Row row(int y) {
            return (x, ray) -> rays.aim(x - margin, y - margin, ray);
        }

        Ray newRay() {
            Ray ray = new Ray();
            // Fine rows are filtered again; interpolating them first would add a moire of its own.
            ray.minSpan = isFine() ? BOX_FILTER_SPAN : 1;
            return ray;
        }
    }

    public Cubemap cube(int size, Progress progress) {
        return withExactPeaks(sampledCube(size, progress), progress.silent());
    }

    /** The last step of {@link #cube}, which restores the light of a small sun. */
    public Cubemap withExactPeaks(Cubemap sampled, Progress progress) {
        return mayHavePeaks()
                ? new Cubemap(new Peaks(FACES, sampled.faces(), sampled.size()).supersampled(this, progress))
                : sampled;
    }

    private boolean mayHavePeaks() {
        return !draft && source.format().isHdr();
    }

    /** The cube before {@link #withExactPeaks}: each of its texels depends only on the source near it. */
    public Cubemap sampledCube(int size, Progress progress) {
        Cubemap.requireMemory(size, source.format());
        if (!(source instanceof Equirect equirect)) {
            return Cubemap.of(face -> sample(Projection.of(face), size, progress.step(face.ordinal(), 6)));
        }
        int detail = SAMPLES_PER_TEXEL * size;
        Image panorama = equirect.image();
        if (!draft && covers(panorama, 2 * detail)) {
            Image reduced = new Image(4 * detail, 2 * detail, PixelFormat.floats(panorama.isOpaque()));
            EquirectResampler.fill(reduced, panorama, 0, progress.between(0, 0.7));
            return new Reprojector(new Equirect(reduced), rotation, false)
                    .sampledCube(size, progress.between(0.7, 1))
                    .map(face -> face.convert(source.format()));
        }
        return SymmetricCube.suits(panorama, rotation, size)
                ? new SymmetricCube(panorama, size, face -> sampling(Projection.of(face), size)).draw(progress)
                : Cubemap.of(face -> sample(Projection.of(face), size, progress.step(face.ordinal(), 6)));
    }

    private static boolean covers(Image panorama, int faceSize) {
        return panorama.width() >= 4L * faceSize && panorama.height() >= 2L * faceSize;
    }

    /** Whether {@link #drawSpan} gives the texels of {@link #sampledCube} at this size. */
    public boolean drawsSpans(int size) {
        return !sampling(Projection.of(Face.PX), size).isFine();
    }

    /** Fills {@code rgba} with a run of texels in one row of a face. */
    public void drawSpan(Face face, int size, int left, int y, float[] rgba) {
        Sampling sampling = sampling(Projection.of(face), size);
        Ray.Row row = sampling.row(y);
        Arrays.fill(rgba, 0);
        source.addRow((x, ray) -> row.aim(left + x, ray), sampling.newRay(), rgba);
    }

    public Image draw(Projection projection, int faceSize, Progress progress) {
        if (!draft
                && projection.equals(Equirect.PROJECTION)
                && source instanceof Equirect equirect
                && covers(equirect.image(), faceSize)
                && rotation.asYaw().isPresent()) {
            return EquirectResampler.fill(
                    new Image(4 * faceSize, 2 * faceSize, source.format()),
                    equirect.image(),
                    rotation.asYaw().orElseThrow(),
                    progress);
        }
        Image sampled = sample(projection, faceSize, progress);
        return mayHavePeaks() && !projection.isFixed()
                ? new Peaks(List.of(projection), List.of(sampled), faceSize)
                        .supersampled(this, progress.silent())
                        .get(0)
                : sampled;
    }

    private Image sample(Projection projection, int faceSize, Progress progress) {
        int width = projection.width(faceSize);
        int height = projection.height(faceSize);
        Sampling sampling = sampling(projection, faceSize);
        RowSource rows = (y, rgba) -> {
            Arrays.fill(rgba, 0);
            source.addRow(sampling.row(y), sampling.newRay(), rgba);
        };
        if (!sampling.isFine()) {
            return Image.compute(width, height, source.format(), progress, rows);
        }
        Image target = new Image(width, height, source.format());
        Resampler.resize(
                rows,
                projection.weights(sampling.faceSize(), sampling.margin(), faceSize),
                projection.width(sampling.faceSize()) + 2 * sampling.margin(),
                projection.across(sampling.faceSize(), sampling.margin(), faceSize),
                projection.down(sampling.faceSize(), sampling.margin(), faceSize),
                target,
                progress);
        return target;
    }

    Sampling sampling(Projection projection, int faceSize) {
        int sourceSize = source.faceSize();
        return draft || sourceSize <= faceSize * MAX_DIRECT_MINIFICATION
                ? new Sampling(rays(projection, faceSize), faceSize, 0)
                : new Sampling(rays(projection, sourceSize), sourceSize, sourceSize / faceSize / 4 + 1);
    }

    /** The projection's rays as the source sees them. */
    Projection.Rays rays(Projection projection, int faceSize) {
        Projection.Rays rays = projection.rays(faceSize);
        boolean rotated = !rotation.isNone();
        if (!draft && !rotated) {
            return rays;
        }
        return (x, y, ray) -> {
            rays.aim(x, y, ray);
            if (draft) {
                ray.stepRight.zero();
                ray.stepDown.zero();
            }
            if (rotated) {
                ray.transform(rotation.toSource());
            }
        };
    }
}
