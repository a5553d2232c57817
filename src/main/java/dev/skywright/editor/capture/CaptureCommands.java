package dev.skywright.editor.capture;

import dev.skywright.editor.command.Commands;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Workspace;

/** The commands that bake a scene's objects into its sky. */
public record CaptureCommands(Workspace workspace, SceneCapture capture) {
    public void addTo(Commands commands) {
        commands.add(
                        "capture",
                        "Capture the scene into the sky",
                        "camera-outline",
                        () -> capture.bakeIntoSky(workspace.document(), false))
                .enabledWhen(workspace.when(state -> SceneList.LAYERS.hasRoom(state.scene())));
        commands.add(
                        "bake-backdrop",
                        "Bake the backdrop into the sky",
                        "image-filter-hdr",
                        () -> capture.bakeIntoSky(workspace.document(), true))
                .enabledWhen(workspace.when(
                        state -> state.scene().hasBackdrop() && SceneList.LAYERS.hasRoom(state.scene())));
    }
}
