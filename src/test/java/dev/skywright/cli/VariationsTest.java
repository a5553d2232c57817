package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.json.RangeCheck;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.States;
import dev.skywright.scene.Take;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.ToonClouds;
import dev.skywright.scene.settings.Variations;
import dev.skywright.scene.sky.Sky;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class VariationsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(SkyTemplate.class)
    void everyTakeOfEveryTemplateIsASoundSceneOfItsOwn(SkyTemplate template) {
        Scene scene = template.scene(1);
        Variations strongest = Variations.DEFAULT.withStrength(1);
        List<Scene> takes = strongest.takes().stream()
                .map(number -> new Take(number, strongest).of(scene))
                .toList();
        assertThat(takes).doesNotHaveDuplicates().doesNotContain(scene);
        assertThat(takes).allSatisfy(take -> assertThat(RangeCheck.firstViolation(take, Scene.DEFAULT))
                .isEmpty());
    }

    @Test
    void aKeptLayerKeepsItsColoursAndChangesNoOtherLayersPattern() {
        Scene scene = SkyTemplate.ANIME_DAY.scene(1);
        Layer clouds = scene.sky().firstOf(ToonClouds.class).orElseThrow();
        Scene take = new Take(3, Variations.DEFAULT.withKeep(List.of(clouds.id()))).of(scene);
        assertThat(take.sky().layers())
                .contains(clouds)
                .isNotEqualTo(scene.sky().layers());

        Scene space = SkyTemplate.NEBULA.scene(1);
        List<Layer> free = new Take(3, Variations.DEFAULT).of(space).sky().layers();
        List<Layer> locked = new Take(
                        3, Variations.DEFAULT.withKeep(List.of(free.get(0).id())))
                .of(space)
                .sky()
                .layers();
        assertThat(locked.subList(1, locked.size())).isEqualTo(free.subList(1, free.size()));
    }

    @Test
    void aTakeKeepsTheDifferencesBetweenStates() {
        Scene clear = Scene.DEFAULT.withSky(Sky.of(Clouds.DEFAULT.withCoverage(0.2)));
        Scene added = States.adding(clear, "overcast");
        Scene both = States.afterEdit(added, added.withSky(Sky.of(Clouds.DEFAULT.withCoverage(0.8))));
        List<Clouds> clouds = States.each(new Take(1, Variations.DEFAULT).of(both)).stream()
                .map(state -> (Clouds) state.sky().layers().get(0).source())
                .toList();
        assertThat(clouds.get(0).seed()).isEqualTo(clouds.get(1).seed()).isNotEqualTo(Clouds.DEFAULT.seed());
        assertThat(clouds.get(1).coverage()).isGreaterThan(clouds.get(0).coverage() + 0.4);
    }

    private Path save(Scene scene, String name) {
        SceneFile.write(scene, folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void eachVariationIsTheBundleOfItsTake() {
        Scene scene = Scene.DEFAULT.withSky(
                Sky.DEFAULT.withLayers(List.of(Layer.of(Gradient.DEFAULT), Layer.of(Haze.DEFAULT))));
        Path file = save(scene, "scene.json");
        Path out = folder.resolve("out");
        Run run = Run.ok("export", file, "--variations", 3, "--strength", 1, "--keep", "haze", "--size", 8, "-o", out);
        assertThat(run.out()).contains("3 variations");
        Variations settings = new Variations(
                List.of(2), 1, List.of(scene.sky().layers().get(1).id()));
        Run.ok("export", save(new Take(2, settings).of(scene), "take.json"), "--size", 8, "-o", folder.resolve("take"));
        assertThat(out.resolve("variation-2/px.png")).hasSameBinaryContentAs(folder.resolve("take/px.png"));
        assertThat(Skies.worstError(out.resolve("variation-2/px.png"), out.resolve("variation-3/px.png")))
                .isGreaterThan(3);

        Run.ok("export", file, "--variations", 2, "--size", 8, "-o", out);
        assertThat(out.resolve("variation-3")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            --variations 0 | from 1 to 100
            --variations 2 --keep moon | one of the layers Images
            --strength 0.2 | without --variations
            --variations 2 --states | cannot be combined with all states
            """)
    void wrongUsageNamesItsCause(String flags, String message) {
        Path file = save(Scene.DEFAULT.withSky(Sky.of(Gradient.DEFAULT)), "scene.json");
        Run run = Run.of(
                Stream.concat(Stream.of("export", file, "-o", folder.resolve("out")), Stream.of(flags.split(" ")))
                        .toArray());
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
