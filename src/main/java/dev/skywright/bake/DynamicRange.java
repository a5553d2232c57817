package dev.skywright.bake;

import dev.skywright.core.Cache;
import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.RadianceRange;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.PlacedImage;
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

    private static final int MEASURED_SIZE = 256;
    private static final int BYTES_PER_KEY = 4096;

    private final SkyBaker baker;
    private final SourceFiles sources;
    private final Cache<Key, Boolean> measured = new Cache<>(hdr -> BYTES_PER_KEY);

    private record Key(Sky sky, List<InputFile> files) {}

    DynamicRange(SkyBaker baker, SourceFiles sources) {
        this.baker = baker;
        this.sources = sources;
    }

    boolean hasHdrFiles(Sky sky) {
        return sky.visiblePictures().stream()
                .anyMatch(file -> sources.read(file).image().format().isHdr());
    }

    /** Grading may push a photograph past white, but gives it no highlights worth keeping. */
    boolean isHdr(Sky sky) {
        Sky visible = sky.withLayers(sky.visibleLayers());
        if (visible.layers().stream()
                        .anyMatch(layer -> layer.isEmissive() || layer.source().exceedsWhite())
                || hasHdrFiles(sky)) {
            return true;
        }
        if (visible.layers().stream()
                .allMatch(layer -> layer.source() instanceof ImageSource || layer.source() instanceof PlacedImage)) {
            return false;
        }
        Key key = new Key(
                sky.withoutDisplayTransform().unrotated(),
                visible.files().stream().map(InputFile::of).toList());
        return measured.get(
                key,
                () -> RadianceRange.of(baker.cube(key.sky(), BakeSettings.export(MEASURED_SIZE), Progress.NONE)
                                        .faces())
                                .max()
                        > CLIPPING_THRESHOLD);
    }
}
