package dev.skywright.editor.viewport;

import dev.skywright.editor.model.Document;
import dev.skywright.editor.model.SceneList;
import dev.skywright.editor.model.SkyActions;
import dev.skywright.scene.sky.Sky;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.joml.Vector3dc;

/** Lets the mouse drag the selected layer's sun, moon or placed image. */
final class SkyHandleDrag {
    private record Grip(SkyHandle handle, SkyHandle.Part part, Vector3dc from) {}

    private final Viewport viewport;
    private final Document document;
    private Optional<Grip> grip = Optional.empty();

    SkyHandleDrag(Viewport viewport, Document document, SkyActions sky) {
        this.viewport = viewport;
        this.document = document;
        viewport.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
            boolean plain = press.getButton() == MouseButton.PRIMARY && !press.isAltDown() && !press.isShiftDown();
            grip = gripAt(press.getX(), press.getY()).filter(found -> plain && isSelected(found.handle.layer()));
        });
        viewport.addEventFilter(MouseEvent.MOUSE_DRAGGED, drag -> grip.filter(held -> isSelected(held.handle.layer()))
                .ifPresent(held -> {
                    String verb =
                            switch (held.part) {
                                case MOVE -> "Move";
                                case SCALE -> "Scale";
                                case TURN -> "Turn";
                            };
                    sky.adjust(
                            verb,
                            held.handle.layer(),
                            held.handle.dragged(held.part, held.from, viewport.directionAt(drag.getX(), drag.getY())));
                    drag.consume();
                }));
    }

    /** The layer whose sun, moon or image is under a point: the selected one, else the nearest. */
    Optional<Integer> layerAt(double x, double y) {
        return gripAt(x, y).map(found -> found.handle.layer());
    }

    private boolean isSelected(int layer) {
        return document.selection().equals(SceneList.LAYERS.select(layer));
    }

    private Optional<Grip> gripAt(double x, double y) {
        Sky sky = document.scene().sky();
        Vector3dc shown = viewport.directionAt(x, y);
        return IntStream.range(0, sky.layers().size())
                .boxed()
                .flatMap(layer -> SkyHandle.of(sky, layer).stream())
                .flatMap(handle -> handle
                        .partAt(viewport.lens(), shown, isSelected(handle.layer()))
                        .map(part -> new Grip(handle, part, shown))
                        .stream())
                .reduce((farther, nearer) -> isSelected(farther.handle.layer()) ? farther : nearer);
    }
}
