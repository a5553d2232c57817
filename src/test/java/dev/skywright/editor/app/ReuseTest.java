package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.stage.ItemEdits;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.Weather;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.value.Vec3;
import dev.skywright.testing.Luts;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the editor does with dropped scenes, tables and models, and with new states. */
class ReuseTest {
    @TempDir
    Path folder;

    private Windowless editor;

    @BeforeEach
    void startWithAPanorama() {
        editor = Windowless.in(folder.resolve("state"));
        drop(Skies.directionPanorama(folder.resolve("pictures/sky.png"), 64));
    }

    private void drop(Path file) {
        editor.models().importing.take(List.of(file), null);
    }

    private Scene scene() {
        return editor.document().scene();
    }

    @Test
    void aDroppedSceneAddsItsLayersWithTheirFiles() {
        Path picture = Skies.directionPanorama(folder.resolve("other/far.png"), 32);
        Path file = folder.resolve("other/scene.json");
        SceneFile.write(
                scene().withSky(Sky.of(ImageSource.DEFAULT.withPanorama(Panorama.of(picture, PanoramaKind.EQUIRECT)))),
                file);
        drop(file);
        editor.answer("Add its layers");
        assertThat(scene().sky().files()).containsExactly(folder.resolve("pictures/sky.png"), picture);
        editor.document().undo();
        assertThat(scene().sky().layers()).hasSize(1);
    }

    @Test
    void aDroppedTableGradesTheSkyAndABrokenOneChangesNothing() throws IOException {
        Scene before = scene();
        drop(Files.writeString(folder.resolve("short.cube"), "LUT_3D_SIZE 2\n0 0 0\n"));
        assertThat(scene()).isEqualTo(before);
        assertThat(editor.lastNotice().summary()).contains("short.cube").doesNotContain(folder.toString());

        Path table = Luts.write(folder.resolve("film.cube"), 5, Luts::film);
        drop(table);
        assertThat(scene().sky().grading().lut()).isEqualTo(table);
    }

    @Test
    void aModelStandsWhereItIsDropped() throws IOException {
        Path spire = Files.writeString(folder.resolve("spire.obj"), "v -1 5 0\nv 1 5 0\nv 0 9 0\nf 1 2 3\n");
        editor.models().importing.addModels(List.of(spire), new Vector3d(3, 0, -2));
        SceneObject placed = scene().objects().get(scene().objects().size() - 1);
        // A model is centred, and its longest side is as long as its scale.
        assertThat(placed.position()).isEqualTo(new Vec3(3, placed.scale().y() / 2, -2));
    }

    @Test
    void aCopyOfAnObjectStandsClearOfIt() {
        SceneObject original = scene().objects().get(0);
        editor.document().select(SceneList.OBJECTS.select(original.id()));
        new ItemEdits(editor.document()).duplicate();
        assertThat(scene().objects()
                        .get(1)
                        .position()
                        .toVector()
                        .distance(original.position().toVector()))
                .isGreaterThan(1);
    }

    @Test
    void theFirstSaveStartsBesideThePicturesAndThePromptThenNamesTheFile() {
        editor.saveAs(folder.resolve("level-2.json"));
        assertThat(editor.choosers().lastStart).contains(folder.resolve("pictures"));
        editor.document().edit("Rename", scene -> scene.withName("Other"));
        editor.models().opening.afterSavingOrDiscarding(() -> {});
        assertThat(editor.question().orElseThrow().title()).contains("level-2.json");
    }

    @Test
    void newStatesOfASkyWithAirAreWeathersThatLeaveTheFirstAsItWas() {
        Scene clear = Scene.DEFAULT.withSky(Sky.of(Atmosphere.DEFAULT));
        Scene scene = clear;
        for (Weather weather : Weather.values()) {
            assertThat(Weather.nextFor(scene)).contains(weather);
            scene = weather.addedTo(scene);
        }
        assertThat(Weather.nextFor(scene)).isEmpty();
        assertThat(States.each(scene))
                .extracting(each ->
                        each.sky().visibleLayers().stream().map(Layer::kind).toList())
                .containsExactly(
                        List.of("atmosphere"),
                        List.of("atmosphere", "cloud-volume"),
                        List.of("atmosphere", "cloud-volume", "lightning"),
                        List.of("atmosphere", "fog"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            Cannot read /data/My Skies/px.png: it is cut short. Copy it again. | Cannot read px.png: it is cut short.
            Wrote C:\\Games\\sky.dds. It has 9 mips.                            | Wrote sky.dds.
            The seam +X/+Z is 2.5 times the detail beside it.                  | The seam +X/+Z is 2.5 times the detail beside it.
            """)
    void aNoticeShowsOneSentenceWithoutFolders(String text, String summary) {
        assertThat(new Notices.Notice("topic", Notices.Level.ERROR, text, List.of()).summary())
                .isEqualTo(summary);
    }
}
