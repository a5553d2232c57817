package dev.skywright.importer.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.testing.Links;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected skies follow the arithmetic of Unity's built-in sky shaders. */
class UnityReaderTest extends ProjectCase {
    private static final List<String> SLOTS = List.of("Left", "Right", "Up", "Down", "Front", "Back");
    private static final String CURRENT = "    - %s: %s\n";
    private static final String BUILT_IN = ", guid: 0000000000000000f000000000000000, type: 0";

    private Path meta(Path asset, int number, String settings) throws IOException {
        return Files.writeString(
                Path.of(asset + ".meta"),
                "fileFormatVersion: 2\nguid: %032d\nTextureImporter:\n  textureType: 0\n  %s\n"
                        .formatted(number, settings));
    }

    private static String texture(String form, String slot, int number) {
        return form.formatted(slot, "{m_Texture: {fileID: 2800000, guid: %032d, type: 3}}".formatted(number));
    }

    private Path material(String name, String shader, String textures, String more) throws IOException {
        return write(
                "game/Assets/Looks/" + name + ".mat",
                "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n--- !u!114 &-1\nMonoBehaviour:\n  version: 4\n--- !u!21 &2100000\n"
                        + "Material:\n  m_Shader: {fileID: " + shader + "}\n  m_SavedProperties:\n    m_TexEnvs:\n"
                        + textures + more);
    }

    private static String floats(String... pairs) {
        return Stream.of(pairs)
                .map(pair -> "    - " + pair + "\n")
                .collect(Collectors.joining("", "    m_Floats:\n", ""));
    }

    /** The files' names and order say nothing. */
    private String sixSides(String form) throws IOException {
        StringBuilder slots = new StringBuilder();
        for (int index = 0; index < 6; index++) {
            meta(
                    grid("game/Assets/Art/" + "qwerty".charAt(index) + ".png", Skies.FACES.get(index), SIZE, SIZE),
                    index + 1,
                    "");
            slots.append(texture(form, "_" + SLOTS.get(index) + "Tex", index + 1));
        }
        return slots.toString();
    }

    @Test
    void theMaterialAPictureAndEveryFolderBetweenGiveOneSky() throws IOException {
        Path material = material("Dusk", "104" + BUILT_IN, sixSides(CURRENT), "");
        material("Wall", "46" + BUILT_IN, sixSides(CURRENT), "");
        write("game/ProjectSettings/ProjectVersion.txt", "");
        meta(picture("game/Assets/Walls/brick.png", 64, 32, (x, y) -> Skies.grey(90)), 9, "");
        meta(material, 10, "");
        Path scene = write(
                "game/Assets/Main.unity",
                "--- !u!104 &2\nRenderSettings:\n  m_SkyboxMaterial: {guid: %032d}\n".formatted(10));
        Path game = folder.resolve("game");
        for (Path input : List.of(
                material,
                scene,
                game,
                game.resolve("Assets"),
                game.resolve("Assets/Art"),
                material.getParent(),
                game.resolve("Assets/Art/e.png"),
                zip(game, "game.zip"))) {
            assertThat(error(ProjectCase::sky, input)).as("%s", input).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "      data:\n        first:\n          name: %s\n        second: %s\n",
                "    - first:\n        name: %s\n      second: %s\n",
                "      %s: %s\n"
            })
    void olderFormsAsWindowsSavesThem(String form) throws IOException {
        Path material = material("Dusk", "10700" + BUILT_IN, sixSides(form), floats("_Rotation: 90"));
        Files.writeString(material, Files.readString(material).replace("\n", " \r\n"), StandardCharsets.UTF_16);
        assertThat(error(ProjectCase::sky, folder.resolve("game"))).isZero();
    }

    /** The vertex shader moves the mesh's (x, z) to (x cos - z sin, x sin + z cos). */
    private static ToIntFunction<double[]> rotated(ToIntFunction<double[]> sky, double degrees) {
        double sin = Math.sin(Math.toRadians(degrees));
        double cos = Math.cos(Math.toRadians(degrees));
        return to -> sky.applyAsInt(new double[] {to[0] * cos + to[2] * sin, to[1], to[2] * cos - to[0] * sin});
    }

