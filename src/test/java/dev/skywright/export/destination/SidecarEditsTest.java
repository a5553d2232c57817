package dev.skywright.export.destination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Preset;
import dev.skywright.cube.ibl.Sun;
import dev.skywright.export.plan.BundlePlanner;
import dev.skywright.export.plan.SkyFacts;
import dev.skywright.preset.Presets;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import dev.skywright.testing.disk.Projects;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sidecars as engines save them: with other keys, another order and other digits. */
class SidecarEditsTest {
    @TempDir
    Path folder;

    private Path out;

    private String export(int argb, String flags) {
        out = folder.resolve("out");
        Path sky =
                Skies.write(Skies.picture(32, 16, (x, y) -> y < 13 ? argb : Skies.grey(90)), folder.resolve("day.png"));
        return Run.ok(Stream.concat(Stream.of("export", sky, "-o", out), Stream.of(flags.split(" ")))
                        .toArray())
                .err();
    }

    private JsonNode yaml(String path) throws IOException {
        return new YAMLMapper().readTree(Contents.of(out).get(path).replaceAll("(?m)^(%|---).*$", ""));
    }

    private static String valueIn(JsonNode material, String key) {
        return material.findValues(key).stream().map(JsonNode::toString).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void unityKeepsItsSettingsAndGuidsThroughAnotherSizeFormatAndLayout(String lineEnd) throws IOException {
        export(Projects.RED, "--preset unity");
        String guid = yaml("day_up.png.meta").get("guid").asText();
        Contents.edit(out, "day.mat", text -> text.replace("_Rotation: 0", "_Rotation: 135")
                .replace("m_Name: \"day\"", "m_ObjectHideFlags: 0\n  m_Name: day")
                .replace("serializedVersion: 6", "serializedVersion: 8")
                .replace("\n", lineEnd));
        Contents.edit(out, "day_up.png.meta", text -> (text.replace("filterMode: 1", "filterMode: 2\n    aniso: 4")
                        + "  - serializedVersion: 3\n    buildTarget: Android\n    maxTextureSize: 512\n  userData: \n")
                .replace("\n", lineEnd));
        Map<String, String> edited = Contents.of(out);

        export(Projects.BLUE, "--preset unity");
        assertThat(Projects.colourOf(out.resolve("day_up.png"))).isEqualTo(Projects.BLUE);
        assertThat(Contents.of(out))
                .containsEntry("day.mat", edited.get("day.mat"))
                .containsEntry("day_up.png.meta", edited.get("day_up.png.meta"));

        assertThat(export(Projects.BLUE, "--preset unity --size 64 --format exr --force"))
                .isEmpty();
        JsonNode meta = yaml("day_up.exr.meta");
        assertThat(meta.get("guid").asText()).isEqualTo(guid);
        assertThat(valueIn(meta, "maxTextureSize")).isEqualTo("64 64 512");
        assertThat(valueIn(meta, "sRGBTexture") + valueIn(meta, "filterMode") + valueIn(meta, "aniso"))
                .isEqualTo("024");
        assertThat(Contents.of(out).keySet()).noneMatch(path -> path.contains(".png"));
        assertThat(Contents.of(out)).containsEntry("day.mat", edited.get("day.mat"));

        export(Projects.BLUE, "--preset unity --layout equirect");
        JsonNode material = yaml("day.mat");
        assertThat(valueIn(material, "_Rotation")).isEqualTo("135");
        assertThat(material.at("/Material/m_Shader/fileID").asInt()).isEqualTo(108);
        assertThat(material.at("/Material/m_SavedProperties/m_TexEnvs")).hasSize(1);
        assertThat(material.at("/Material/m_SavedProperties/m_TexEnvs/0/_MainTex/m_Texture/guid"))
                .isEqualTo(yaml("day_sky.png.meta").get("guid"));
    }

    @Test
    void whereBothChangeASettingTheUsersStaysWithAWarning() throws IOException {
        export(Projects.RED, "--preset unity");
        Contents.edit(out, "day_up.png.meta", text -> text.replace("maxTextureSize: 32", "maxTextureSize: 128"));
        assertThat(export(Projects.RED, "--preset unity --size 256"))
                .contains("day_up.png.meta", "maxTextureSize: 256");
        assertThat(valueIn(yaml("day_up.png.meta"), "maxTextureSize")).isEqualTo("128 128");
    }

    @Test
    void aGodotEnvironmentKeepsItsFogAndFollowsItsPicture() {
        export(Projects.RED, "--preset godot --layout equirect");
        Contents.edit(
                out,
                "day.tres",
                text -> text.replace("format=3]", "load_steps=4 format=3 uid=\"uid://b1\"]")
                                .replace("path=\"day.png\"", "uid=\"uid://c2\" path=\"res://sky/day.png\"")
                        + "fog_enabled = true\n");
        Contents.edit(
                out,
                "day.png.import",
                text -> text.replace(
                        "[params]", "uid=\"uid://c2\"\n\n[deps]\n\nsource_file=\"res://sky/day.png\"\n\n[params]"));
        assertThat(export(Projects.RED, "--preset godot --layout equirect --format exr"))
                .isEmpty();
        assertThat(Contents.of(out).get("day.exr.import")).contains("uid://c2", "res://sky/day.exr");
        assertThat(Contents.of(out)
                        .get("day.tres")
                        .lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("fog_light_color")))
                .containsExactly(
                        "[gd_resource type=\"Environment\" load_steps=4 format=3 uid=\"uid://b1\"]",
                        "[ext_resource type=\"Texture2D\" uid=\"uid://c2\" path=\"res://sky/day.exr\" id=\"picture\"]",
                        "[ext_resource type=\"Shader\" path=\"day.gdshader\" id=\"shader\"]",
                        "[sub_resource type=\"ShaderMaterial\" id=\"material\"]",
                        "shader = ExtResource(\"shader\")",
                        "shader_parameter/panorama = ExtResource(\"picture\")",
                        "[sub_resource type=\"Sky\" id=\"sky\"]",
                        "sky_material = SubResource(\"material\")",
                        "[resource]",
                        "background_mode = 2",
                        "sky = SubResource(\"sky\")",
                        "metadata/sky_front = \"-Z\"",
                        "fog_sky_affect = 0.0",
                        "fog_enabled = true");
    }

