package dev.skywright.editor.state;

import dev.skywright.editor.command.Command;
import dev.skywright.editor.command.Commands;
import dev.skywright.editor.form.Entry;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A button for each state, under the view while the scene has states. */
public final class StateBar extends VBox {
    private final StateEdits edits;
    private final FlowPane buttons = new FlowPane(4, 4);
    private final Entry name = new Entry();
    private final Label summary = new Label();

    public StateBar(StateEdits edits, Commands commands) {
        this.edits = edits;
        setId("state-bar");
        managedProperty().bind(visibleProperty());
        name.setId("state-name");
        name.setAccessibleText("Name of the state");
        name.setOnCommit(edits::rename);
        summary.setId("state-summary");
        summary.getStyleClass().add("text-muted");
        summary.setWrapText(true);
        summary.setMinHeight(USE_PREF_SIZE);
        Node add = commands.get(StateEdits.ADD).button("");
        Node remove = new Command("remove-state", "Remove this state", "delete-outline", edits::remove).button("");
        List.of(add, remove).forEach(button -> button.getStyleClass().add("flat"));
        buttons.setPrefWrapLength(0);
        HBox.setHgrow(buttons, Priority.ALWAYS);
        getChildren().addAll(new HBox(buttons, name, add, remove), summary);
        edits.workspace().watch(this::update);
    }

    private void update() {
        Scene scene = edits.workspace().scene();
        List<String> names = States.names(scene);
        setVisible(!names.isEmpty());
        if (!names.equals(buttons.getChildren().stream().map(Node::getUserData).toList())) {
            buttons.getChildren().setAll(names.stream().map(this::button).toList());
        }
        buttons.getChildren().forEach(button -> ((ToggleButton) button)
                .setSelected(scene.state().equals(button.getUserData())));
        if (!names.isEmpty()) {
            name.show(scene.state());
            summary.setText(
                    States.showsBase(scene)
                            ? "An edit here reaches every state that has no value of its own."
                            : "Edits stay in this state. Settings that differ from “%s” are marked: right-click one to revert or share it."
                                    .formatted(names.get(0)));
        }
    }

    private ToggleButton button(String state) {
        ToggleButton button = new ToggleButton(state);
        button.setMnemonicParsing(false);
        button.setUserData(state);
        button.setOnAction(click -> {
            edits.show(state);
            update();
        });
        return button;
    }
}
