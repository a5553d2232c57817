package dev.skywright.editor.repair;

import static dev.skywright.editor.command.MenuEntry.SEPARATOR;
import static dev.skywright.editor.command.MenuEntry.items;

import dev.skywright.editor.command.Command;
import dev.skywright.editor.command.Commands;
import dev.skywright.editor.command.MenuEntry;
import dev.skywright.editor.document.RepairTargets;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.preview.SkyPreview;
import dev.skywright.editor.viewport.Viewport;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.repair.Repairs;
import java.util.Optional;

/** The commands of the Repair menu. */
public record RepairCommands(
        Workspace workspace,
        BrushTool brush,
        SkyReplacing skies,
        ViewEditing views,
        SkyPreview preview,
        Viewport viewport) {
    public static MenuEntry[] menu() {
        return new MenuEntry[] {
            items("heal", "fill", "restore-sun"),
            SEPARATOR,
            items("brush-remove", "brush-clone", "clear-retouches"),
            SEPARATOR,
            items("brush-hide", "brush-show", "clear-mask-strokes"),
            SEPARATOR,
            items("brush-paint", "brush-erase"),
            SEPARATOR,
            items("replace-sky", "clear-skyline"),
            SEPARATOR,
            items("edit-view", "open-picture"),
            SEPARATOR,
            items("before")
        };
    }

    public void addTo(Commands commands) {
        addTool(commands, "brush-remove", "Remove brush", "eraser", BrushKind.REMOVE)
                .keys("J");
        addTool(commands, "brush-clone", "Clone brush", "stamper", BrushKind.CLONE)
                .keys("C");
        addTool(commands, "brush-hide", "Mask brush: hide", "brush-off", BrushKind.HIDE)
                .keys("K");
        addTool(commands, "brush-show", "Mask brush: show", "brush", BrushKind.SHOW)
                .keys("U");
        addTool(commands, "brush-paint", "Paint brush", "brush-variant", BrushKind.PAINT);
        addTool(commands, "brush-erase", "Paint eraser", "eraser-variant", BrushKind.ERASE);
        addTool(commands, "replace-sky", "Replace the sky", "image-filter-hdr", BrushKind.SKYLINE);
        commands.add("fill", "Fill gaps", "format-color-fill", () -> RepairTargets.images(workspace.state())
                        .ifPresent(layer -> RepairEdits.fill(
                                workspace.document(), layer.id(), !repairs().fill())))
                .checkedWhen(workspace.when(state -> repairs().fill()))
                .enabledWhen(workspace.when(state -> RepairTargets.images(state).isPresent()));
        addClearing(commands);
        commands.add(
                        "edit-view",
                        "Edit this view elsewhere",
                        "image-edit-outline",
                        () -> views.writeView(viewport.getWidth() / Math.max(1, viewport.getHeight())))
                .enabledWhen(workspace.when(
                        state -> !state.scene().sky().isEmpty() && SceneList.LAYERS.hasRoom(state.scene())));
        commands.add("open-picture", "Open the placed image elsewhere", "open-in-new", views::openSelected)
                .enabledWhen(workspace.when(state -> views.selectedPicture().isPresent()));
        commands.add(
                        "before",
                        "Show the sky before its repairs",
                        "compare",
                        () -> preview.showUnrepaired(
                                !preview.unrepairedProperty().get()))
                .keys("Back Slash")
                .checkedWhen(preview.unrepairedProperty());
    }

    private void addClearing(Commands commands) {
        commands.add("clear-retouches", "Clear the remove and clone strokes", "broom", () -> RepairTargets.images(
                                workspace.state())
                        .ifPresent(layer -> RepairEdits.clearRetouches(workspace.document(), layer.id())))
                .enabledWhen(workspace.when(state -> !repairs().retouches().isEmpty()));
        commands.add("clear-mask-strokes", "Clear the mask strokes", "broom", () -> RepairTargets.any(workspace.state())
                        .ifPresent(layer -> RepairEdits.clearMaskStrokes(workspace.document(), layer.id())))
                .enabledWhen(workspace.when(state -> RepairTargets.any(state)
                        .filter(layer -> !layer.mask().strokes().isEmpty())
                        .isPresent()));
        commands.add("clear-skyline", "Bring the photograph's sky back", "broom", skies::clear)
                .enabledWhen(workspace.when(state -> RepairTargets.images(state)
                        .filter(layer -> layer.mask().skyline() != null)
                        .isPresent()));
    }

    private Repairs repairs() {
        return RepairTargets.images(workspace.state())
                .map(layer -> ((ImageSource) layer.source()).repairs())
                .orElse(Repairs.DEFAULT);
    }

    /** Choosing the tool that is in hand puts it down. */
    private Command addTool(Commands commands, String id, String text, String icon, BrushKind kind) {
        return commands.add(id, text, icon, () -> {
                    if (brush.kindProperty().get().equals(Optional.of(kind))) {
                        brush.putDown();
                    } else {
                        brush.pick(kind);
                        viewport.requestFocus();
                    }
                })
                .checkedWhen(brush.kindProperty().isEqualTo(Optional.of(kind)))
                .enabledWhen(workspace.when(state ->
                        !state.scene().sky().isEmpty() && kind.targetIn(state).isPresent()));
    }
}
