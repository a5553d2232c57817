package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.Zips;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.testing.Links;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a collected project must not hold, and what collecting must not replace. */
class CollectPrivacyTest {
    private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nvt 0 0\nf 1/1 2/1 3/1\n";
    private static final String GLTF =
            """
            {"asset": {"version": "2.0", "extras": {"source": "%s"}}, "scene": 0, "scenes": [{"nodes": [0]}],
             "nodes": [{"mesh": 0}], "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
             "materials": [{"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}}],
             "textures": [{"source": 0}], "images": [{"uri": "%s"}],
             "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
             "bufferViews": [{"buffer": 0, "byteLength": 36}], "buffers": [{"byteLength": 36%s}]}""";

    @TempDir
    Path folder;

    private Path project;
    private Path home;
    private Path picture;
    private Path secret;
    private Path zip;

    @BeforeEach
    void scatterFiles() throws IOException {
        project = Files.createDirectory(folder.resolve("project"));
        home = Files.createDirectory(folder.resolve("alice"));
        picture = Skies.write(Skies.picture(4, 4, (x, y) -> 0xFFFF0000), home.resolve("red wood.png"));
        secret = Files.writeString(home.resolve("private.txt"), "The password is swordfish, and nobody else knows it.");
        zip = folder.resolve("shared.zip");
    }

    private Path scene(String members) throws IOException {
        return Files.writeString(
                project.resolve("scene.json"), "{\"format\": \"skywright-scene\", \"version\": 2, " + members + "}");
    }

    private Path sceneWithLayer(Object file, boolean visible) throws IOException {
        return scene(
                """
                "sky": {"layers": [{"visible": %s, "source": {"type": "image", "faces": {"pz": {"file": "%s"}}}}]}"""
                        .formatted(visible, file));
    }

    private Path sceneWithModel(String model) throws IOException {
        return scene("\"objects\": [{\"shape\": \"model\", \"model\": \"" + model + "\"}]");
    }

    private String namesAndContentInZip() {
        return Zips.list(zip).stream()
                .map(entry -> zip.relativize(entry) + "\n"
                        + new String(InputFile.of(entry).head(1 << 20), StandardCharsets.ISO_8859_1))
                .collect(Collectors.joining("\n"));
    }

