package dev.skywright.render.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.Progress;
import dev.skywright.export.ProjectCollector;
import dev.skywright.scene.Scene;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A model is read again when any file behind it changes, and only then. */
class AssetLoaderTest {
    private static final int RED = 0xFFFF0000;
    private static final int BLUE = 0xFF0000FF;

    @TempDir
    Path folder;

    private final AssetLoader loader = new AssetLoader();
    private Path model;
    private long clockMillis = 1_000_000;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(
                folder.resolve("sail.obj"),
                "mtllib sail.mtl\nusemtl cloth\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n");
    }

    private void writeMaterial(String line) throws IOException {
        touch(Files.writeString(folder.resolve("sail.mtl"), "newmtl cloth\n" + line + "\n"));
    }

    private void writeTexture(String name, int argb) throws IOException {
        touch(Skies.write(Skies.picture(2, 2, (x, y) -> argb), folder.resolve(name)));
    }

    /** Two writes by a test can fall within one tick of the file system's clock. */
    private void touch(Path file) throws IOException {
        clockMillis += 10_000;
        Files.setLastModifiedTime(file, FileTime.fromMillis(clockMillis));
    }

    private Assets load(Path file) {
        return loader.load(new AssetLoader.Needs(Set.of(file), Set.of()));
    }

    private Model.Part part() {
        return load(model).models().get(model).parts().get(0);
    }

    @Test
    void anUnchangedModelIsReadOnce() throws IOException {
        writeMaterial("map_Kd cloth.png");
        writeTexture("cloth.png", RED);
        assertThat(part()).isSameAs(part());
    }

    @Test
    void anEditedMaterialIsReloaded() throws IOException {
        writeMaterial("Kd 1 0 0");
        assertThat(part().color().distance(new Vector3d(1, 0, 0))).isLessThan(1e-6);
        writeMaterial("Kd 0 0 1");
        assertThat(part().color().distance(new Vector3d(0, 0, 1))).isLessThan(1e-6);
    }

    @Test
    void anEditedTextureIsReloaded() throws IOException {
        writeMaterial("map_Kd cloth.png");
        writeTexture("cloth.png", RED);
        assertThat(part().texture().row(0)).containsOnly(RED);
        writeTexture("cloth.png", BLUE);
        assertThat(part().texture().row(0)).containsOnly(BLUE);
    }

    @Test
    void filesThatWereMissingOrDamagedAreLoadedOnceTheyAreThere() throws IOException {
        assertThat(part().texture()).isNull();
        writeMaterial("map_Kd cloth.png");
        assertThat(load(model).warnings()).singleElement().asString().contains("cloth.png");
        Files.writeString(folder.resolve("cloth.png"), "half written");
        assertThat(part().texture()).isNull();
        writeTexture("cloth.png", RED);
        assertThat(load(model).warnings()).isEmpty();
        assertThat(part().texture().row(0)).containsOnly(RED);
    }

    @Test
    void theFilesToWatchIncludeThoseThatAreMissing() throws IOException {
        assertThat(loader.filesToWatch(model)).containsExactly(model);
        writeMaterial("map_Kd cloth.png");
        load(model);
        assertThat(loader.filesToWatch(model))
                .containsExactlyInAnyOrder(model, folder.resolve("sail.mtl"), folder.resolve("cloth.png"));
    }

    @Test
    void aGltfThatFailedForWantOfItsBufferIsWatchedAndLoadsWithIt() throws IOException {
        Path gltf = Files.writeString(
                folder.resolve("sail.gltf"),
                """
    {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
     "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
     "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
     "bufferViews": [{"buffer": 0, "byteLength": 36}], "buffers": [{"uri": "sail.bin", "byteLength": 36}]}""");
        assertThat(load(gltf).errors()).hasSize(1);
        assertThat(loader.filesToWatch(gltf)).contains(folder.resolve("sail.bin"));
        for (float height : new float[] {0.5f, 0.25f}) {
            ByteBuffer corners = ByteBuffer.allocate(36).order(ByteOrder.LITTLE_ENDIAN);
            corners.asFloatBuffer().put(new float[] {0, 0, 0, 1, 0, 0, 0, height, 0});
            touch(Files.write(folder.resolve("sail.bin"), corners.array()));
            assertThat(load(gltf).models().get(gltf).bounds().size().y).isEqualTo(height);
        }
    }

    @Test
    void collectingTakesTheTextureThatTheMaterialNamesNow() throws IOException {
        writeTexture("old.png", RED);
        writeTexture("new.png", BLUE);
        writeMaterial("map_Kd old.png");
        load(model);
        writeMaterial("map_Kd new.png");
        Scene scene =
                Scene.DEFAULT.withObjects(List.of(SceneObject.of(Shape.MODEL).withModel(model)));
        ProjectCollector.intoFolder(scene, folder.resolve("project"), loader::filesOf, Progress.NONE);
        assertThat(folder.resolve("project/models/sail").toFile().list())
                .containsExactlyInAnyOrder("sail.obj", "sail.mtl", "new.png");
    }
}
