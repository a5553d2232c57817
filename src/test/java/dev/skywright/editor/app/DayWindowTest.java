package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.image.ToneCurve;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.time.Hours;
import dev.skywright.scene.time.Place;
import dev.skywright.scene.time.TimeOfDay;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The time of day in the real window. */
class DayWindowTest extends WindowTest {
    private TimeOfDay time() {
        return onUi(models.workspace::scene).sky().timeOfDay();
    }

    private void open(Sky sky, double yaw, double pitch) {
        interact(() -> models.workspace.open(
                Scene.DEFAULT
                        .withSky(sky)
                        .withCamera(Camera.DEFAULT.withYaw(yaw).withPitch(pitch)),
                null));
        settle();
    }

    private Point2D onSlider(double hour) {
        Node track = lookup("#day-slider .track").query();
        Bounds bounds = onUi(() -> track.localToScreen(track.getLayoutBounds()));
        return new Point2D(bounds.getMinX() + bounds.getWidth() * hour / 24, bounds.getCenterY());
    }

    private int greenOverhead() {
        settle();
        BufferedImage picture = viewportPicture();
        return (picture.getRGB(picture.getWidth() / 3, picture.getHeight() / 3) >> 8) & 0xFF;
    }

    @Test
    void theSliderTurnsDayToNightInOneUndoStepAndTheBarTakesTyping() {
        open(Sky.of(Atmosphere.DEFAULT).withToneCurve(ToneCurve.ACES).withTimeOfDay(TimeOfDay.DEFAULT), 0, 30);
        assertThat(greenOverhead()).isGreaterThan(80);

        dragBetween(onSlider(12), onSlider(22));
        assertThat(time().hour()).isCloseTo(22, within(0.3));
        assertThat(greenOverhead()).isLessThan(40);
        push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(time()).isEqualTo(TimeOfDay.DEFAULT);
        assertThat(onUi(() -> document().undoLabelProperty().get())).isEmpty();

        clickOn("#day-place").clickOn("Tromsø");
        enter("#day-date .text-field", "2026-06-31");
        assertThat(onUi(() -> models.notices.shown().toString())).contains("2026-06-31");
        enter("#day-date .text-field", "2026-06-21");
        enter("#day-clock", "0:45");
        assertThat(time())
                .isEqualTo(TimeOfDay.DEFAULT
                        .at(Place.TROMSO)
                        .withDate("2026-06-21")
                        .withHour(0.75));
        assertThat(lookup("#day-summary").queryLabeled().getText()).contains("never sets", "UTC+02:00");
        assertThat(onUi(() -> List.copyOf(models.notices.shown()))).isEmpty();

        push(KeyCode.CONTROL, KeyCode.T);
        assertThat(time()).isNull();
        assertThat(lookup("#day-bar").query().isVisible()).isFalse();
    }

    /** At noon in London the sun is in the south, 41.6 degrees up, and moves right by 15 degrees an hour. */
    @Test
    void draggingTheSunSetsTheClockAndLeavesTheLayerAlone() {
        open(Sky.of(SunDisc.DEFAULT).withTimeOfDay(TimeOfDay.DEFAULT), 178.1, 41.6);
        clickOn(inViewport(0.5, 0.5));
        assertThat(lookup("#source-azimuth").query().isDisabled()).isTrue();
        Bounds view = lookup("#viewport").query().getLayoutBounds();
        double focal = 0.5 / Math.tan(Math.toRadians(Camera.DEFAULT.fov() / 2)) * view.getHeight() / view.getWidth();

        dragBetween(inViewport(0.5, 0.5), inViewport(0.5 + focal * Math.tan(Math.toRadians(15)), 0.55));
        assertThat(time().hour()).isCloseTo(13, within(0.05));
        assertThat(onUi(models.workspace::scene).sky().layers().get(0).source()).isEqualTo(SunDisc.DEFAULT);
    }

    @Test
    void theExportDialogWritesHoursAndWaitsForOnesThatItCanRead() {
        Path out = folder.resolve("day");
        open(Sky.of(SunDisc.DEFAULT).withTimeOfDay(TimeOfDay.DEFAULT), 0, 0);
        interact(() -> document()
                .edit(
                        "Target",
                        scene -> scene.withExports(
                                List.of(ExportTarget.DEFAULT.withOutput(out).withSize(16)))));
        clickOn("#export").clickOn("More settings");
        settle();
        clickOn("#hours").write("6:18", 0).clickOn("#confirm");
        settle();
        assertThat(out).doesNotExist();
        assertThat(lookup("#hours-note").queryLabeled().getText()).contains("FROM:TO:STEP");

        enter("#hours", "6:18:12");
        await("the export", () -> Files.exists(out) && !models.export.showing.get());
        assertThat(out.resolve("1800/px.png")).exists();
        assertThat(onUi(models.workspace::scene).exports().get(0).hours()).isEqualTo(Hours.parse("6:18:12"));
    }
}
