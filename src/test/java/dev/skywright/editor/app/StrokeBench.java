package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.bench.Figures;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.ParallaxLayer;
import dev.skywright.editor.document.Navigation;
import dev.skywright.editor.preview.SkyPreview;
import dev.skywright.editor.repair.BrushKind;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.render.Frame;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.util.Subscription;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

/** Behind scripts/bench strokes: from the end of each of 500 strokes to its frame on the screen. */
class StrokeBench extends WindowTest {
    private static final int STROKES = 500;
    private static final int SAMPLED = 25;
    private static final List<BrushKind> KINDS = List.of(BrushKind.REMOVE, BrushKind.CLONE, BrushKind.HIDE);

    private final Random random = new Random(1);

    @Test
    void theLastStrokesAgainstTheFirst() {
        Scene lakeside = new Importer(new SourceFiles(), ImportOptions.DETECT)
                .open(List.of(Path.of("sample-projects/lakeside/lakeside.jpg")), Progress.NONE)
                .scene();
        interact(() -> models.workspace.open(lakeside, null));
        interact(() -> models.brush.setSize(3));
        settle();
        List.of(BrushKind.CLONE, BrushKind.HIDE).forEach(this::measureWhileDrawn);
        measure("Strokes 1 to " + SAMPLED, 0);
        // These come as fast as the window takes them, without waiting for their frames.
        for (int index = SAMPLED; index < STROKES - SAMPLED; index++) {
            BrushKind kind = KINDS.get(index % KINDS.size());
            onUi(() -> stroke(kind));
        }
        untilShown(() -> {});
        measure("Strokes " + (STROKES - SAMPLED + 1) + " to " + STROKES, STROKES - SAMPLED);
        Layer layer = document().scene().sky().layers().get(0);
        assertThat(layer.mask().strokes().size()
                        + ((ImageSource) layer.source()).repairs().retouches().size())
                .isEqualTo(STROKES);
    }

    private void measureWhileDrawn(BrushKind kind) {
        interact(() -> {
            models.brush.pick(kind);
            models.brush.setSource(new Bearing(20, 10).direction());
            models.brush.begin(new Bearing(0, 0).direction());
        });
        settle();
        List<Double> moves = new ArrayList<>();
        for (int step = 1; step <= SAMPLED; step++) {
            Vector3dc next = new Bearing(0.8 * step, 0.3 * step).direction();
            List<ParallaxLayer> before = onUi(
                    () -> models.preview.bakedProperty().get().orElseThrow().parallaxLayers());
            moves.add(untilShown(
                    () -> models.brush.extend(next), frame -> !frame.sky().equals(before)));
        }
        interact(models.brush::escape);
        settle();
        Figures.print("%s: a move of the brush is on screen in %.0f ms", kind.label(), Figures.median(moves));
    }

    private void measure(String which, int first) {
        List<Double> held = new ArrayList<>();
        Map<BrushKind, List<Double>> shown = new EnumMap<>(BrushKind.class);
        List<Double> turns = new ArrayList<>();
        for (int index = first; index < first + SAMPLED; index++) {
            BrushKind kind = KINDS.get(index % KINDS.size());
            shown.computeIfAbsent(kind, none -> new ArrayList<>()).add(untilShown(() -> held.add(stroke(kind))));
            turns.add(untilShown(
                    () -> document().navigate(Navigation.look(document().scene().camera(), 0.1, 0))));
        }
        Figures.print(
                "%s: the window is busy for %.1f ms; on screen in %.0f ms (remove), %.0f ms (clone), %.0f ms (mask); a turn of the view in %.0f ms",
                which,
                Figures.median(held),
                Figures.median(shown.get(BrushKind.REMOVE)),
                Figures.median(shown.get(BrushKind.CLONE)),
                Figures.median(shown.get(BrushKind.HIDE)),
                Figures.median(turns));
    }

    /** Five degrees long, anywhere in the sky. Returns the milliseconds that ending it holds up the window. */
    private double stroke(BrushKind kind) {
        double azimuth = 360 * random.nextDouble();
        double elevation = 120 * random.nextDouble() - 60;
        models.brush.pick(kind);
        models.brush.setSource(new Bearing(azimuth + 10, elevation).direction());
        models.brush.begin(new Bearing(azimuth, elevation).direction());
        for (int step = 1; step <= 10; step++) {
            models.brush.extend(new Bearing(azimuth + 0.4 * step, elevation + 0.3 * step).direction());
        }
        return Figures.milliseconds(models.brush::end);
    }

    private double untilShown(Runnable change) {
        return untilShown(change, this::isCurrent);
    }

    private double untilShown(Runnable change, Predicate<Frame> awaited) {
        CompletableFuture<Boolean> shown = new CompletableFuture<>();
        Runnable check = () -> loop.shownProperty()
                .get()
                .map(last -> last.frame())
                .filter(awaited)
                .ifPresent(frame -> shown.complete(true));
        Subscription watching = onUi(() -> loop.shownProperty().subscribe((before, after) -> check.run()));
        double milliseconds = Figures.milliseconds(() -> {
            Platform.runLater(() -> {
                change.run();
                check.run();
            });
            shown.orTimeout(5, TimeUnit.MINUTES).join();
        });
        Platform.runLater(watching::unsubscribe);
        return milliseconds;
    }

    private boolean isCurrent(Frame frame) {
        SkyPreview.Baked baked = models.preview.bakedProperty().get().orElseThrow();
        return baked.finished()
                && baked.sky().layers().equals(document().scene().sky().layers())
                && frame.sky().equals(baked.parallaxLayers())
                && frame.scene().camera().yaw() == document().scene().camera().yaw();
    }
}
