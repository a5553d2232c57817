package dev.skywright.editor.stage;

import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.Fragment;
import dev.skywright.editor.document.Selection;
import dev.skywright.scene.io.NetworkShares;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.sky.Clock;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** Copies layers, objects and lights as the text of a scene, so that another window, or a text editor, can take them. */
public record ItemClipboard(Document document) {
    public void copy() {
        String text = SceneFile.toText(
                Fragment.of(document.scene(), document.selection()).content());
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    public void cut() {
        copy();
        new ItemEdits(document).delete("Cut");
    }

    /** Says whether the clipboard held a scene. */
    public boolean paste() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text == null || !SceneFile.isSceneText(text)) {
            return false;
        }
        Selection after = document.selection();
        // The user has followed the shares that this scene reads already, so the copies may read them too.
        List<Predicate<String>> followed = Relinker.files(document.scene()).stream()
                .map(NetworkShares::holding)
                .toList();
        document.jobs()
                .startInOrder(
                        "Pasting",
                        progress -> NetworkShares.follow(SceneFile.fromText(text), share -> followed.stream()
                                .anyMatch(holds -> holds.test(share))),
                        copied -> document.add(
                                "Paste", new Fragment(copied.withSky(Clock.stopped(copied.sky()))), after));
        return true;
    }
}
