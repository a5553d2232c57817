package dev.skywright.editor.view;

import dev.skywright.editor.model.Document;
import dev.skywright.editor.model.Notices;
import dev.skywright.editor.model.SceneActions;
import dev.skywright.editor.model.SceneList;
import dev.skywright.editor.model.Transforms;
import dev.skywright.editor.viewport.GizmoMode;
import dev.skywright.editor.viewport.Viewport;
import dev.skywright.render.SkyRecipe;
import dev.skywright.scene.Scene;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** The commands that add, arrange and animate the things in a scene. */
record SceneCommands(Commands commands, Actions actions, Viewport viewport) {
    void addAll() {
        addThings();
        addForSelection();
        addTools();
    }

    private void addThings() {
        SceneActions edits = actions.edits();
        for (Shape shape : List.of(Shape.BOX, Shape.SPHERE, Shape.PLANE, Shape.TORUS)) {
            commands.add(
                    "add-" + shape.key(),
                    "Add " + shape.key(),
                    Icons.of(shape),
                    () -> edits.addAhead(SceneObject.of(shape)));
        }
        commands.add("add-model", "Add a model…", Icons.of(Shape.MODEL), actions.imports()::chooseModel);
        Map.of("sun", Light.DEFAULT, "point", Light.POINT, "campfire", Light.CAMPFIRE)
                .forEach((id, light) -> commands.add(
                                "add-" + id,
                                "Add " + light.name().toLowerCase(Locale.ROOT),
                                Icons.of(light),
                                () -> edits.add(SceneList.LIGHTS, light))
                        .enabledWhen(scene(SceneList.LIGHTS::hasRoom)));
    }

    private void addForSelection() {
        SceneActions edits = actions.edits();
        Document document = actions.session().document();
        ObservableValue<Boolean> item =
                document.stateProperty().map(state -> state.selection().list().isPresent());
        commands.add("duplicate", "Duplicate", "content-duplicate", edits::duplicate)
                .keys("Shortcut+D")
                .enabledWhen(item);
        commands.add("hide", "Hide or show", "eye-off-outline", () -> edits.toggleVisible(document.selection()))
                .keys("H")
                .enabledWhen(item);
        commands.add(
                        "earlier",
                        "Draw earlier",
                        "arrange-send-backward",
                        () -> edits.reorder(
                                document.selection(), document.selection().index() - 1))
                .enabledWhen(item);
        commands.add(
                        "later",
                        "Draw later",
                        "arrange-bring-forward",
                        () -> edits.reorder(
                                document.selection(), document.selection().index() + 1))
                .enabledWhen(item);
        commands.add(
                        "frame",
                        "Frame the selection",
                        "image-filter-center-focus",
                        () -> edits.frameSelection(actions.assets().property().get()))
                .keys("F")
                .enabledWhen(document.stateProperty().map(state -> state.selection()
                        .in(state.scene())
                        .flatMap(Transforms::positionOf)
                        .isPresent()));
    }

    private void addTools() {
        addGizmo("move", "Move", "cursor-move", GizmoMode.MOVE).keys("G");
        addGizmo("rotate", "Rotate", "rotate-3d-variant", GizmoMode.ROTATE).keys("R");
        addGizmo("scale", "Scale", "resize", GizmoMode.SCALE).keys("T");
        commands.add(
                        "play",
                        "Play or pause",
                        "play-pause",
                        () -> viewport.playback.playing.set(!viewport.playback.playing.get()))
                .keys("P")
                .checkedWhen(viewport.playback.playing)
                .enabledWhen(scene(Scene::isAnimated));
        commands.add("rewind", "Back to time 0", "skip-previous", () -> viewport.playback.seconds.set(0));
        commands.add("capture", "Capture the scene into the sky", "camera-outline", () -> actions.capture()
                        .bakeIntoSky(false))
                .enabledWhen(scene(SceneList.LAYERS::hasRoom));
        commands.add("bake-backdrop", "Bake the backdrop into the sky", "image-filter-hdr", () -> actions.capture()
                        .bakeIntoSky(true))
                .enabledWhen(scene(scene -> scene.hasBackdrop() && SceneList.LAYERS.hasRoom(scene)));
        commands.add("balls", "Preview balls and lighting levels", "sphere", actions.edits()::togglePreviewBalls)
                .keys("M")
                .checkedWhen(scene(scene -> scene.rendering().previewBalls()));
        commands.add("copy-recipe", "Copy shader and GL state", "code-braces", this::copyRecipe);
    }

    private Command addGizmo(String id, String text, String icon, GizmoMode mode) {
        return commands.add(id, text, icon, () -> viewport.gizmoMode().set(mode))
                .checkedWhen(viewport.gizmoMode().isEqualTo(mode));
    }

    private void copyRecipe() {
        Scene scene = actions.session().document().scene();
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        SkyRecipe.of(scene.skyMethod(), scene.rendering().skyShape())));
        actions.session()
                .notices()
                .post(
                        "recipe",
                        Notices.Level.SUCCESS,
                        "Copied the shaders and GL calls for "
                                + scene.skyMethod().key() + ".");
    }

    private ObservableValue<Boolean> scene(Predicate<Scene> condition) {
        return actions.session().document().stateProperty().map(state -> condition.test(state.scene()));
    }
}
