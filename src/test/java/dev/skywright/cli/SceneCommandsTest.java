package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.stage.Material;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Vec3;
import dev.skywright.testing.Corpus;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models and captures through the command line. */
class SceneCommandsTest {
    @TempDir
    Path folder;

    private Path scene(Path sky, UnaryOperator<Scene> change) {
        Path file = folder.resolve("scene.json");
        Run.ok("import", sky, "-o", file);
        SceneFile.write(change.apply(SceneFile.read(file, warning -> {})), file);
        return file;
    }

    @Test
    void aCaptureHoldsTheSkyAndEachObjectInItsDirection() {
        SceneObject above = SceneObject.of(Shape.PLANE)
                .withPosition(new Vec3(5.5, 7, 4.5))
                .withMaterial(Material.DEFAULT.withColor(new Rgb(0xFF0000)).withUnlit(true));
        Path scene = scene(Skies.directionFaces(folder.resolve("sky"), 64), bare -> bare.withObjects(List.of(above))
                .withCamera(Camera.DEFAULT.withPosition(new Vec3(5, 5, 5)).withYaw(77)));
        Run.ok("export", scene, "--capture", "-o", folder.resolve("out"));
        assertThat(Skies.worstFaceError(
                        folder.resolve("out"),
                        to -> to[1] == 1 && to[0] > 0 && to[0] < 0.5 && to[2] > 0 && to[2] < 0.5
                                ? 0xFFFF0000
                                : Skies.colour(to)))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void aCaptureKeepsLightBeyondHalfFloats() {
        Run.ok(
                "export",
                Floats.constantPanorama(folder.resolve("sky.hdr"), 131072),
                "--capture",
                "--format",
                "hdr",
                "-o",
                folder.resolve("out"));
        assertThat(Floats.read(folder.resolve("out/nx.hdr"))[40]).containsOnly(131072);
    }

    private Path square(String name, Path texture) throws IOException {
        Files.writeString(
                folder.resolve("square.mtl"),
                "newmtl m\n\tKd 0.2 0.2 0.2\n\tmap_Kd C:\\art\\" + texture.getFileName() + "\n");
        ByteBuffer numbers = ByteBuffer.allocate(120).order(ByteOrder.LITTLE_ENDIAN);
        numbers.asFloatBuffer().put(new float[] {
            0, 0, 0, 8, 0, 0, 8, 8, 0, 0, 0, 0, 8, 8, 0, 0, 8, 0, 0, 1, 1, 1, 1, 0, 0, 1, 1, 0, 0, 0
        });
        String obj =
                "mtllib square.mtl\nusemtl m\nv 0 0 0\nv 8 0 0\nv 8 8 0\nv 0 8 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n";
        String gltf =
                """
                {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "material": 0}]}],
                 "materials": [{"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}}], "textures": [{"source": 0}],
                 "images": [{"uri": "data:image/png;base64,%s"}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 6, "type": "VEC3"},
                               {"bufferView": 0, "byteOffset": 72, "componentType": 5126, "count": 6, "type": "VEC2"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 120}],
                 "buffers": [{"byteLength": 120, "uri": "data:application/octet-stream;base64,%s"}]}"""
                        .formatted(
                                Base64.getEncoder().encodeToString(Files.readAllBytes(texture)),
                                Base64.getEncoder().encodeToString(numbers.array()));
        return Files.writeString(folder.resolve(name), name.endsWith("obj") ? obj : gltf);
    }

    @ParameterizedTest
    @ValueSource(strings = {"空 é.obj", "square.gltf"})
    void aModelIsCentredScaledAndTexturedUpright(String name) throws IOException {
        Path texture = Skies.noiseFaces(folder, 32, false).resolve("px.png");
        SceneObject model = SceneObject.of(square(name, texture)).withPosition(new Vec3(0, 0, -1));
        Path scene = scene(Skies.directionFaces(folder.resolve("sky"), 8), bare -> bare.withObjects(
                        List.of(model.withMaterial(model.material().withUnlit(true))))
                .withCamera(Camera.DEFAULT.withPosition(Vec3.ZERO).withFov(90)));
        Run.ok("render", scene, "-o", folder.resolve("shot.png"), "--size", "32x32");
        assertThat(Skies.worstError(folder.resolve("shot.png"), texture)).isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "a.obj, v 0 0 0|v 1 0 0|f 1 2 9",
        "a.obj, hello there and more",
        "a.obj, v 0 0 0|v 1 1 1|l 1 2",
        "a.gltf, {\"asset\":",
        "a.glb, glTF and no more"
    })
    void aBrokenModelGetsAClearError(String name, String text) throws IOException {
        Path model = Files.writeString(folder.resolve(name), text.replace('|', '\n') + "\n");
        Run.of("render", model, "-o", folder.resolve("shot.png")).failedWith(name, "model", "Export it again");
    }

    @ParameterizedTest
    @ValueSource(strings = {"model-obj-jeep/jeep.obj", "model-glb-fox/Fox.glb"})
    void realModelsLoadWithTheirTextures(String model) {
        Path sky = Skies.faces(folder.resolve("sky"), 8, to -> Skies.grey(255));
        assertThat(Run.ok("render", sky, Corpus.get(model), "-o", folder.resolve("shot.png"), "--size", "200x200")
                        .err()
                        .lines())
                .singleElement()
                .asString()
                .contains("the sky is one flat colour");
        BufferedImage shot = Skies.read(folder.resolve("shot.png"));
        assertThat(Skies.worstError(shot, (x, y) -> Skies.grey(shot.getRGB(x, y) & 0xFF)))
                .as("it has colour")
                .isGreaterThan(30);
    }
}
