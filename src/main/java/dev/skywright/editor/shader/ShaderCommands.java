package dev.skywright.editor.shader;

import dev.skywright.editor.command.Commands;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.widget.FileChoosers;
import java.util.List;
import javafx.beans.value.ObservableValue;

/** The commands for users' shaders. */
public record ShaderCommands(Workspace workspace, ShaderEdits edits, ShaderWatch watch, FileChoosers choosers) {
    public void addTo(Commands commands) {
        ObservableValue<Boolean> room = workspace.when(state -> SceneList.LAYERS.hasRoom(state.scene()));
        commands.add("new-shader", "New shader…", "code-braces", edits::create).enabledWhen(room);
        commands.add("add-shader", "Add a shader file…", "file-code-outline", () -> choosers.openFile(
                                "Add a GLSL file with mainCubemap")
                        .ifPresent(file -> edits.add(List.of(file))))
                .enabledWhen(room);
        commands.add("forget-shaders", "Forget the allowed shaders", "shield-off-outline", watch::forgetAll);
    }
}
