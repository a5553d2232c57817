package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.bench.Figures;
import dev.skywright.editor.document.Navigation;
import dev.skywright.editor.document.SceneList;
import dev.skywright.render.Picker;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.Antialiasing;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.value.Vec3;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javafx.application.Platform;
import org.junit.jupiter.api.Test;

/** Behind scripts/bench editor: how long the window keeps the user waiting. */
class EditorBench extends WindowTest {
    @Test
    void stallsWhileAn8kSkyLoadsAndExports() {
        Path sky = Path.of("target/bench/2048.jpg").toAbsolutePath();
        reportStalls("loads", () -> interact(() -> models.importing.take(List.of(sky), null)));
        clickOn("#export");
        enter("#output", folder.resolve("out").toString());
        settle();
        reportStalls("exports", () -> interact(() -> models.export.export(false)));
        assertThat(folder.resolve("out/px.png")).exists();
    }

    private void reportStalls(String what, Runnable start) {
        AtomicBoolean running = new AtomicBoolean(true);
        CompletableFuture<List<Double>> probe = CompletableFuture.supplyAsync(() -> {
            List<Double> waits = new ArrayList<>();
            while (running.get()) {
                waits.add(Figures.milliseconds(() ->
                        CompletableFuture.runAsync(() -> {}, Platform::runLater).join()));
                LockSupport.parkNanos(2_000_000);
            }
            return waits;
        });
        start.run();
        settle();
        running.set(false);
        List<Double> waits = probe.join().stream().sorted().toList();
        Figures.print(
                "While an 8K JPEG %s, the JavaFX thread answers in %.1f ms at the 99th percentile and %.0f ms at worst; %d of %d waits pass 50 ms",
                what,
                waits.get(waits.size() * 99 / 100),
                waits.get(waits.size() - 1),
                waits.stream().filter(wait -> wait > 50).count(),
                waits.size());
    }

    @Test
    void manyObjects() {
        for (int count : new int[] {250, 500, 1000, 2000}) {
            Scene scene = Scene.starter()
                    .withObjects(
                            IntStream.range(0, count).mapToObj(EditorBench::box).toList())
                    .withRendering(Rendering.DEFAULT.withAntialiasing(Antialiasing.OFF));
            interact(() -> models.workspace.open(scene, null));
            List<Double> frames = new ArrayList<>();
            List<Double> picks = new ArrayList<>();
            List<Double> selections = new ArrayList<>();
            for (int step = 0; step < 5 * Figures.RUNS; step++) {
                int index = 13 * step % count;
                selections.add(onUi(() -> Figures.milliseconds(() -> {
                    document().select(item(SceneList.OBJECTS, index));
                    stage.getScene().getRoot().applyCss();
                    stage.getScene().getRoot().layout();
                })));
                picks.add(onUi(
                        () -> Figures.milliseconds(() -> new Picker(scene, Assets.NONE, 800, 450).pick(400, 260))));
                interact(() ->
                        document().navigate(Navigation.look(document().scene().camera(), 0.1, 0)));
                settle();
                frames.add(loop.shownProperty().get().orElseThrow().stats().milliseconds());
            }
            assertThat(loop.shownProperty().get().orElseThrow().stats().drawCalls())
                    .isGreaterThan(count);
            Figures.print(
                    "%d objects: a frame %.0f ms, a pick %.1f ms, a selection with its layout %.1f ms",
                    count, Figures.median(frames), Figures.median(picks), Figures.median(selections));
        }
    }

    private static SceneObject box(int index) {
        return SceneObject.of(Shape.BOX)
                .withName("Box " + index)
                .withPosition(new Vec3(0.12 * (index % 40 - 20), 0.05 * (index / 40), -0.1 * (index % 7)))
                .withScale(new Vec3(0.08, 0.04, 0.08));
    }
}
