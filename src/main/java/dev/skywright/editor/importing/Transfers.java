package dev.skywright.editor.importing;

import dev.skywright.cube.Face;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import org.jspecify.annotations.Nullable;

/** What comes in from other programs, by a drop or the clipboard. */
public final class Transfers {
    private Transfers() {}

    /**
     * Lets a node take drops.
     *
     * @param faceAt the face under a drag, if any
     * @param highlight told which face would take the drop, and nothing once the drag has left
     */
    public static void acceptDrops(
            Node node,
            Function<DragEvent, Optional<Face>> faceAt,
            Consumer<Optional<Face>> highlight,
            Importing imports) {
        node.addEventHandler(DragEvent.DRAG_OVER, drag -> {
            if (drag.getDragboard().hasFiles() || ClipboardPixels.areOn(drag.getDragboard())) {
                drag.acceptTransferModes(TransferMode.COPY, TransferMode.LINK);
                highlight.accept(faceAt.apply(drag));
                drag.consume();
            }
        });
        node.addEventHandler(DragEvent.DRAG_EXITED, drag -> highlight.accept(Optional.empty()));
        node.addEventHandler(DragEvent.DRAG_DROPPED, drop -> {
            highlight.accept(Optional.empty());
            drop.setDropCompleted(
                    deliver(drop.getDragboard(), faceAt.apply(drop).orElse(null), imports));
            drop.consume();
        });
    }

    /** Imports what the board holds, and says whether it held anything of use. */
    static boolean deliver(Clipboard board, @Nullable Face face, Importing imports) {
        List<Path> paths =
                board.hasFiles() ? board.getFiles().stream().map(File::toPath).toList() : List.of();
        Image picture = paths.isEmpty() ? ClipboardPixels.read(board) : null;
        if (picture != null) {
            imports.takePixels(() -> ClipboardPixels.toImage(picture), face == null ? Face.PZ : face);
            return true;
        }
        if (paths.isEmpty() && board.hasString()) {
            paths = board.getString()
                    .lines()
                    .flatMap(line -> asPath(line).stream())
                    .toList();
        }
        if (!paths.isEmpty()) {
            imports.take(paths, face);
        }
        return !paths.isEmpty();
    }

    /** A line of copied text as a local path, if it is one. */
    private static Optional<Path> asPath(String line) {
        String text = line.strip().replaceAll("^\"|\"$", "");
        try {
            return Optional.of(text.startsWith("file:") ? Path.of(URI.create(text)) : Path.of(text))
                    .filter(Path::isAbsolute);
        } catch (IllegalArgumentException notAPath) {
            return Optional.empty();
        }
    }
}
