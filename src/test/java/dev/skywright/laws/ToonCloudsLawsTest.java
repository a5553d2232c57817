package dev.skywright.laws;

import dev.skywright.editor.app.EditorModels;
import dev.skywright.render.Renderer;
import dev.skywright.scene.layer.ToonClouds;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rgb;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Size and Route where toon clouds test them hardest: small, backlit, faceted or brushed clouds with nothing behind. */
class ToonCloudsLawsTest {
    @TempDir
    Path scratch;

    static Stream<ToonClouds> clouds() {
        return Stream.of(
                ToonClouds.DEFAULT
                        .with()
                        .size(0.5)
                        .coverage(0.25)
                        .towers(0.1)
                        .streaks(1)
                        .rim(1)
                        .shade(0.9)
                        .painterly(1)
                        .build(),
                ToonClouds.DEFAULT
                        .with()
                        .coverage(0.2)
                        .below(0.3)
                        .facets(0.7)
                        .tones(2)
                        .shadowColor(new Rgb(0x101030))
                        .build());
    }

    @ParameterizedTest
    @MethodSource("clouds")
    void everySizeAndRouteShowsTheSameLight(ToonClouds clouds) throws IOException {
        try (Renderer renderer = new Renderer()) {
            Trial trial = new Trial(
                    Sky.of(clouds),
                    new EditorModels(scratch.resolve("state")),
                    renderer,
                    Pictures.writtenTo(scratch.resolve("pictures")),
                    scratch,
                    new Random(1),
                    new HashMap<>());
            SizeLaw.smallSizes(trial);
            SizeLaw.largeSize(trial);
            RouteLaw.views(trial);
        }
    }
}
