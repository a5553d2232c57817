package dev.skywright.bake;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skywright.core.Memory;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Grading;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Skies;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A float bake that cannot fit is refused, with its true size, before it is allocated. */
class BakeMemoryTest {
    /** Six faces of this size fill 60% of the heap at 4 bytes a texel, and 180% at 12. */
    private static final int SIZE = (int) Math.sqrt(Runtime.getRuntime().maxMemory() / 40.0);

    @TempDir
    Path folder;

    private final SourceFiles sources = new SourceFiles();

    private Sky open(Path input) {
        return new Importer(sources, ImportOptions.DETECT)
                .open(List.of(input), Progress.NONE)
                .scene()
                .sky();
    }

    private void assertRefused(Sky sky, int bytesPerTexel) {
        assertThatThrownBy(() -> new SkyBaker(sources).cube(sky, BakeSettings.export(SIZE), Progress.NONE))
                .isInstanceOf(SkywrightException.class)
                .hasMessageContaining(
                        "A cube of %s px faces needs %s", SIZE, Memory.format(6.0 * SIZE * SIZE * bytesPerTexel));
    }

    @Test
    void aPaintedSky() {
        assertRefused(Sky.of(Gradient.DEFAULT), 12);
    }

    @Test
    void anHdrPanorama() {
        assertRefused(open(Floats.constantPanorama(folder.resolve("sky.hdr"), 3)), 12);
    }

    @Test
    void hdrFaces() {
        Skies.FACES.forEach(
                face -> Floats.writeHdr(folder.resolve(face + ".hdr"), 8, 8, (x, y) -> new double[] {3, 3, 3}));
        assertRefused(open(folder), 12);
    }

    @Test
    void anEightBitSkyAndItsGradedCopy() {
        Sky sky = open(Skies.faces(folder.resolve("sky"), 8, to -> Skies.grey(100)));
        assertRefused(sky.withGrading(Grading.DEFAULT.withContrast(2)), 4 + 12);
    }
}
