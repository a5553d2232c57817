package dev.skywright.editor.stage;

import dev.skywright.editor.command.Commands;
import dev.skywright.editor.command.MenuEntry;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.notice.Notices;
import dev.skywright.render.SkyRecipe;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** The commands that add and arrange the things in a scene. */
public record StageCommands(Workspace workspace, ObservableValue<Assets> assets, Notices notices) {
    public static final MenuEntry ADD_OBJECTS = MenuEntry.submenu(
            "object-menu",
            "Add an object",
            "cube-outline",
            MenuEntry.items("add-box", "add-sphere", "add-plane", "add-torus", "add-model"));
    public static final MenuEntry ADD_LIGHTS = MenuEntry.submenu(
            "light-menu", "Add a light", "lightbulb-outline", MenuEntry.items("add-sun", "add-point", "add-campfire"));

    public void addTo(Commands commands) {
        for (Shape shape : List.of(Shape.BOX, Shape.SPHERE, Shape.PLANE, Shape.TORUS)) {
            commands.add("add-" + shape.key(), "Add " + shape.key(), ItemIcons.of(shape), () -> edits().addAhead(
                            SceneObject.of(shape)));
        }
        Map.of("sun", Light.DEFAULT, "point", Light.POINT, "campfire", Light.CAMPFIRE)
                .forEach((id, light) -> commands.add(
                                "add-" + id,
                                "Add " + light.name().toLowerCase(Locale.ROOT),
                                ItemIcons.of(light),
                                () -> edits().add(SceneList.LIGHTS, light))
                        .enabledWhen(workspace.when(state -> SceneList.LIGHTS.hasRoom(state.scene()))));
        addForSelection(commands);
        commands.add("balls", "Preview balls and lighting levels", "sphere", () -> edits().togglePreviewBalls())
                .keys("M")
                .checkedWhen(workspace.when(state -> state.scene().rendering().previewBalls()));
        commands.add("copy-recipe", "Copy shader and GL state", "code-braces", this::copyRecipe);
    }

    private void addForSelection(Commands commands) {
        ObservableValue<Boolean> item =
                workspace.when(state -> !state.selection().items().isEmpty());
        commands.add("cut", "Cut", "content-cut", () -> new ItemClipboard(workspace.document()).cut())
                .keys("Shortcut+X")
                .enabledWhen(item);
        commands.add("copy", "Copy", "content-copy", () -> new ItemClipboard(workspace.document()).copy())
                .keys("Shortcut+C")
                .enabledWhen(item);
        commands.add("delete", "Delete", "delete-outline", () -> edits().delete("Delete"))
                .keys("Delete")
                .enabledWhen(workspace.when(state -> !(state.selection() instanceof Selection.Fixed)
                        && state.selection().recordIn(state.scene()).isPresent()));
        commands.add("duplicate", "Duplicate", "content-duplicate", () -> edits().duplicate())
                .keys("Shortcut+D")
                .enabledWhen(item);
        commands.add("hide", "Hide or show", "eye-off-outline", () -> edits().toggleVisible(workspace.selection()))
                .keys("H")
                .enabledWhen(item);
        commands.add("move-up", "Move up", "arrow-up", () -> edits().shift(true))
                .keys("Shortcut+Up")
                .enabledWhen(item);
        commands.add("move-down", "Move down", "arrow-down", () -> edits().shift(false))
                .keys("Shortcut+Down")
                .enabledWhen(item);
        commands.add("frame", "Frame the selection", "image-filter-center-focus", () -> edits().frameSelection(
                                assets.getValue()))
                .keys("F")
                .enabledWhen(workspace.when(ItemEdits::canFrame));
    }

    private ItemEdits edits() {
        return new ItemEdits(workspace.document());
    }

    private void copyRecipe() {
        Scene scene = workspace.scene();
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        SkyRecipe.of(scene.skyMethod(), scene.rendering().skyShape())));
        notices.post(
                "recipe",
                Notices.Level.SUCCESS,
                "Copied the shaders and GL calls for " + scene.skyMethod().key() + ".");
    }
}
