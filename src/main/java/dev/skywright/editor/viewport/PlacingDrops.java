package dev.skywright.editor.viewport;

import dev.skywright.bake.grade.CubeFile;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.system.OperatingSystem;
import dev.skywright.editor.layers.LayerEdits;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.scene.stage.SceneObject;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import org.joml.Vector3dc;

/**
 * Decides whether one picture dragged over the view is placed there or replaces a face, and says which. A drag from
 * another program reports no keys, only its mode, so the switch is the system's keys for a link. A model stands where it is dropped.
 */
public record PlacingDrops(
        Viewport viewport,
        LayerEdits sky,
        BiConsumer<List<Path>, Vector3dc> addModels,
        BiConsumer<Path, Runnable> takeSkyOrPlace) {
    private static final Set<String> PICTURES = FileFormat.plainPictureExtensions();
    private static final String KEYS = OperatingSystem.current().linkDragKeys();

    public void attach(Node node) {
        node.addEventFilter(DragEvent.DRAG_OVER, drag -> {
            picture(drag).ifPresent(file -> hover(drag));
            if (hasModel(drag)) {
                accept(drag, "Drop to stand it here.");
            } else if (filesOf(drag).size() == 1
                    && CubeFile.isNamedSo(filesOf(drag).get(0))) {
                accept(drag, "Drop to grade the sky with it.");
            }
        });
        node.addEventFilter(DragEvent.DRAG_EXITED, drag -> viewport.hint.set(""));
        node.addEventFilter(DragEvent.DRAG_DROPPED, drop -> {
            viewport.hint.set("");
            if (hasModel(drop)) {
                addModels.accept(filesOf(drop), viewport.groundAt(drop.getX(), drop.getY()));
                drop.setDropCompleted(true);
                drop.consume();
            }
            picture(drop).filter(file -> places(drop)).ifPresent(file -> {
                Vector3dc direction = viewport.directionAt(drop.getX(), drop.getY());
                Runnable place = () -> sky.place(file, direction);
                if (sky.placesDrops()) {
                    takeSkyOrPlace.accept(file, place);
                } else {
                    place.run();
                }
                drop.setDropCompleted(true);
                drop.consume();
            });
        });
    }

    private void hover(DragEvent drag) {
        String keys = (drag.getTransferMode() == TransferMode.LINK ? "Release " : "Hold ") + KEYS;
        String face = viewport.faceAt(drag.getX(), drag.getY()).side();
        if (places(drag)) {
            accept(
                    drag,
                    (sky.placesDrops()
                                    ? "Drop a whole sky to import it, or a picture to place it here. "
                                    : "Drop to place it here. ")
                            + keys + " to replace the face " + face + ".");
        } else {
            viewport.hint.set("Drop to replace the face " + face + ". " + keys + " to place it here.");
        }
    }

    private boolean places(DragEvent drag) {
        return sky.placesDrops() != (drag.getTransferMode() == TransferMode.LINK);
    }

    /** Keeps the drag from those who would mark a face for it. */
    private void accept(DragEvent drag, String hint) {
        viewport.hint.set(hint);
        viewport.dropTarget.set(Optional.empty());
        drag.acceptTransferModes(TransferMode.COPY, TransferMode.LINK);
        drag.consume();
    }

    private static List<Path> filesOf(DragEvent drag) {
        return drag.getDragboard().hasFiles()
                ? drag.getDragboard().getFiles().stream().map(File::toPath).toList()
                : List.of();
    }

    private static boolean hasModel(DragEvent drag) {
        return filesOf(drag).stream().anyMatch(SceneObject::isModelFile);
    }

    private static Optional<Path> picture(DragEvent drag) {
        List<Path> files = filesOf(drag);
        return files.stream()
                .filter(file -> files.size() == 1 && PICTURES.contains(FileNames.extension(file)))
                .findFirst();
    }
}
