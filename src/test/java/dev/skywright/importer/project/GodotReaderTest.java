package dev.skywright.importer.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.scene.layer.Layer;
import dev.skywright.testing.Links;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Godot's world is right-handed, and its sky shader turns each ray by the inverse of the sky's rotation. */
class GodotReaderTest extends ProjectCase {
    private static final String SCENE =
            """
            [gd_scene load_steps=4 format=3]
            ; A comment with a " in it
            [ext_resource type="Texture2D" %s id="1_a"]
            [sub_resource type="GDScript" id="code"]
            script/source = "print(\\"
            [sub_resource type=\\"Sky\\" id=\\"s\\"]
            \\")"
            [sub_resource type="PanoramaSkyMaterial" id="m"]
            panorama = ExtResource("1_a")
            [sub_resource type="Sky" id="s"]
            sky_material = SubResource("m")
            [sub_resource type="Environment" id="e"]
            background_mode = 2
            sky = SubResource("s")
            %s
            [node name="World" type="WorldEnvironment"]
            environment = SubResource("e")
            """;

    private Path picture;

    @BeforeEach
    void makeProject() throws IOException {
        write("game/project.godot", "config_version=5\n");
        picture = panorama("game/Art/Heaven.png", 96, 96);
        write(
                "game/Art/Heaven.png.import",
                "[remap]\nuid=\"uid://b7\"\npath=\"res://.godot/imported/Heaven.png-%032d.ctex\"\n".formatted(1));
        picture("game/Art/wall.png", 64, 32, (x, y) -> Skies.grey(40));
    }

    private Path scene(String reference, String settings) throws IOException {
        return write("game/levels/one.tscn", SCENE.formatted(reference, settings));
    }

    @Test
    void theLookThatTheMainSceneLeadsToOpens() throws IOException {
        String reference = "path=\"res://Art/Heaven.png\"";
        scene(reference, "");
        write("game/a_test.tscn", SCENE.formatted(reference, "background_energy_multiplier = 0.25"));
        write("game/project.godot", "[application]\nrun/main_scene=\"res://main.tscn\"\n");
        write(
                "game/main.tscn",
                "[ext_resource path=\"res://levels/one.tscn\"]\n[ext_resource path=\"res://main.tscn\"]");
        for (Path input : List.of(folder.resolve("game"), picture.getParent(), picture)) {
            assertThat(layers(input, "")).extracting(Layer::name).containsExactly("one.tscn");
        }
        assertThat(layers(folder.resolve("game"), "a_test"))
                .extracting(Layer::name)
                .containsExactly("a_test.tscn");
    }

    @Test
    void theDeclaredSkyOpensAndNamesTheOthersBesideIt() throws IOException {
        scene("path=\"res://Art/Heaven.png\"", "");
        panorama("game/Art/spare.png", 64, 32);
        Run run = Run.ok("inspect", picture.getParent());
        assertThat(run.out()).contains("Heaven.png");
        assertThat(run.err()).contains("spare (64x32)");
    }

    @Test
    void aSquarePanoramaOpensFromEveryDoor() throws IOException {
        Path scene = scene("path=\"res://art/heaven.png\"", "");
        Files.copy(scene, scene.resolveSibling("two.tscn"));
        Files.writeString(scene, "\uFEFF" + Files.readString(scene).replace("\n", "\t\r\n"));
        Path game = folder.resolve("game");
        for (Path input : List.of(
                scene, picture, game, game.resolve("project.godot"), scene.getParent(), zip(game, "game.zip"))) {
            assertThat(error(ProjectCase::sky, input)).as("%s", input).isLessThan(4);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uid=\"uid://b7\" path=\"res://Art/wall.png\"",
                "path=\"uid://b7\"",
                "path=\"..\\\\Art\\\\Heaven.png\"",
                "path=\"res://.godot/imported/Heaven.png-00000000000000000000000000000001.ctex\""
            })
    void referencesOfEveryKind(String reference) throws IOException {
        assertThat(error(ProjectCase::sky, scene(reference, ""))).isLessThan(4);
    }

