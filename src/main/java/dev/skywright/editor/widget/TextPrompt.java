package dev.skywright.editor.widget;

import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A dialog that asks for a name. */
public final class TextPrompt {
    private TextPrompt() {}

    public static void show(
            ModalLayer modal, String title, String explanation, String suggestion, Consumer<String> saved) {
        Label heading = new Label(title);
        heading.getStyleClass().add("title-4");
        TextField name = new TextField(suggestion);
        name.setId("prompt-text");
        name.setAccessibleText("Name");
        Label text = new Label(explanation);
        text.setWrapText(true);
        Button cancel = new Button("Cancel");
        Button save = new Button("Save");
        save.setDefaultButton(true);
        save.disableProperty().bind(name.textProperty().map(String::isBlank));
        HBox buttons = new HBox(cancel, save);
        buttons.getStyleClass().add("dialog-buttons");
        VBox dialog = new VBox(heading, name, text, buttons);
        dialog.getStyleClass().addAll("dialog", "question");
        Runnable close = modal.show(dialog, cancel::fire);
        cancel.setOnAction(event -> close.run());
        save.setOnAction(event -> {
            close.run();
            saved.accept(name.getText());
        });
        name.requestFocus();
        name.selectAll();
    }
}