    /** Whatever changes between two exports, a sidecar with one line of the user's is the new one with that line. */
    @ParameterizedTest
    @ValueSource(strings = {"unity", "unity-hdrp", "godot", "source", "source2", "raylib"})
    void aMergeLosesNoChangeOfTheExports(String key) {
        List<Bundle> bundles = new ArrayList<>();
        for (Preset.Offer offer : Presets.find(key).orElseThrow().offers()) {
            Bundle plain = new BundlePlanner(ExportTarget.DEFAULT
                            .withPreset(key)
                            .withLayout(offer.form().layout())
                            .withFormat(offer.format())
                            .withPixel(offer.pixel()))
                    .plan(SkyFacts.ofPlainSky(16 << bundles.size() % 3));
            Sun sun = new Sun(
                    new Vector3d(1, 2, bundles.size()).normalize(), new Vector3d(9, 8, 7 + bundles.size()), 0.5);
            bundles.add(plain.withSplitSun(bundles.size() % 4 > 0)
                    .withSun(Optional.of(sun).filter(any -> bundles.size() % 4 > 1)));
        }
        for (Bundle from : bundles) {
            for (Bundle to : bundles) {
                for (String path : Placement.mergeable("", to)) {
                    String earlier = from.sidecars().files().get(path);
                    String text = to.sidecars().files().get(path);
                    if (earlier != null) {
                        byte[] merged = SettingsMerge.of(
                                new Sidecar(text, path, earlier, Map.of()),
                                ("; mine\n" + earlier).getBytes(StandardCharsets.UTF_8),
                                line -> fail("overruled " + line));
                        assertThat(new String(merged, StandardCharsets.UTF_8))
                                .isEqualToIgnoringNewLines("; mine\n" + text);
                    }
                }
            }
        }
    }

    @Test
    void aSunThatTheEngineRoundedStillFollowsTheSky() {
        Sidecar sidecar = new Sidecar(
                "[node name=\"Sun\"]\nlight_energy = 2.5\n",
                "",
                "[node name=\"Sun\"]\nlight_energy = 1.23457\n",
                Map.of());
        byte[] saved =
                "[node name=\"Sun\"]\nlight_energy = 1.234569997\nshadow_blur = 2.0\n".getBytes(StandardCharsets.UTF_8);
        assertThat(SettingsMerge.of(sidecar, saved, line -> fail(line)))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("[node name=\"Sun\"]\nlight_energy = 2.5\nshadow_blur = 2.0\n");
    }
}
