package dev.skywright.editor.properties;

import dev.skywright.cube.LuminanceHistogram;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.jobs.CoalescingJob;
import dev.skywright.editor.preview.SkyPreview;
import java.util.Arrays;
import java.util.Locale;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** The sky's luminance in stops, after exposure. What lies above white is tinted. */
public final class Histogram extends Pane {
    private static final double HEIGHT = 74;
    private static final double FLOOR = HEIGHT - 16;
    private static final int STOPS = LuminanceHistogram.BRIGHTEST_STOP - LuminanceHistogram.DARKEST_STOP;

    private final Canvas canvas = new Canvas(0, HEIGHT);
    private final Workspace workspace;
    private @Nullable LuminanceHistogram survey;

    public Histogram(Workspace workspace, SkyPreview preview) {
        this.workspace = workspace;
        setMinHeight(HEIGHT);
        setAccessibleText("Histogram");
        canvas.setManaged(false);
        canvas.widthProperty().bind(widthProperty());
        getChildren().add(canvas);
        CoalescingJob<SkyPreview.Baked, LuminanceHistogram> latest = new CoalescingJob<>(
                workspace::jobs,
                "Measuring the light",
                (baked, progress) -> LuminanceHistogram.of(baked.cube()),
                measured -> {
                    survey = measured;
                    draw();
                });
        Runnable measure = () -> preview.bakedProperty()
                .get()
                .filter(baked ->
                        getScene() != null && !preview.repairingProperty().get())
                .ifPresent(latest::request);
        preview.bakedProperty().subscribe(baked -> measure.run());
        // Measuring would slow a brush down, so it waits until that is put away.
        preview.repairingProperty().subscribe(held -> measure.run());
        sceneProperty().subscribe(scene -> measure.run());
        widthProperty().subscribe(width -> draw());
        workspace.stateProperty().map(state -> state.scene().sky().exposure()).subscribe(exposure -> draw());
    }

    private void draw() {
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.setFill(Color.gray(0.1));
        pen.fillRect(0, 0, getWidth(), HEIGHT);
        if (survey == null) {
            return;
        }
        double exposure = workspace.scene().sky().exposure();
        double[] shares = survey.shares();
        double most = Arrays.stream(shares).max().orElseThrow();
        for (int bin = 0; bin < shares.length; bin++) {
            double stop = LuminanceHistogram.DARKEST_STOP + exposure + (double) STOPS * bin / shares.length;
            double height = shares[bin] == 0 ? 0 : 1.5 + (FLOOR - 18) * Math.sqrt(shares[bin] / most);
            pen.setFill(stop < 0 ? Color.gray(0.75) : Color.web("#ffb454"));
            pen.fillRect(xOf(stop), FLOOR - height, getWidth() / shares.length + 0.5, height);
        }
        pen.setFont(Font.font(10));
        pen.setFill(Color.gray(0.7));
        pen.setTextAlign(TextAlignment.CENTER);
        for (int stop = -8; stop <= 4; stop += 4) {
            pen.fillRect(Math.rint(xOf(stop)), FLOOR, 1, 3);
            pen.fillText(stop == 0 ? "white" : (stop > 0 ? "+" : "") + stop, xOf(stop), HEIGHT - 3);
        }
        pen.setTextAlign(TextAlignment.RIGHT);
        pen.fillText(
                String.format(Locale.ROOT, "peak %,.2f", survey.peak() * Math.pow(2, exposure)), getWidth() - 5, 12);
    }

    private double xOf(double stop) {
        return Math.max(0, Math.min(getWidth() - 3, (stop - LuminanceHistogram.DARKEST_STOP) / STOPS * getWidth()));
    }
}
