package dev.skywright.bake;

import dev.skywright.core.Progress;
import dev.skywright.core.SizedCache;
import dev.skywright.core.io.InputFile;
import dev.skywright.cube.Cubemap;
import dev.skywright.scene.sky.Grading;
import dev.skywright.scene.sky.Sky;
import dev.skywright.source.SourceFiles;
import java.util.List;

/**
 * Decides whether a sky is HDR. Where its layers do not say so outright, the peak of a bake is measured, so the answer
 * follows whatever the painters, the compositor and the grader do.
 */
final class DynamicRange {
    /** Less than this still rounds to 255 in 8 bits, so nothing is clipped. */
    private static final float CLIPPING_THRESHOLD = 1.004f;

    private static final int COARSE_SIZE = 256;
    private static final int MAX_FINE_SIZE = 2048;
    private static final double CACHE_HEAP_SHARE = 0.0001;
    private static final int BYTES_PER_KEY = 4096;

    private final SkyBaker baker;
    private final SourceFiles sources;
    private final SizedCache<Key, Boolean> measured = new SizedCache<>(CACHE_HEAP_SHARE, hdr -> BYTES_PER_KEY);

    private record Key(Sky sky, List<InputFile> files) {}

    DynamicRange(SkyBaker baker, SourceFiles sources) {
        this.baker = baker;
        this.sources = sources;
    }

    boolean isHdr(Sky sky) {
        Sky visible = sky.withLayers(sky.visibleLayers());
        if (visible.layers().stream()
                        .anyMatch(layer -> layer.isEmissive() || layer.source().brightness() > 1)
                || sky.visiblePictures().stream()
                        .anyMatch(file -> sources.read(file).image().format().isHdr())) {
            return true;
        }
        if (!sky.hasPaintedLayers() && !Grader.canBrighten(sky.grading())) {
            return false;
        }
        Key key = new Key(
                sky.withoutDisplayTransform().unrotated(),
                visible.files().stream().map(InputFile::of).toList());
        return measured.get(key, () -> measure(key.sky()));
    }

    private boolean measure(Sky sky) {
        if (sky.hasPaintedLayers() || sky.grading().blur() > 0) {
            return clipsAt(COARSE_SIZE, sky);
        }
        // The coarse bake settles most skies quickly, but it averages small highlights away.
        int fineSize = Math.min(MAX_FINE_SIZE, baker.naturalSize(sky));
        return (fineSize > COARSE_SIZE && clipsAt(COARSE_SIZE, sky)) || clipsAt(fineSize, sky);
    }

    /** Colour is graded row by row, which saves a float copy of the cube. */
    private boolean clipsAt(int size, Sky sky) {
        Sky blurredOnly = sky.withGrading(Grading.DEFAULT.withBlur(sky.grading().blur()));
        Cubemap cube = baker.cube(blurredOnly, BakeSettings.export(size), Progress.NONE);
        return Grader.peak(sky.grading(), cube) > CLIPPING_THRESHOLD;
    }
}
