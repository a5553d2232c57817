package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.bench.Figures;
import dev.skywright.cube.Face;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL33C;
import org.testfx.util.WaitForAsyncUtils;

/** Behind scripts/soak: random use of the real window, in rounds that each start from a sample and are then undone. */
class Soak extends WindowTest {
    private static final int STEPS = Integer.getInteger("soak.steps", 2000);
    private static final int STEPS_PER_ROUND = 100;
    private static final int SAFE_MODE_STEPS = 10;
    private static final List<String> SAMPLES =
            List.of("calibration", "reflections", "campfire", "backdrop", "nebula", "alpine", "orbit");
    /** Commands that leave the scene, wait for an answer or start another program. Safe mode has its own step. */
    private static final String LEFT_OUT =
            "menu-(new|quit|export.*|shortcuts|save.*|collect.*|level|paste|recover|self-test|open-picture|safe-mode)";

    private final Random random = new Random(Long.getLong("soak.seed", 1));
    private List<Path> skies;
    private SoakTools tools;

    private record Level(long objects, long programs, double nativeMegabytes) {}

    @Test
    void nothingFailsLeaksOrIsLeftAfterUndoing() throws IOException {
        skies = List.of(
                Skies.directionFaces(folder.resolve("faces"), 128),
                Skies.noiseFaces(folder.resolve("clear"), 64, true),
                Skies.directionPanorama(folder.resolve("panorama.jpg"), 1024),
                Floats.constantPanorama(folder.resolve("bright.hdr"), 4));
        tools = new SoakTools(this, random, skies.get(2));
        List<Level> levels = new ArrayList<>();
        int rounds = STEPS / STEPS_PER_ROUND;
        for (int round = 0; round < rounds; round++) {
            Scene first = SceneFile.read(
                    Path.of("sample-projects", SAMPLES.get(round % SAMPLES.size()), "scene.json"), warning -> {});
            interact(() -> models.workspace.open(first, null));
            for (int step = 0; step < STEPS_PER_ROUND; step++) {
                step();
                // Safe mode keeps layers off the GPU for the rest of the run, so it comes last.
                if (round == rounds - 1 && step % SAFE_MODE_STEPS == 0) {
                    interact(() -> models.safeMode.choose(!models.safeMode.isOn()));
                }
                sleep(random.nextInt(120));
                assertThat(onUi(loop.problemProperty()::get)).isEmpty();
                assertThat(folder.resolve("state/skywright.log")).doesNotExist();
            }
            undoEverything();
            assertThat(document().scene().withCamera(document().scene().camera().movedTo(first.camera())))
                    .isEqualTo(first);
            levels.add(levelAtRest());
            Figures.print("%4d steps: %s", (round + 1) * STEPS_PER_ROUND, levels.get(round));
        }
        Figures.print("Edits by each tool: %s", tools.effects());
        assertThat(tools.effects()).doesNotContainValue(0);
        // Safe mode's new context has yet to make some of the objects that the first one keeps.
        assertThat(levels).allMatch(level -> level.objects <= levels.get(0).objects);
        assertThat(levels).allMatch(level -> level.programs <= 48);
        int half = levels.size() / 2;
        assertThat(Figures.median(levels.subList(half, levels.size()).stream()
                        .map(Level::nativeMegabytes)
                        .toList()))
                .isLessThan(1.15
                        * Figures.median(levels.subList(0, half).stream()
                                .map(Level::nativeMegabytes)
                                .toList()));
    }

    private void undoEverything() {
        // A capture that is still running would be one more edit.
        await("the edits landed", () -> {
            models.jobs.running().forEach(job -> job.cancel());
            return models.jobs.running().isEmpty();
        });
        interact(() -> {
            models.questions.dismiss();
            while (!document().undoLabelProperty().get().isEmpty()) {
                document().undo();
            }
        });
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void step() {
        switch (random.nextInt(14)) {
            case 0, 1, 2 -> interact(() -> any(commands()).fire());
            case 3, 4, 5, 6 -> interact(this::changeASetting);
            case 7 -> push(KeyCode.CONTROL, KeyCode.Z);
            case 8 -> clickOn(inViewport(0.3 + 0.4 * random.nextDouble(), 0.3 + 0.2 * random.nextDouble()));
            case 9 ->
                drag(inViewport(0.3 + 0.4 * random.nextDouble(), 0.3 + 0.2 * random.nextDouble()))
                        .dropBy(random.nextInt(-60, 60), random.nextInt(-40, 40));
            case 10 -> interact(() -> models.importing.take(List.of(any(skies)), any(Face.ALL)));
            case 11, 12 -> tools.useNext();
            default -> resize(random.nextInt(1000, 1400), random.nextInt(620, 900));
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    private void resize(int width, int height) {
        interact(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
    }

    private List<MenuItem> commands() {
        return lookup("#menus").<MenuBar>query().getMenus().stream()
                .flatMap(Soak::leaves)
                .filter(item -> item.getId() != null
                        && !item.isDisable()
                        && !item.getId().matches(LEFT_OUT))
                .toList();
    }

    private static Stream<MenuItem> leaves(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(Soak::leaves) : Stream.of(item);
    }

    private void changeASetting() {
        SceneList<?> list = any(List.of(SceneList.LAYERS, SceneList.OBJECTS, SceneList.LIGHTS));
        int count = list.in(document().scene()).size();
        document()
                .select(
                        random.nextInt(3) == 0 || count == 0
                                ? any(List.of(Selection.Fixed.SKY, Selection.Fixed.CAMERA, Selection.Fixed.RENDERING))
                                : item(list, random.nextInt(count)));
        Node pane = lookup("#properties").query();
        pane.applyCss();
        Node control = any(Stream.of(".slider", ".check-box", ".combo-box")
                .flatMap(kind -> pane.lookupAll(kind).stream())
                .filter(node -> node.getParent().isVisible())
                .toList());
        if (control instanceof Slider slider) {
            slider.setValue(random.nextDouble(slider.getMin(), slider.getMax()));
        } else if (control instanceof CheckBox box) {
            box.fire();
        } else if (control instanceof ComboBox<?> box && !box.getItems().isEmpty()) {
            box.getSelectionModel().select(random.nextInt(box.getItems().size()));
        }
    }

    /** With the same plain scene in the same window. */
    private Level levelAtRest() throws IOException {
        resize(1280, 720);
        interact(() -> models.workspace.open(Scene.starter().withObjects(List.of(SceneObject.of(Shape.BOX))), null));
        sleep(1000);
        settle();
        System.gc();
        sleep(500);
        long objects = loop.call(renderer -> Stream.<IntPredicate>of(
                        GL33C::glIsTexture,
                        GL33C::glIsBuffer,
                        GL33C::glIsFramebuffer,
                        GL33C::glIsRenderbuffer,
                        GL33C::glIsVertexArray,
                        GL33C::glIsQuery)
                .mapToLong(Soak::count)
                .sum());
        String resident = Files.readString(Path.of("/proc/self/status")).replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1");
        long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getCommitted();
        return new Level(
                objects,
                loop.call(renderer -> count(GL33C::glIsProgram)),
                Math.rint((1024.0 * Long.parseLong(resident) - heap) / 1e6));
    }

    private static long count(IntPredicate exists) {
        return IntStream.range(1, 200_000).filter(exists).count();
    }
}
