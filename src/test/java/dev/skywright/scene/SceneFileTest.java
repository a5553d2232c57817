package dev.skywright.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.skywright.core.Resources;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.Unreachable;
import dev.skywright.cube.Face;
import dev.skywright.samples.FlatSkies;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Fit;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.stage.Material;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.value.Lists;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SceneFileTest {
    private static final String HEAD = "{\"format\": \"skywright-scene\", \"version\": 1,\n";
    private static final JsonSchema SCHEMA = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
            .getSchema(Resources.text("scene.schema.json"));

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Scene read(String text) throws IOException {
        return SceneFile.read(Files.writeString(folder.resolve("scene.json"), text), warnings::add);
    }

    private static Scene withFront(Path image) {
        return Scene.starter()
                .withName("a\"b: #1 空\n")
                .withSky(Sky.of(ImageSource.DEFAULT.withFace(Face.PZ, FaceImage.of(image))));
    }

    static Stream<Path> samples() throws IOException {
        return Files.list(Path.of("sample-projects")).map(sample -> sample.resolve("scene.json"));
    }

    @Test
    void theSchemaFileDescribesTheRecords() throws IOException {
        assertThat(Resources.text("scene.schema.json"))
                .as("run scripts/make-samples schema")
                .isEqualTo(SceneFile.schema());
        assertThat(SCHEMA.validate(new ObjectMapper().readTree(HEAD + "\"camera\": {\"fov\": 500}}")))
                .hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aSampleIsValidAndHasAllItsFiles(Path sample) throws IOException {
        assertThat(SCHEMA.validate(new ObjectMapper().readTree(sample.toFile())))
                .isEmpty();
        assertThat(Relinker.missingFiles(SceneFile.read(sample, warnings::add))).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aMovedProjectOpensAndSaveAsRebasesItsPaths() throws IOException {
        SceneFile.write(withFront(folder.resolve("old/images/é.png")), folder.resolve("old/scene.json"));
        Path moved = Files.move(folder.resolve("old"), folder.resolve("空 é #1+50%"));
        assertThat(moved.resolve("scene.json")).content(StandardCharsets.UTF_8).contains("\"file\": \"images/é.png\"");
        Scene scene = SceneFile.read(moved.resolve("scene.json"), warnings::add);
        assertThat(scene).isEqualTo(withFront(moved.resolve("images/é.png")));
        SceneFile.write(scene, folder.resolve("other/copy.json"));
        assertThat(folder.resolve("other/copy.json"))
                .content(StandardCharsets.UTF_8)
                .contains("\"../空 é #1+50%/images/é.png\"");
    }

    @Test
    void oneEditChangesOneLine() throws IOException {
        Scene scene = withFront(folder.resolve("a.png"));
        SceneFile.write(scene, folder.resolve("a.json"));
        SceneFile.write(scene.withSky(scene.sky().withExposure(0.1)), folder.resolve("b.json"));
        List<String> changed = new ArrayList<>(Files.readAllLines(folder.resolve("b.json")));
        changed.removeAll(Files.readAllLines(folder.resolve("a.json")));
        assertThat(changed).containsExactly("    \"exposure\": 0.1,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            "name": "a" "sky": {}}              | line 2, column 13: unexpected character
            "name": "a                          | line 2, column 11: the text ends
            "camera": {"fov": 500}}             | line 2, column 19: camera.fov must be from 1 to 179, not 500
            "camera": {"near": 5, "far": 2}}    | line 2, column 11: in camera, far must be greater than near
            "objects": [{"shape": "blob"}]}     | line 2, column 23: objects[0].shape must be one of box, sphere
            "objects": [{"scale": [1, 2]}]}     | objects[0].scale must be a list of 3 numbers
            "name": "a", "Name": "b"}           | line 2, column 14: the key "Name" is given twice
            "camera": {"yaw": .}}               | line 2, column 19: unexpected character
            "camera": {"yaw": 1e99999999999}}   | line 2, column 19: this is not a number
            "camera": {"yaw": 1e999}}           | camera.yaw must be a number
            """)
    void aBrokenFileGetsItsLineColumnAndCause(String rest, String message) {
        assertThatThrownBy(() -> read(HEAD + rest))
                .isInstanceOf(SkywrightException.class)
                .hasMessageContainingAll("scene.json", message);
    }

    @Test
    void theVersionMayBeInQuotesLikeAnyNumber() throws IOException {
        assertThat(read(HEAD.replace("1", "\"2\"") + "\"name\": \"a\"}").name()).isEqualTo("a");
    }

    @Test
    void aNewerVersionAndOtherJsonAreRefusedByName() {
        assertThatThrownBy(() -> read(HEAD.replace("1", "7") + "\"sky\": 3}")).hasMessageContaining("version 7");
        assertThatThrownBy(() -> read("{\"name\": \"my-package\"}")).hasMessageContaining("not a Skywright scene");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileAsPeopleTypeItOpensTheSame(String charset) throws IOException {
        Path image =
                Files.createFile(Files.createDirectory(folder.resolve("Images")).resolve("Front.png"));
        String text = "\uFEFF// mine\r\n" + HEAD
                + """
                "Name": "é", /* a note */ "SKY": {"layers": [{"source": {"type": "Image", "faces": {
                  "PZ": {"file": "images\\\\front.PNG", "turns": 1.0, "fit": "CROP",},}}}]},}""";
        Scene scene = SceneFile.read(
                Files.write(folder.resolve("a.json"), text.getBytes(Charset.forName(charset))), warnings::add);
        FaceImage front = FaceImage.of(image).withTurns(1).withFit(Fit.CROP);
        assertThat(scene)
                .isEqualTo(Scene.DEFAULT
                        .withName("é")
                        .withSky(Sky.DEFAULT.withLayers(
                                List.of(Layer.DEFAULT.withSource(ImageSource.DEFAULT.withFace(Face.PZ, front))))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"new\\up.png", "new\\front.png", ".\\new\\top.png", "NEW\\\\Back.png", ".\\new\\\\right.png"})
    void aWindowsPathOpensAsItWasPasted(String typed) throws IOException {
        Path image = folder.resolve(typed.toLowerCase(Locale.ROOT).replace('\\', '/'))
                .normalize();
        Files.createFile(Files.createDirectory(folder.resolve("new")).resolve(image.getFileName()));
        Scene scene = read(
                HEAD + "// it's \"c:\\old\n\"name\": \"a\\\"\\u00e9\\n\", \"objects\": [{\"material\": {\"texture\": \""
                        + typed + "\"}}]}");
        assertThat(Relinker.files(scene)).containsExactly(image);
        assertThat(scene.name()).isEqualTo("a\"é\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG", "th-TH-u-nu-thai"})
    void everyLocaleReadsAndWritesTheSameText(String tag) throws IOException {
        Scene scene = FlatSkies.night(1);
        SceneFile.write(scene, folder.resolve("here.json"));
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            SceneFile.write(scene, folder.resolve("there.json"));
            assertThat(read(Files.readString(folder.resolve("here.json"))
                                    .toUpperCase(Locale.ROOT)
                                    .replace("TRUE", "true")
                                    .replace("FALSE", "false"))
                            .sky()
                            .layers())
                    .usingRecursiveComparison()
                    .ignoringFields("name", "id")
                    .isEqualTo(scene.sky().layers());
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(folder.resolve("there.json")).hasSameBinaryContentAs(folder.resolve("here.json"));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "its file names cannot hold tabs")
    void aFileWhoseNameReallyHoldsATabIsFoundAgain() throws IOException {
        Scene scene = withFront(Files.createFile(folder.resolve("a\tb.png")));
        SceneFile.write(scene, folder.resolve("scene.json"));
        assertThat(SceneFile.read(folder.resolve("scene.json"), warnings::add)).isEqualTo(scene);
    }

    @Test
    void aNullSaysThatTheDefaultApplies() throws IOException {
        assertThat(read(HEAD + "\"camera\": {\"fov\": null}, \"objects\": [{\"model\": null}]}")
                        .camera())
                .isEqualTo(Camera.DEFAULT);
        assertThat(warnings).singleElement().asString().contains("line 2", "camera.fov is null");
    }

    @Test
    void eachLimitIsNamedInItsRefusal() {
        assertThatThrownBy(() -> read(HEAD + "\"a\": " + "[".repeat(100_000))).hasMessageContaining("limit of 64");
        assertThatThrownBy(() -> read(HEAD + "\"objects\": [" + "{},".repeat(20_001) + "]}"))
                .hasMessageContaining("0 to 20000 entries");
        assertThatThrownBy(() -> read(HEAD + "\"a\": [" + "0,".repeat(3_000_000) + "]}"))
                .hasMessageContaining("limit of 3000000");
        assertThatThrownBy(() -> read(HEAD + " ".repeat(32_000_000) + "}")).hasMessageContaining("32.0 MB limit");
    }

    @Test
    void theLargestSceneThatCanBeMadeOpensAgain() {
        SceneObject object = SceneObject.of(folder.resolve("model.obj"))
                .withMaterial(Material.DEFAULT.withTexture(folder.resolve("a.png")));
        Scene scene = Scene.DEFAULT.withObjects(Collections.nCopies(Scene.MAX_OBJECTS, object));
        SceneFile.write(scene, folder.resolve("large.json"));
        assertThat(SceneFile.read(folder.resolve("large.json"), warnings::add).equals(scene))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"//server/sky.png", " //server/sky.png", "\\\\\\\\server\\\\sky.png"})
    void aNetworkShareIsNotFollowed(String path) throws IOException {
        Scene scene = read(HEAD + "\"objects\": [{\"model\": \"" + path + "\"}]}");
        assertThat(Relinker.files(scene)).map(Unreachable::original).containsExactly(Optional.of("//server/sky.png"));
    }

    @Test
    void unknownKeysAreReportedAndStayWithTheirObject() throws IOException {
        Scene scene =
                read(HEAD + "\"camera\": {\"iso\": 100}, \"objects\": [{}, {\"material\": {\"mine\": [1, null]}}]}");
        assertThat(String.join("\n", warnings)).contains("camera.iso", "objects[1].material.mine");
        SceneFile.write(scene.withObjects(Lists.remove(scene.objects(), 0)), folder.resolve("saved.json"));
        var saved = new ObjectMapper().readTree(folder.resolve("saved.json").toFile());
        assertThat(saved.at("/camera/iso").asInt()).isEqualTo(100);
        assertThat(saved.at("/objects/0/material/mine")).hasToString("[1,null]");
    }
}
