package dev.skywright.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.SceneObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdsTest {
    @TempDir
    Path folder;

    private Scene read(String members) throws IOException {
        Path file = Files.writeString(
                folder.resolve("scene.json"), "{\"format\": \"skywright-scene\", \"version\": 1, " + members + "}");
        return SceneFile.read(file, warning -> {});
    }

    @Test
    void itemsWithoutIdsGetThemAndKeepThemThroughReorderingAndSaving() throws IOException {
        Scene scene =
                read("\"objects\": [{\"name\": \"a\"}, {\"name\": \"b\", \"id\": \"object-1\"}, {\"name\": \"c\"}]");
        assertThat(scene.objects()).extracting(SceneObject::id).containsExactly("object-2", "object-1", "object-3");
        SceneFile.write(
                scene.withObjects(
                        List.of(scene.objects().get(2), scene.objects().get(0))),
                folder.resolve("saved.json"));
        assertThat(SceneFile.read(folder.resolve("saved.json"), warning -> {}).objects())
                .extracting(object -> object.name() + " " + object.id())
                .containsExactly("c object-3", "a object-2");
    }

    @Test
    void aVersion1ScenesOwnIdKeysAreKeptWhateverTheyHold() throws IOException {
        Scene scene = read(
                "\"lights\": [{\"id\": 17}, {\"id\": \"key\"}, {\"ID\": \"key\"}], \"sky\": {\"layers\": [{\"id\": {\"db\": 4}}]}");
        SceneFile.write(scene, folder.resolve("saved.json"));
        JsonNode saved =
                new ObjectMapper().readTree(folder.resolve("saved.json").toFile());
        assertThat(saved.at("/lights/0/formerId").asInt()).isEqualTo(17);
        assertThat(saved.at("/lights/1/id").asText()).isEqualTo("key");
        assertThat(saved.at("/lights/2/formerId").asText()).isEqualTo("key");
        assertThat(saved.at("/sky/layers/0/formerId/db").asInt()).isEqualTo(4);
        assertThat(scene.lights()).extracting(Light::id).doesNotHaveDuplicates();
    }

    @Test
    void aSceneThatWouldNotOpenIsNotWrittenOverOneThatDoes() throws IOException {
        Scene scene = read("\"name\": \"good\"");
        Scene crowded = scene.withLights(Collections.nCopies(Scene.MAX_LIGHTS + 1, Light.DEFAULT));
        assertThatThrownBy(() -> SceneFile.write(crowded, folder.resolve("scene.json")))
                .hasMessageContainingAll("scene.json", "lights must number from 0 to 8");
        assertThat(folder.resolve("scene.json")).content().contains("good");
    }
}
