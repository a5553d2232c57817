package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.bench.Figures;
import dev.skywright.core.Progress;
import dev.skywright.editor.document.Navigation;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.render.Frame;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.util.Subscription;
import org.junit.jupiter.api.Test;

/** Behind scripts/bench slider: from an edit to its frame on the screen, beside a frame that only moves the camera. */
class SliderBench extends WindowTest {
    @Test
    void aCloudSliderAgainstAStillSky() {
        Scene sunset = new Importer(new SourceFiles(), ImportOptions.DETECT)
                .open(List.of(Path.of("sample-projects/sunset/scene.json")), Progress.NONE)
                .scene();
        interact(() -> models.workspace.open(sunset, null));
        settle();
        List<Double> stills = new ArrayList<>();
        List<Double> moves = new ArrayList<>();
        for (int step = 0; step < 10 * Figures.RUNS; step++) {
            stills.add(untilShown(
                    () -> document().navigate(Navigation.look(document().scene().camera(), 0.1, 0)),
                    frame -> frame.scene().equals(document().scene())));
        }
        for (int step = 0; step < 20 * Figures.RUNS; step++) {
            double coverage = 0.4 + 0.001 * step;
            moves.add(untilShown(
                    () -> document().edit("Coverage", scene -> withCoverage(scene, coverage)), frame -> frame.live()
                            .filter(live -> live.sky()
                                    .layers()
                                    .equals(document().scene().sky().layers()))
                            .isPresent()));
        }
        Frame last = loop.shownProperty().get().orElseThrow().frame();
        assertThat(last.live()).isPresent();
        Figures.print(
                "A cloud slider's move is on screen in %.0f ms with the detail of %d px faces, and a still sky's frame in %.0f ms, at %dx%d: %.2fx",
                Figures.median(moves),
                last.live().orElseThrow().faceSize(),
                Figures.median(stills),
                last.width(),
                last.height(),
                Figures.median(moves) / Figures.median(stills));
    }

    private double untilShown(Runnable change, Predicate<Frame> showsIt) {
        CompletableFuture<Boolean> shown = new CompletableFuture<>();
        Subscription watching = onUi(
                () -> loop.shownProperty().subscribe((before, after) -> after.filter(last -> showsIt.test(last.frame()))
                        .ifPresent(last -> shown.complete(true))));
        double milliseconds = Figures.milliseconds(() -> {
            Platform.runLater(change);
            shown.orTimeout(1, TimeUnit.MINUTES).join();
        });
        Platform.runLater(watching::unsubscribe);
        return milliseconds;
    }

    private static Scene withCoverage(Scene scene, double coverage) {
        return scene.withSky(scene.sky()
                .withLayers(scene.sky().layers().stream()
                        .map(layer -> layer.source() instanceof Clouds clouds
                                ? layer.withSource(clouds.withCoverage(coverage))
                                : layer)
                        .toList()));
    }
}
