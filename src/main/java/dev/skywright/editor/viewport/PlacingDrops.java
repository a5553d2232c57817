package dev.skywright.editor.viewport;

import dev.skywright.core.io.FileNames;
import dev.skywright.core.system.OperatingSystem;
import dev.skywright.editor.layers.LayerEdits;
import dev.skywright.image.codec.FileFormat;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;

/**
 * Decides whether one picture dragged over the view is placed there or replaces a face, and says which. A drag from
 * another program reports no keys, only its mode, so the switch is the system's keys for a link.
 */
public record PlacingDrops(Viewport viewport, LayerEdits sky) {
    private static final Set<String> PICTURES = FileFormat.plainPictureExtensions();
    private static final String KEYS = OperatingSystem.current().linkDragKeys();

    public void attach(Node node) {
        node.addEventFilter(DragEvent.DRAG_OVER, drag -> picture(drag).ifPresent(file -> hover(drag)));
        node.addEventFilter(DragEvent.DRAG_EXITED, drag -> viewport.hint.set(""));
        node.addEventFilter(DragEvent.DRAG_DROPPED, drop -> {
            viewport.hint.set("");
            picture(drop).filter(file -> places(drop)).ifPresent(file -> {
                sky.place(file, viewport.directionAt(drop.getX(), drop.getY()));
                drop.setDropCompleted(true);
                drop.consume();
            });
        });
    }

    private void hover(DragEvent drag) {
        String keys = (drag.getTransferMode() == TransferMode.LINK ? "Release " : "Hold ") + KEYS;
        String face = viewport.faceAt(drag.getX(), drag.getY()).side();
        if (places(drag)) {
            viewport.hint.set("Drop to place it here. " + keys + " to replace the face " + face + ".");
            viewport.dropTarget.set(Optional.empty());
            drag.acceptTransferModes(TransferMode.COPY, TransferMode.LINK);
            drag.consume();
        } else {
            viewport.hint.set("Drop to replace the face " + face + ". " + keys + " to place it here.");
        }
    }

    private boolean places(DragEvent drag) {
        return sky.placesDrops() != (drag.getTransferMode() == TransferMode.LINK);
    }

    private static Optional<Path> picture(DragEvent drag) {
        List<File> files = drag.getDragboard().hasFiles() ? drag.getDragboard().getFiles() : List.of();
        return files.stream()
                .map(File::toPath)
                .filter(file -> files.size() == 1 && PICTURES.contains(FileNames.extension(file)))
                .findFirst();
    }
}
