package dev.skywright.editor.preferences;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.SplitPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Opens the window where it was last, and remembers where it is when it closes. */
public record WindowPlacement(Stage stage, PreferenceStore preferences, SplitPane columns, SplitPane rows) {
    private static final double MIN_WIDTH = 1000;
    private static final double MIN_HEIGHT = 620;

    /** Some window managers ignore the size asked for, so it is checked afterwards. */
    public void show() {
        Optional<WindowLayout> last = lastLayout();
        Rectangle2D place = lastPlace();
        stage.setMinWidth(Math.min(MIN_WIDTH, centred().getWidth()));
        stage.setMinHeight(Math.min(MIN_HEIGHT, centred().getHeight()));
        stage.setX(place.getMinX());
        stage.setY(place.getMinY());
        stage.setWidth(place.getWidth());
        stage.setHeight(place.getHeight());
        stage.show();
        last.ifPresent(layout -> {
            stage.setMaximized(layout.maximized());
            sizePanels(layout);
        });
        PauseTransition settle = new PauseTransition(Duration.millis(400));
        settle.setOnFinished(event -> {
            if (stage.getWidth() <= stage.getMinWidth() || stage.getHeight() <= stage.getMinHeight()) {
                stage.setWidth(place.getWidth());
                stage.setHeight(place.getHeight());
            }
            last.ifPresent(this::sizePanels);
        });
        settle.play();
    }

    public void remember() {
        // A maximised window keeps the place that it goes back to.
        Rectangle2D place = stage.isMaximized()
                ? lastPlace()
                : new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
        WindowLayout layout = new WindowLayout(
                place.getMinX(),
                place.getMinY(),
                place.getWidth(),
                place.getHeight(),
                stage.isMaximized(),
                columns.getDividerPositions()[0] * columns.getWidth(),
                (1 - columns.getDividerPositions()[1]) * columns.getWidth(),
                (1 - rows.getDividerPositions()[0]) * rows.getHeight());
        preferences.change(now -> now.withWindow(layout));
    }

    private Optional<WindowLayout> lastLayout() {
        return Optional.ofNullable(preferences.get().window());
    }

    private Rectangle2D lastPlace() {
        return lastLayout().flatMap(WindowPlacement::onSomeScreen).orElseGet(WindowPlacement::centred);
    }

    private void sizePanels(WindowLayout layout) {
        columns.setDividerPositions(
                layout.outliner() / columns.getWidth(), 1 - layout.properties() / columns.getWidth());
        rows.setDividerPositions(1 - layout.cross() / rows.getHeight());
    }

    /** Moved and shrunk until it is all on the screen that its middle is on. That screen may be gone. */
    private static Optional<Rectangle2D> onSomeScreen(WindowLayout layout) {
        return Screen.getScreensForRectangle(layout.x() + layout.width() / 2, layout.y() + layout.height() / 2, 1, 1)
                .stream()
                .findFirst()
                .map(Screen::getVisualBounds)
                .map(screen -> {
                    double width = Math.min(layout.width(), screen.getWidth());
                    double height = Math.min(layout.height(), screen.getHeight());
                    return new Rectangle2D(
                            Math.max(screen.getMinX(), Math.min(layout.x(), screen.getMaxX() - width)),
                            Math.max(screen.getMinY(), Math.min(layout.y(), screen.getMaxY() - height)),
                            width,
                            height);
                });
    }

    private static Rectangle2D centred() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(1440, screen.getWidth());
        double height = Math.min(900, screen.getHeight());
        return new Rectangle2D(
                screen.getMinX() + (screen.getWidth() - width) / 2,
                screen.getMinY() + (screen.getHeight() - height) / 2,
                width,
                height);
    }
}
