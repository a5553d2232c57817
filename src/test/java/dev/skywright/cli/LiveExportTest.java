package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skywright.bundle.RuntimeSource;
import dev.skywright.cube.Bearing;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Lightning;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.time.Almanac;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a live bundle holds. scripts/check-engines plays it. */
class LiveExportTest {
    private static final String STILL = "sample-projects/calibration";

    @TempDir
    Path folder;

    private Run export(Object input, String preset, String out, Object... flags) {
        return Run.of(Stream.concat(
                        Stream.of(
                                "export", input, "--live", "--preset", preset, "--size", 32, "-o", folder.resolve(out)),
                        Stream.of(flags))
                .toArray());
    }

    private JsonNode json(String path) throws IOException {
        return new ObjectMapper().readTree(folder.resolve(path).toFile());
    }

    private static Vector3d value(JsonNode data, JsonNode frame, String name) {
        List<String> names = new ArrayList<>();
        data.get("names").forEach(each -> names.add(each.asText()));
        JsonNode values = frame.get("values");
        int at = 3 * names.indexOf(name);
        return new Vector3d(
                values.get(at).asDouble(),
                values.get(at + 1).asDouble(),
                values.get(at + 2).asDouble());
    }

    @Test
    void theDayLoopsWithCloserKeysAtDawnAndItsLightFollowsTheSun() throws IOException {
        export(StatesExportTest.write(folder.resolve("day.json")), "threejs", "out")
                .succeeded();
        JsonNode data = json("out/day.json");
        assertThat(data.get("states").findValuesAsText("name")).containsExactly("clear", "Storm </script>");
        JsonNode clear = data.at("/states/0");
        List<String> pictures = clear.get("keys").findValuesAsText("picture");
        assertThat(pictures).allMatch(path -> Files.exists(folder.resolve("out").resolve(path)));
        assertThat(pictures).last().isEqualTo(pictures.get(0));
        List<Double> hours = clear.get("keys").findValues("hour").stream()
                .map(JsonNode::asDouble)
                .toList();
        assertThat(hours).isSorted().startsWith(0.0).endsWith(24.0);
        assertThat(hours.stream().filter(hour -> hour >= 5 && hour < 7).count())
                .isGreaterThan(2
                        * hours.stream().filter(hour -> hour >= 11 && hour < 13).count());

        for (JsonNode frame : clear.get("frames")) {
            double hour = frame.get("hour").asDouble();
            Bearing sun = new Almanac(TimeOfDay.DEFAULT.withHour(hour)).sun();
            if (sun.elevation() > 5) {
                assertThat(Math.toDegrees(value(data, frame, "light").angle(sun.direction())))
                        .isLessThan(0.1);
                assertThat(value(data, frame, "sun")).isEqualTo(value(data, frame, "light"));
            }
        }
        assertThat(value(data, data.at("/states/1/frames/0"), "ambientSky").y)
                .isLessThan(value(data, clear.at("/frames/0"), "ambientSky").y);

        String shader = Files.readString(folder.resolve("out/day.js"));
        assertThat(shader).contains("values[" + data.get("names").size() + "];");
        Map.of("SUN_SPRITE", "sunSprite", "MOON", "moon", "KEY_LIGHT", "light", "STRENGTHS", "strengths")
                .forEach((macro, name) -> assertThat(data.get("names")
                                .get(Integer.parseInt(
                                        shader.replaceFirst("(?s).*#define " + macro + " values\\[(\\d+).*", "$1")))
                                .asText())
                        .isEqualTo(name));
    }

    @Test
    void aSecondExportGivesTheSameBytesAndAStillOneReplacesIt() throws IOException {
        export(STILL, "godot", "out").succeeded();
        JsonNode first = json("out/manifest.json");
        export(STILL, "godot", "out").succeeded();
        assertThat(json("out/manifest.json")).isEqualTo(first);
        Run.ok("export", STILL, "--preset", "godot", "--size", 32, "-o", folder.resolve("out"));
        assertThat(folder.resolve("out/calibration_keys")).doesNotExist();
    }

    @Test
    void lightningIsInNoKeyButInASheetThatFlashes() throws IOException {
        Layer night = Layer.of(Gradient.DEFAULT).withExposure(-6);
        Path scene = folder.resolve("bolt.json");
        SceneFile.write(
                Scene.DEFAULT
                        .withName("bolt")
                        .withSky(Sky.DEFAULT.withLayers(List.of(night, Layer.of(Lightning.DEFAULT)))),
                scene);
        export(scene, "threejs", "out").succeeded();
        JsonNode data = json("out/bolt.json");
        assertThat(brightest("out/" + data.at("/states/0/keys/0/picture").asText()))
                .isLessThan(50);
        assertThat(brightest("out/" + data.at("/sheets/0").asText())).isGreaterThan(100);
        assertThat(value(data, data.at("/states/0/frames/0"), "turn0").z).isNegative();
    }