    /** Our front is Godot's +Z, so our right is its -X. {@code inverse} is the inverse rotation, row by row. */
    private static ToIntFunction<double[]> seenThrough(double... inverse) {
        return to -> {
            double[] read = IntStream.range(0, 3)
                    .mapToDouble(row ->
                            -inverse[3 * row] * to[0] + inverse[3 * row + 1] * to[1] + inverse[3 * row + 2] * to[2])
                    .toArray();
            return sky(new double[] {-read[0], read[1], read[2]});
        };
    }

    @Test
    void rotationAndEnergyInGodot4And3() throws IOException {
        // A quarter turn about X and then one about Y is the matrix with the rows (0 1 0), (0 0 -1) and (-1 0 0).
        ToIntFunction<double[]> expected = scaled(seenThrough(0, 0, -1, 1, 0, 0, 0, -1, 0), 0.5, 0.5, 0.5);
        Path four = scene(
                "path=\"res://Art/Heaven.png\"",
                "sky_rotation = Vector3(1.5708, 1.5708, 0)\nbackground_energy_multiplier = 0.5");
        assertThat(error(expected, four)).isLessThan(4);
        write(
                "game/sky.tres",
                """
                [gd_resource type="PanoramaSky" load_steps=2 format=2]
                [ext_resource path="res://Art/Heaven.png" type="Texture" id=1]
                [resource]
                panorama = ExtResource( 1 )
                """);
        write(
                "game/env.tres",
                """
                [gd_resource type="Environment" load_steps=2 format=2]
                [ext_resource path="res://sky.tres" type="Sky" id=1]
                [resource]
                background_mode = 2
                background_sky = ExtResource( 1 )
                background_sky_orientation = Basis( -4.37114e-08, 1, 0, 0, 0, -1, -1, 0, 0 )
                background_energy = 0.5
                """);
        Files.delete(four);
        assertThat(error(expected, folder.resolve("game"))).isLessThan(4);
    }

    @ParameterizedTest
    @CsvSource({"EYEDIR, 1, -1", "'vec3(-EYEDIR.x, EYEDIR.y, EYEDIR.z)', -1, -1"})
    void aShadersCubeIsSeenAsTheShaderSamplesIt(String direction, int x, int z) throws IOException {
        grid("game/cube.png", "px nx py / ny pz nz", SIZE, SIZE);
        write("game/cube.png.import", "[params]\nslices/arrangement=2\n");
        Path material = write(
                "game/m.tres",
                """
                [gd_resource type="ShaderMaterial" format=3]
                [ext_resource type="CompressedCubemap" path="res://cube.png" id="1"]
                [sub_resource type="Shader" id="2"]
                code = "shader_type sky;
                uniform samplerCube box;
                void sky() { COLOR = texture(box, %s).rgb; }"
                [resource]
                shader = SubResource("2")
                shader_parameter/box = ExtResource("1")
                """
                        .formatted(direction));
        assertThat(error(to -> sky(new double[] {x * to[0], to[1], z * to[2]}), material))
                .isZero();
    }

    @Test
    void noPathLeavesTheProject() throws IOException {
        Path secret = panorama("private/Heaven.png", 64, 32);
        Links.symbolic(folder.resolve("game/link.png"), secret);
        Links.symbolic(folder.resolve("game/door"), secret.getParent());
        Files.delete(folder.resolve("game/Art/wall.png"));
        Files.delete(picture);
        for (String path : List.of(
                "res://../private/Heaven.png",
                "../../private/Heaven.png",
                "res://..\\private\\Heaven.png",
                secret.toString(),
                "res://" + secret,
                "res://link.png",
                "res://door/Heaven.png")) {
            assertThat(refusal(scene("path=\"" + path + "\"", ""))).contains("is not inside");
            assertThat(refusal(folder.resolve("game"))).contains("is not inside");
        }
    }

    @Test
    void proceduralAndBinarySkiesSayWhatTheyAre() throws IOException {
        assertThat(refusal(write("game/a.tres", "[gd_resource type=\"ProceduralSkyMaterial\" format=3]\n[resource]\n")))
                .contains("procedural");
        assertThat(refusal(write("game/b.res", "RSRC\0\0\0\0\4"))).contains("binary", ".tres");
        assertThat(refusal(write("game/c.tres", "[gd_resource type=\"Theme\" format=3]\n[resource]\n")))
                .contains("declares no sky");
    }
}
