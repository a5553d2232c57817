package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CollectCommandTest {
    private static final String SQUARE =
            "usemtl m\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n";

    @TempDir
    Path folder;

    private Path scene;

    /** Three images called px.png, and a model whose material and texture lie in other folders. */
    @BeforeEach
    void scatterAProject() throws IOException {
        Skies.directionFaces(folder.resolve("away/day"), 16);
        Skies.noiseFaces(folder.resolve("away/night"), 16, false);
        Skies.noiseFaces(folder.resolve("away/art/textures"), 8, false);
        Path meshes = Files.createDirectories(folder.resolve("away/art/meshes"));
        Files.writeString(meshes.resolve("my sign.mtl"), "newmtl m\nmap_Kd ../textures/px.png\n");
        Files.writeString(meshes.resolve("sign.obj"), "mtllib my sign.mtl\n" + SQUARE);
        scene = Files.writeString(
                Files.createDirectory(folder.resolve("project")).resolve("mine.json"),
                """
                {"format": "skywright-scene", "version": 1,
                 "sky": {"layers": [{"source": {"type": "image", "faces": {
                   "pz": {"file": "../away/day/px.png"}, "px": {"file": "../away/night/px.png"}}}}]},
                 "objects": [{"shape": "model", "model": "../away/art/meshes/sign.obj", "position": [0, 1, 3]}],
                 "exports": [{"output": "../away/game/sky"}]}""");
    }

    private Path render(Path input, String name) {
        Path shot = folder.resolve(name + ".png");
        assertThat(Run.ok("render", input, "-o", shot, "--size", "160x60", "--fov", 70)
                        .err())
                .isEmpty();
        return shot;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "shared", "shared.zip"})
    void theCollectedProjectLooksTheSameOnceTheOriginalsAreGone(String output) throws IOException {
        Path before = render(scene, "before");
        if (output.isEmpty()) {
            Run.ok("collect", scene);
            assertThat(Run.ok("collect", scene).out()).contains("Collected 0 files");
        } else {
            Run.ok("collect", scene, "-o", folder.resolve(output));
            Run.of("collect", scene, "-o", folder.resolve(output)).failedWith("exists already", "--force");
        }
        AtomicFiles.deleteTree(folder.resolve("away"));
        assertThat(Skies.worstError(render(output.isEmpty() ? scene : folder.resolve(output), "after"), before))
                .isZero();
    }

    @Test
    void aFileInTheWayIsKeptAndASharedSceneExportsInsideItself() throws IOException {
        Path theirs = Files.writeString(
                Files.createDirectories(folder.resolve("shared/images")).resolve("px.png"), "theirs");
        Run.ok("collect", scene, "-o", folder.resolve("shared"));
        assertThat(theirs).hasContent("theirs");
        Run.ok("export", folder.resolve("shared"), "--all");
        assertThat(Skies.worstError(folder.resolve("shared/sky/pz.png"), folder.resolve("away/day/px.png")))
                .isZero();
    }

    @Test
    void aMissingImageStopsItBeforeAnythingIsWritten() throws IOException {
        Files.delete(folder.resolve("away/night/px.png"));
        Run.of("collect", scene, "-o", folder.resolve("shared")).failedWith("night/px.png", "is missing");
        assertThat(folder.resolve("shared")).doesNotExist();
    }

    @Test
    void addressesInScenesAndModelsAreNeverContacted() throws IOException {
        try (ServerSocket ours = new ServerSocket(0, 10, InetAddress.getLoopbackAddress())) {
            String address = "http://127.0.0.1:" + ours.getLocalPort() + "/";
            Files.writeString(folder.resolve("a.mtl"), "newmtl m\nmap_Kd " + address + "a.png\n");
            Path obj =
                    Files.writeString(folder.resolve("a.obj"), "mtllib " + address + "b.mtl\nmtllib a.mtl\n" + SQUARE);
            Path gltf = Files.writeString(
                    folder.resolve("a.gltf"),
                    """
                    {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                     "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
                     "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
                     "bufferViews": [{"buffer": 0, "byteLength": 36}], "buffers": [{"byteLength": 36, "uri": "%sa.bin"}]}"""
                            .formatted(address));
            Files.writeString(
                    scene,
                    Files.readString(scene)
                            .replace("../away/day/", address)
                            .replace("{\"format", "{\"$schema\": \"" + address + "\", \"format"));

            assertThat(Run.ok("render", obj, "-o", folder.resolve("a.png"), "--size", "8x8")
                            .err())
                    .contains("without a texture");
            Run.of("render", gltf, "-o", folder.resolve("a.png")).failedWith("a.gltf");
            Run.of("export", scene, "-o", folder.resolve("out"))
                    .failedWith("px.png", OS.WINDOWS.isCurrentOs() ? "cannot open" : "no such file");
            ours.setSoTimeout(100);
            assertThatThrownBy(ours::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }
}