    private int brightest(String path) {
        BufferedImage picture = Skies.read(folder.resolve(path));
        int width = picture.getWidth();
        return Arrays.stream(picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width))
                .map(rgb -> rgb & 0xFF)
                .max()
                .orElseThrow();
    }

    @Test
    void aPageHoldsItsPicturesAndNamesStayText() throws IOException {
        Path scene = folder.resolve("flat.json");
        SceneFile.write(States.adding(Scene.DEFAULT.withSky(Sky.of(Gradient.DEFAULT)), "</script><b>"), scene);
        export(scene, "web", "sky.html").succeeded();
        assertThat(folder.resolve("sky.html"))
                .content()
                .doesNotContain("<b>", "import ", "src=")
                .contains("/9j/");
    }

    /** OptiFine fades linearly between a layer's four times, so the added layers must sum to one sky at every minute. */
    @Test
    void optiFinesLayersAlwaysAddUpToOneSky() throws IOException {
        Path scene = folder.resolve("air.json");
        SceneFile.write(Scene.DEFAULT.withSky(Sky.of(Atmosphere.DEFAULT).withTimeOfDay(TimeOfDay.DEFAULT)), scene);
        export(scene, "optifine", "pack").succeeded();
        Path assets = folder.resolve("pack/assets/minecraft");
        double[] sums = new double[1440];
        for (int index = 1; Files.exists(assets.resolve("optifine/sky/world0/sky" + index + ".properties")); index++) {
            Properties layer = new Properties();
            layer.load(new StringReader(
                    Files.readString(assets.resolve("optifine/sky/world0/sky" + index + ".properties"))));
            assertThat(assets.resolve(layer.getProperty("source"))).exists();
            int[] times = Stream.of("startFadeIn", "endFadeIn", "startFadeOut", "endFadeOut")
                    .mapToInt(key -> LocalTime.parse(layer.getProperty(key)).toSecondOfDay() / 60)
                    .toArray();
            int rise = Math.floorMod(times[1] - times[0], 1440);
            int fall = Math.floorMod(times[3] - times[2], 1440);
            for (int minute = 0; layer.getProperty("blend").equals("add") && minute < rise + fall; minute++) {
                sums[(times[0] + minute) % 1440] +=
                        minute < rise ? (double) minute / rise : 1 - (double) (minute - rise) / fall;
            }
        }
        assertThat(Arrays.stream(sums)).allSatisfy(sum -> assertThat(sum).isCloseTo(1, within(1e-9)));
    }

    @Test
    void aPresetWithNoLiveFormNamesHours() {
        Run refused = export(STILL, "unreal", "out");
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("cannot play a live sky", "--hours");
        assertThat(export(STILL, "threejs", "out", "--ibl").exit()).isEqualTo(2);
    }

    @Test
    @Tag("glslang")
    void khronosCompilesTheSkyAsGlslEsAndAsHlsl() throws IOException {
        Path es = Files.writeString(
                folder.resolve("sky.frag"),
                """
                #version 300 es
                precision highp float;
                #define READ(picture, place) textureLod(picture, place, 0.0)
                %s
                in vec3 direction;
                out vec3 color;
                void main() { color = srgbToLinear(liveSky(direction, true)); }
                """
                        .formatted(RuntimeSource.of("live/live-sky.glsl")));
        assertThat(Run.tool("glslangValidator", es).out()).doesNotContain("WARNING");

        Path hlsl = Files.writeString(
                folder.resolve("sky.hlsl"),
                """
                #define UNITY_VERTEX_INPUT_INSTANCE_ID
                #define UNITY_VERTEX_OUTPUT_STEREO
                #define UNITY_SETUP_INSTANCE_ID(corner)
                #define UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(ray)
                float4 UnityObjectToClipPos(float3 position) { return float4(position, 1); }
                """
                        + RuntimeSource.of("live/live-unity.hlsl"));
        Map.of("vert", "Vertex", "frag", "Fragment").forEach((stage, entry) -> assertThat(Run.tool(
                                "glslangValidator",
                                "-D",
                                "-V",
                                "--auto-map-bindings",
                                "-S",
                                stage,
                                "-e",
                                entry,
                                "-o",
                                folder.resolve("sky.spv"),
                                hlsl)
                        .out())
                .doesNotContain("WARNING"));
    }
}
