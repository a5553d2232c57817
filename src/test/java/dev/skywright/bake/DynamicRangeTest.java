package dev.skywright.bake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.Progress;
import dev.skywright.image.RadianceRange;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Rgb;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Bakers;
import dev.skywright.testing.Skies;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which skies count as HDR, and so get a float format by default. */
class DynamicRangeTest {
    @TempDir
    Path folder;

    private final SourceFiles sources = new SourceFiles();
    private final SkyBaker baker = Bakers.withOpenGl(sources);

    private static Gradient uniform(int rgb, double brightness) {
        return new Gradient(List.of(new Gradient.Stop(0, new Rgb(rgb))), brightness);
    }

    private Sky open(Path input) {
        return new Importer(sources, ImportOptions.DETECT)
                .open(List.of(input), Progress.NONE)
                .scene()
                .sky();
    }

    // At contrast 2 a grey of luminance L becomes L * L / 0.18, which passes 1 at sRGB 174.2.
    @ParameterizedTest
    @CsvSource({
        "FFFFFF, 0, 0, 1, 1, 0, false",
        "FFFFFF, 0, 0, 1, 0.5, 10, false",
        "FFFFFF, 0.2, 0, 1, 1, 0, true",
        "FFFFFF, 0, -0.2, 1, 1, 10, true",
        "808080, 1, 1, 1, 1, 0, false",
        "ACACAC, 0, 0, 2, 1, 0, false",
        "B0B0B0, 0, 0, 2, 1, 0, true",
        "FFFFFF, 0, 0, 0.5, 1, 0, false",
        "0000FF, 0, 0, 0.5, 1, 0, true",
        "FF0000, 0, 0, 1, 1.2, 0, true",
        "FFFFFF, 0, 0, 1, 3, 0, false"
    })
    void aPaintedSkyIsHdrJustWhenItsGradingLiftsItAboveOne(
            String hex, double warmth, double tint, double contrast, double saturation, double blur, boolean hdr) {
        int rgb = Integer.parseInt(hex, 16);
        Grading grading = new Grading(blur, warmth, tint, 0, saturation, contrast, List.of(), null, 1);
        Sky images = open(Skies.faces(folder.resolve("sky"), 8, to -> 0xFF000000 | rgb));
        assertThat(baker.isHdr(images.withGrading(grading))).as("a photograph").isFalse();
        assertThat(baker.isHdr(Sky.of(uniform(rgb, 1)).withGrading(grading)))
                .as("painted")
                .isEqualTo(hdr);
    }

    @Test
    void aPaintedLayerThatExceedsOneByItselfIsHdr() {
        for (LayerSource source :
                List.of(Clouds.DEFAULT, Moon.DEFAULT.withGlow(0).withSize(60).withPhase(80), uniform(0xFFFFFF, 1.5))) {
            Sky sky = Sky.of(source);
            assertThat(RadianceRange.of(LayersTest.bake(sky, 256).faces()).max())
                    .isGreaterThan(1.02f);
            assertThat(baker.isHdr(sky)).as("%s", source).isTrue();
        }
        assertThat(baker.isHdr(Sky.of(Clouds.DEFAULT.withBrightness(0.1)))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"NORMAL, false", "MULTIPLY, false", "ADD, true", "SCREEN, true"})
    void blendsThatAddRadianceAreHdr(Blend blend, boolean hdr) {
        Layer white = Layer.of(uniform(0xFFFFFF, 1));
        assertThat(baker.isHdr(Sky.DEFAULT.withLayers(List.of(white, white.withBlend(blend)))))
                .isEqualTo(hdr);
    }
}
