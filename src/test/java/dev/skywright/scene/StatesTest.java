package dev.skywright.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Lightning;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.scene.value.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatesTest {
    private static final Scene PLAIN = Scene.DEFAULT.withSky(Sky.DEFAULT.withLayers(List.of(
            Layer.of(Atmosphere.DEFAULT).withId("air"), Layer.of(Clouds.DEFAULT).withId("clouds"))));

    /** Shows the storm, which is a stop darker. */
    private static final Scene STORMY = edited(States.adding(PLAIN, "storm"), sky -> sky.withExposure(-1));

    @TempDir
    Path folder;

    private static Scene edited(Scene scene, UnaryOperator<Sky> edit) {
        return States.afterEdit(scene, scene.withSky(edit.apply(scene.sky())));
    }

    private static Sky skyOf(Scene scene, String state) {
        return States.showing(scene, state).sky();
    }

    private static Sky withOpacity(Sky sky, double opacity) {
        return sky.withLayers(Lists.replace(sky.layers(), 1, sky.layers().get(1).withOpacity(opacity)));
    }

    private Scene read(String states) throws IOException {
        Path file = Files.writeString(
                folder.resolve("typed.json"),
                """
                {"format": "skywright-scene", "version": 3,
                 "sky": {"layers": [{"id": "air", "source": {"type": "atmosphere"}}]},
                 %s}"""
                        .formatted(states));
        return SceneFile.read(file, warning -> {});
    }

    @Test
    void anEditOfTheFirstStateReachesThoseWithNoValueOfTheirOwn() {
        Scene scene = edited(
                States.showing(STORMY, "clear"), sky -> withOpacity(sky, 0.5).withExposure(2));
        assertThat(skyOf(scene, "storm"))
                .isEqualTo(withOpacity(PLAIN.sky(), 0.5).withExposure(-1));
        assertThat(States.overrides(States.showing(scene, "storm"))).containsExactly("exposure");
    }

    @Test
    void anEditOfAnotherStaysThereUntilItIsShared() {
        Scene scene = edited(STORMY, sky -> withOpacity(sky, 0.5));
        assertThat(skyOf(scene, "clear")).isEqualTo(PLAIN.sky());
        assertThat(States.overrides(scene)).containsExactlyInAnyOrder("exposure", "layers.clouds.opacity");
        assertThat(skyOf(States.shared(scene, "layers.clouds.opacity"), "clear"))
                .isEqualTo(withOpacity(PLAIN.sky(), 0.5));
        Scene reverted = States.afterEdit(scene, States.reverted(scene, "layers.clouds.opacity"));
        assertThat(reverted).isEqualTo(STORMY);
    }

    @Test
    void aLayerThatAStateAddsIsHiddenInTheOthersAndTakesItsValuesWithIt() {
        Scene scene = edited(
                STORMY,
                sky -> sky.withLayers(Lists.insert(
                        sky.layers(), 2, Layer.of(Lightning.DEFAULT).withId("bolt"))));
        assertThat(skyOf(scene, "clear").visibleLayers()).isEqualTo(PLAIN.sky().layers());
        assertThat(edited(scene, sky -> sky.withLayers(PLAIN.sky().layers()))).isEqualTo(STORMY);
    }

    @Test
    void allStatesShareTheTurnAndTheClock() {
        Scene scene = edited(STORMY, sky -> sky.withYaw(30).withTimeOfDay(TimeOfDay.DEFAULT));
        assertThat(skyOf(scene, "clear")).isEqualTo(PLAIN.sky().withYaw(30).withTimeOfDay(TimeOfDay.DEFAULT));
    }

    @Test
    void aFileHoldsTheFirstSkyAndOnlyWhatDiffers() throws IOException {
        Path file = folder.resolve("scene.json");
        SceneFile.write(STORMY, file);
        JsonNode saved = new ObjectMapper().readTree(file.toFile());
        assertThat(saved.at("/sky/exposure").asDouble()).isZero();
        assertThat(saved.at("/states/1/values").toString()).isEqualTo("{\"exposure\":-1}");
        assertThat(SceneFile.read(file, warning -> {})).isEqualTo(STORMY);
    }

    /** The model is one whole sky for each state. */
    @Test
    void noSequenceOfEditsChangesAStateThatItShouldNot() {
        Random random = new Random(27);
        Scene scene = STORMY;
        Path file = folder.resolve("scene.json");
        for (int step = 0; step < 60; step++) {
            List<String> names = States.names(scene);
            Map<String, Sky> before = new HashMap<>();
            States.each(scene).forEach(each -> before.put(each.state(), each.sky()));
            double value = random.nextInt(3) / 2.0;
            String shown = scene.state();
            boolean reachesOthers = false;
            switch (random.nextInt(5)) {
                case 0 -> scene = names.size() < 5 ? States.adding(scene, "state " + step) : States.removed(scene);
                case 1, 2 -> scene = States.showing(scene, names.get(random.nextInt(names.size())));
                default -> {
                    UnaryOperator<Sky> edit =
                            random.nextBoolean() ? sky -> sky.withExposure(value) : sky -> withOpacity(sky, value);
                    scene = edited(scene, edit);
                    before.put(shown, edit.apply(before.get(shown)));
                    reachesOthers = States.showsBase(scene);
                }
            }
            for (Scene each : reachesOthers ? List.of(scene) : States.each(scene)) {
                assertThat(each.sky())
                        .as("step " + step)
                        .isEqualTo(before.getOrDefault(each.state(), before.get(shown)));
            }
            SceneFile.write(scene, file);
            assertThat(States.each(SceneFile.read(file, warning -> {})).stream().map(Scene::sky))
                    .containsExactlyElementsOf(
                            States.each(scene).stream().map(Scene::sky).toList());
        }
    }

    @Test
    void typedStatesAreReadInAnySpellingAndWrongOnesAreNamed() throws IOException {
        String states = "\"states\": [{\"name\": \"Clear\"}, {\"name\": \"Dust storm\", \"values\": {%s}}]";
        Scene scene = read(states.formatted("\"Layers.air.source.Dust\": \"4\"") + ", \"state\": \"dust-storm\"");
        assertThat(scene.sky().atmosphere()).isPresent();
        assertThat(scene.sky().layers().get(0).source()).isEqualTo(Atmosphere.DEFAULT.withDust(4));
        assertThatThrownBy(() -> read(states.formatted("\"layers.gone.opacity\": 1")))
                .hasMessageContainingAll("line 3", "layers.gone.opacity");
        assertThatThrownBy(() -> read(states.formatted("\"layers.air.opacity\": 7")))
                .hasMessageContainingAll("line 3", "layers.air.opacity");
        assertThatThrownBy(() -> read(states.formatted("") + ", \"state\": \"snow\""))
                .hasMessageContainingAll("snow", "Clear, Dust storm");
    }
}
