package dev.skywright.editor.state;

import dev.skywright.editor.command.Commands;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.notice.Notices;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.state.SkyState;
import java.util.List;
import java.util.stream.Stream;

/** Edits of the open scene's states. */
public record StateEdits(Workspace workspace, Notices notices) {
    public static final String ADD = "add-state";

    /** New states take the first of these names that is free. */
    private static final List<String> USUAL_NAMES = List.of("overcast", "storm", "fog");

    public void addTo(Commands commands) {
        commands.add(ADD, "Add a state", "weather-cloudy-arrow-right", this::add)
                .enabledWhen(workspace.when(state -> state.scene().states().size() < Scene.MAX_STATES));
    }

    public void add() {
        List<SkyState> taken = workspace.scene().states();
        String name = Stream.concat(
                        USUAL_NAMES.stream(), Stream.iterate(2, n -> n + 1).map(n -> "state " + n))
                .filter(free -> taken.stream().noneMatch(state -> state.isNamed(free)))
                .findFirst()
                .orElseThrow();
        workspace.document().edit("Add a state", scene -> States.adding(scene, name));
    }

    public void show(String name) {
        workspace.finishTyping();
        workspace.document().edit("Show " + name, scene -> States.showing(scene, name));
    }

    public void rename(String name) {
        try {
            workspace.document().edit("Rename a state", scene -> States.renamed(scene, name));
        } catch (IllegalArgumentException refused) {
            notices.error("The state was not renamed: " + refused.getMessage() + ".");
        }
    }

    public void remove() {
        workspace.document().edit("Remove " + workspace.scene().state(), States::removed);
    }
}