    @Test
    void rotationTintAndExposureAreApplied() throws IOException {
        String look = floats("_Rotation: 30", "_Exposure: 0.8")
                + "    m_Colors:\n    - _Tint: {r: .5019608, g: 0.25, b: 0.6}\n";
        Path material = material("Dusk", "104" + BUILT_IN, sixSides(CURRENT), look);
        assertThat(error(
                        scaled(
                                rotated(ProjectCase::sky, 30),
                                Math.pow(0.8, 2.2),
                                Math.pow(0.4, 2.2),
                                Math.pow(0.96, 2.2)),
                        material))
                .isLessThan(4);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "1, 0, 0", "2, 0, 0", "0, 1, 0", "2, 1, 1"})
    void panoramicMaterials(int stereo, int half, int mirror) throws IOException {
        // Colour depends on the place in the left eye, and the right eye is white.
        DoubleBinaryOperator eye = (u, v) -> sky(direction(half == 1 ? 0.25 + u / 2 : u, v));
        meta(
                picture("game/Assets/p.png", 256, 256, (x, y) -> {
                    double u = (x + 0.5) / (stereo == 1 ? 128 : 256);
                    double v = (y + 0.5) / (stereo == 2 ? 128 : 256);
                    return u > 1 || v > 1 ? -1 : (int) eye.applyAsDouble(u, v);
                }),
                1,
                "");
        Path material = material(
                "P",
                "108" + BUILT_IN,
                texture(CURRENT, "_MainTex", 1),
                floats("_Layout: " + stereo, "_ImageType: " + half, "_MirrorOnBack: " + mirror));
        assertThat(error(
                        to -> {
                            double u = 0.5 - Math.atan2(to[2], to[0]) / (2 * Math.PI);
                            double v = Math.acos(to[1] / Math.sqrt(to[0] * to[0] + to[1] * to[1] + to[2] * to[2]))
                                    / Math.PI;
                            return half > mirror && u > 0.5
                                    ? Skies.grey(0)
                                    : (int) eye.applyAsDouble(u * (1 + half) % 1, v);
                        },
                        material))
                .isLessThan(4);
    }

    @Test
    void aCubeLiesAsItsMetaFileSays() throws IOException {
        Path cube = material("C", "103" + BUILT_IN, texture(CURRENT, "_Tex", 1), "");
        meta(panorama("game/Assets/c.png", 128, 96), 1, "generateCubemap: 2");
        assertThat(error(ProjectCase::sky, cube)).isLessThan(4);
        meta(grid("game/Assets/c.png", ". py . . / nx pz px nz / . ny . .", SIZE, SIZE), 1, "generateCubemap: 6");
        assertThat(error(ProjectCase::sky, cube)).isZero();
        assertThat(error(
                        ProjectCase::sky,
                        material("F", "108" + BUILT_IN, texture(CURRENT, "_MainTex", 1), floats("_Mapping: 0"))))
                .isZero();
        meta(folder.resolve("game/Assets/c.png"), 1, "generateCubemap: 1");
        assertThat(Run.ok("inspect", cube).out()).contains("mirror-ball");
    }

    @Test
    void aLegacyCubemapAssetHoldsItsTexels() throws IOException {
        StringBuilder texels = new StringBuilder();
        for (String face : Skies.FACES) {
            IntStream.range(0, SIZE * SIZE)
                    .forEach(at -> texels.append(
                            "%08x".formatted(sky(Skies.texelDirection(face, at % SIZE, at / SIZE, SIZE)))));
            texels.append("00000000");
        }
        meta(
                write(
                        "game/Assets/old.cubemap",
                        "%YAML 1.1\n--- !u!89 &8900000\nCubemap:\n  m_Width: 16\n  m_Height: 16\n  m_CompleteImageSize: 1028\n  m_TextureFormat: 5\n  _typelessdata: "
                                + texels),
                1,
                "");
        assertThat(error(ProjectCase::sky, material("C", "103" + BUILT_IN, texture(CURRENT, "_Tex", 1), "")))
                .isZero();
    }

    @Test
    void aVariantInheritsAndTheProjectsOwnShaderGetsAWarning() throws IOException {
        meta(material("Base", "104" + BUILT_IN, sixSides(CURRENT), ""), 7, "");
        Path variant = material(
                "Turned", "104" + BUILT_IN, "", floats("_Rotation: 90") + "  m_Parent: {guid: %032d}\n".formatted(7));
        assertThat(error(rotated(ProjectCase::sky, 90), variant)).isZero();
        meta(
                write(
                        "game/Assets/Fog.shader",
                        "Shader \"Skybox/Fog\" { Properties { _FrontTex (\"F\", 2D) = \"grey\" {} } }"),
                8,
                "");
        material("Foggy", "4800000, guid: %032d".formatted(8), sixSides(CURRENT), "");
        assertThat(refusal(folder.resolve("game"))).contains("3 skies", "Base", "Foggy", "Turned");
        assertThat(Run.ok("inspect", folder.resolve("game"), "--sky", "foggy").err())
                .contains("a shader of its own");
        assertThat(Run.ok("inspect", folder.resolve("game/Assets/Art/q.png")).out())
                .contains("Base", "--sky \"Turned\"");
    }

    @Test
    void unreadableMaterialsShareOneWarning() throws IOException {
        Path material = material("Dusk", "104" + BUILT_IN, sixSides(CURRENT), "");
        for (String name : List.of("A", "B", "C")) {
            write("game/Assets/Looks/" + name + ".mat", "\0\0\0\1_FrontTex");
        }
        assertThat(Run.ok("inspect", material.getParent()).err().lines())
                .singleElement()
                .asString()
                .contains("A.mat, B.mat, C.mat");
    }

    @Test
    void whatGivesNoSkySaysWhy() throws IOException {
        material("Air", "106" + BUILT_IN, "", "");
        picture("game/Assets/grass.png", 8, 8, (x, y) -> -1);
        assertThat(refusal(folder.resolve("game"))).contains("Air.mat", "procedural");
        assertThat(refusal(material("Wall", "46" + BUILT_IN, "", ""))).contains("declares no sky");
        assertThat(refusal(write("game/Assets/B.mat", "\0\0\0\1\0\0\0\17" + "5.6.1f1\0\b\0\0\0_FrontTex")))
                .contains("binary", "Force Text");
        assertThat(refusal(material("Bad", "104", "    - [a\n", ""))).contains("Bad.mat", "damaged at line");
        meta(panorama("elsewhere/p.png", 64, 32), 1, "");
        Links.symbolic(folder.resolve("game/Assets/linked"), folder.resolve("elsewhere"));
        meta(Links.symbolic(folder.resolve("game/Assets/p.png"), folder.resolve("elsewhere/p.png")), 1, "");
        assertThat(refusal(material("Out", "103" + BUILT_IN, texture(CURRENT, "_Tex", 1), "")))
                .contains("GUID", ".meta");
    }

    @Test
    void aBatchTakesEveryDeclaredSkyAndNoTexture() throws IOException {
        material("Day", "104" + BUILT_IN, sixSides(CURRENT), "");
        material("Night", "104" + BUILT_IN, sixSides(CURRENT), floats("_Rotation: 180"));
        for (int index = 0; index < 30; index++) {
            picture("game/Assets/Walls/" + Integer.toHexString(index * 977) + "x.png", 8, 4, (x, y) -> -1);
        }
        Path out = folder.resolve("game/Assets/out");
        for (int again = 0; again < 2; again++) {
            Run.ok("export", "--each", folder.resolve("game"), "--preset", "unity", "-o", out);
            assertThat(out.toFile().list((any, name) -> !name.contains("."))).containsExactlyInAnyOrder("Day", "Night");
        }
        assertThat(error(rotated(ProjectCase::sky, 180), out.resolve("Night"))).isZero();
        material("Lost", "103" + BUILT_IN, texture(CURRENT, "_Tex", 99), "");
        assertThat(Run.of("export", "--each", folder.resolve("game"), "-o", folder.resolve("all"))
                        .err())
                .contains("Lost.mat");
    }
}
