package dev.skywright.editor.view;

import dev.skywright.editor.form.Form;
import dev.skywright.editor.model.Document;
import dev.skywright.editor.model.Selection;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.settings.SkyLevel;
import javafx.scene.Node;

/** The choice of a lighting level over the viewport. It stays in sight for as long as the sky is not itself. */
public final class LevelPicker {
    private LevelPicker() {}

    public static void attach(Node pane, Document document) {
        Form form = new Form(
                pane,
                (label, change) -> document.edit(
                        label, scene -> Selection.RENDERING.replace(scene, change.apply(scene.rendering()))),
                reason -> {});
        pane.managedProperty().bind(pane.visibleProperty());
        document.watch(() -> {
            Rendering settings = document.scene().rendering();
            pane.setVisible(settings.previewBalls() || settings.skyLevel() != SkyLevel.SKY);
            form.show(settings);
        });
    }
}
