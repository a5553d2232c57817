package dev.skywright.editor.state;

import dev.skywright.editor.command.Commands;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.notice.Notices;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.Weather;
import java.util.stream.Stream;

/** Edits of the open scene's states. */
public record StateEdits(Workspace workspace, Notices notices) {
    public static final String ADD = "add-state";

    public void addTo(Commands commands) {
        commands.add(ADD, "Add a state, such as a weather", "weather-cloudy-arrow-right", this::add)
                .enabledWhen(workspace.when(state -> state.scene().states().size() < Scene.MAX_STATES));
    }

    /** A sky with an atmosphere first gets the usual kinds of weather. Any other new state is a copy of the shown one. */
    public void add() {
        workspace.document().edit("Add a state", scene -> Weather.nextFor(scene)
                .map(weather -> weather.addedTo(scene))
                .orElseGet(() -> States.adding(scene, freeName(scene))));
    }

    private static String freeName(Scene scene) {
        return Stream.iterate(Math.max(2, scene.states().size() + 1), number -> number + 1)
                .map(number -> "state " + number)
                .filter(free -> scene.states().stream().noneMatch(state -> state.isNamed(free)))
                .findFirst()
                .orElseThrow();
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
