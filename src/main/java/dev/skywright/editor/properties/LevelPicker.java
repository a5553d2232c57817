package dev.skywright.editor.properties;

import dev.skywright.editor.document.Selection;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.form.Form;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.settings.SkyLevel;
import javafx.scene.Node;

/** The choice of a lighting level over the viewport. It stays in sight for as long as the sky is not itself. */
public final class LevelPicker {
    private LevelPicker() {}

    public static void attach(Node pane, Workspace workspace) {
        Form form = new Form(
                pane,
                (label, change) ->
                        workspace.document().edit(label, scene -> Selection.Fixed.RENDERING.editRecord(scene, change)),
                reason -> {});
        pane.managedProperty().bind(pane.visibleProperty());
        workspace.watch(() -> {
            Rendering settings = workspace.scene().rendering();
            pane.setVisible(settings.previewBalls() || settings.skyLevel() != SkyLevel.SKY);
            form.show(settings);
        });
    }
}
