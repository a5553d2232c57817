package dev.skywright.editor.state;

import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.document.Workspace;
import dev.skywright.json.FieldPath;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.state.SkySettings;
import java.util.function.UnaryOperator;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;

/** Marks the controls of the settings that the shown state overrides, and gives them a menu to revert or share one. */
public final class OverrideMarks {
    public static final PseudoClass OVERRIDDEN = PseudoClass.getPseudoClass("overridden");

    private OverrideMarks() {}

    /** The key of a field in the pane of a selection. Only the sky and its layers have keys that a state may hold. */
    public static String keyOf(Selection selection, FieldPath field) {
        String path = String.join(".", field.names());
        if (selection instanceof Selection.OfItem<?> item && item.list().equals(SceneList.LAYERS)) {
            return SkySettings.prefixOf(item.id()) + path;
        }
        return selection == Selection.Fixed.SKY ? path.replaceFirst("^sky\\.", "") : "";
    }

    public static void mark(Node control, String key, Workspace workspace) {
        boolean overridden = States.overrides(workspace.scene()).contains(key);
        control.pseudoClassStateChanged(OVERRIDDEN, overridden);
        control.setOnContextMenuRequested(
                !overridden
                        ? null
                        : request -> {
                            String base = States.names(workspace.scene()).get(0);
                            new ContextMenu(
                                            item(
                                                    "Use the value of “" + base + "”",
                                                    workspace,
                                                    scene -> States.reverted(scene, key)),
                                            item(
                                                    "Use this value in every state",
                                                    workspace,
                                                    scene -> States.shared(scene, key)))
                                    .show(control.getScene().getWindow(), request.getScreenX(), request.getScreenY());
                            request.consume();
                        });
    }

    private static MenuItem item(String label, Workspace workspace, UnaryOperator<Scene> change) {
        MenuItem item = new MenuItem(label);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> workspace.document().edit(label, change));
        return item;
    }
}