    private void assertNothingPrivateInZip() {
        assertThat(namesAndContentInZip()).doesNotContain("swordfish", "alice", FileNames.name(folder));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../alice/private.txt", "link.png", "link.glsl", "link.obj"})
    void aFileThatIsNoPictureIsLeftOutOfAHiddenLayerAndStopsAVisibleOne(String file) throws IOException {
        if (file.startsWith("link")) {
            Links.symbolic(project.resolve(file), secret);
        }
        Run.of("collect", sceneWithLayer(file, true), "-o", zip).failedWith(FileNames.name(Path.of(file)));
        assertThat(zip).doesNotExist();
        assertThat(Run.ok("collect", sceneWithLayer(file, false), "-o", zip).out())
                .contains("Left out");
        assertNothingPrivateInZip();
    }

    @Test
    void aPictureFromOutsideIsListedAlsoBehindALink() throws IOException {
        Links.symbolic(project.resolve("link.dat"), picture);
        assertThat(Run.ok("collect", sceneWithLayer("link.dat", true), "-o", zip)
                        .out())
                .contains("outside the project: " + picture.toRealPath());
        Files.copy(picture, project.resolve("own.png"));
        assertThat(Run.ok("collect", sceneWithLayer("own.png", true), "-o", zip, "--force")
                        .out())
                .doesNotContain("outside");
    }

    private static String inJson(Path path) {
        return path.toString().replace("\\", "\\\\");
    }

    private void writeModel(String model) throws IOException {
        ByteBuffer corners = ByteBuffer.allocate(36).order(ByteOrder.LITTLE_ENDIAN);
        corners.asFloatBuffer().put(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0});
        Path file = project.resolve(model);
        if (model.endsWith("obj")) {
            Path bump = Files.copy(
                    picture, Files.createDirectory(home.resolve("bumps")).resolve("red wood.png"));
            Files.writeString(
                    home.resolve("m.mtl"),
                    "# From %s\r\nnewmtl %s\r\nmap_Kd -s 1 1 1 %s\r\nbump -bm 2 %s\r\nmap_Ks %s\r\nmap_Ke C:\\alice\\gone.png\r\n"
                            .formatted(home.resolve("m.blend"), picture, picture, bump, secret));
            Files.writeString(
                    file, "mtllib ../alice/private.txt\nmtllib ../alice/m.mtl\nusemtl " + picture + "\n" + TRIANGLE);
        } else if (model.endsWith("gltf")) {
            Files.write(home.resolve("m.bin"), corners.array());
            Files.writeString(file, GLTF.formatted(inJson(secret), picture.toUri(), ", \"uri\": \"../alice/m.bin\""));
        } else {
            String text = GLTF.formatted(inJson(secret), inJson(picture), "");
            byte[] json = (text + " ".repeat(-text.length() & 3)).getBytes(StandardCharsets.UTF_8);
            ByteBuffer glb = ByteBuffer.allocate(64 + json.length).order(ByteOrder.LITTLE_ENDIAN);
            glb.putInt(0x46546C67).putInt(2).putInt(glb.capacity());
            glb.putInt(json.length).putInt(0x4E4F534A).put(json);
            Files.write(file, glb.putInt(36).putInt(0x004E4942).put(corners).array());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.obj", "m.gltf", "m.glb"})
    void aModelKeepsItsTextureAndLosesItsPaths(String model) throws IOException {
        writeModel(model);
        Path scene = sceneWithModel(model);
        assertThat(Run.ok("collect", scene, "-o", zip).out()).contains("outside the project: " + picture.toRealPath());
        assertNothingPrivateInZip();
        Run.ok("collect", scene);
        assertThat(Run.ok("collect", scene).out()).contains("Collected 0 files");
        AtomicFiles.deleteTree(home);
        for (Path collected : new Path[] {zip, project}) {
            Path copy = collected.resolve("models/m").resolve(model);
            assertThat(new AssetLoader().filesOf(copy)).contains(copy.resolveSibling("red_wood.png"));
        }
    }

    @Test
    void aTextFileIsNoBuffer() throws IOException {
        Links.symbolic(project.resolve("m.bin"), secret);
        Files.writeString(project.resolve("m.gltf"), GLTF.formatted("", picture, ", \"uri\": \"m.bin\""));
        Run.of("collect", sceneWithModel("m.gltf"), "-o", zip).failedWith("m.gltf");
        assertThat(zip).doesNotExist();
    }

    @Test
    void autosaveKeysAndDestinationsNameNoFolderAndTwoDestinationsStayTwo() throws IOException {
        Path scene = scene(
                """
                "autosaveOf": "%s", "exports": [{"output": "../alice/one/sky"}, {"output": "../alice/two/sky"}]"""
                        .formatted(home.resolve("mine.json")));
        Run.ok("collect", scene, "-o", zip);
        assertNothingPrivateInZip();
        assertThat(namesAndContentInZip()).contains("\"sky\"", "\"sky-2\"");
    }

    @Test
    void theSceneIsBackedUpAndNothingThatIsReadIsReplaced() throws IOException {
        Path scene = sceneWithLayer(picture, true);
        String typed = Files.readString(scene);
        Run.ok("collect", scene, "-o", zip);
        byte[] packed = Files.readAllBytes(zip);
        Run.of("collect", zip, "-o", zip, "--force").failedWith("is read");
        Run.of("collect", scene, "-o", project, "--force").failedWith("is read");
        Run.ok("collect", scene);
        assertThat(project.resolve("scene.backup.json")).hasContent(typed);

        Path link = Links.symbolic(folder.resolve("link.zip"), zip);
        Run.of("collect", sceneWithLayer(zip.resolve("images/red wood.png"), false), "-o", link, "--force")
                .failedWith("is read");
        assertThat(zip).hasBinaryContent(packed);
    }
}
