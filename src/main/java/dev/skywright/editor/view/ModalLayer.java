package dev.skywright.editor.view;

import dev.skywright.editor.model.Notices;
import dev.skywright.editor.model.Question;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows dialogs inside the window, over everything else, and keeps the keyboard in the topmost. */
public final class ModalLayer extends StackPane {
    private record Open(Node dialog, Runnable onEscape, @Nullable Node focusBefore) {}

    private final Deque<Open> open = new ArrayDeque<>();

    private final ObservableValue<Node> focusOwner = sceneProperty().flatMap(javafx.scene.Scene::focusOwnerProperty);

    public ModalLayer(ObjectProperty<Optional<Question>> question) {
        setId("modal");
        setVisible(false);
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB) {
                TabStops.cycle(open.element().dialog, key.isShiftDown() ? -1 : 1);
                key.consume();
            }
        });
        addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                open.element().onEscape.run();
            }
            // Anything else that got this far would trigger a menu's shortcut behind the dialog.
            if (key.getCode() != KeyCode.ENTER) {
                key.consume();
            }
        });
        focusOwner.addListener((property, before, owner) -> Platform.runLater(this::keepFocus));
        question.addListener((property, before, asked) -> {
            if (before.isPresent()) {
                hide();
            }
            Runnable withdraw = () -> question.set(Optional.empty());
            asked.ifPresent(text -> show(dialogFor(text, withdraw), withdraw));
        });
    }

    // Arrow keys, or a control that is disabled while it has the focus, can still send it to the window behind.
    private void keepFocus() {
        if (!open.isEmpty() && !TabStops.holdsFocus(this)) {
            focusFirst(open.element().dialog);
        }
    }

    public void show(Node dialog, Runnable onEscape) {
        if (dialog instanceof Region region) {
            region.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        }
        open.push(new Open(dialog, onEscape, getScene().getFocusOwner()));
        getChildren().setAll(dialog);
        setVisible(true);
        focusFirst(dialog);
    }

    public void hide() {
        Open closed = open.pop();
        getChildren().setAll(open.stream().limit(1).map(Open::dialog).toList());
        setVisible(!open.isEmpty());
        if (closed.focusBefore != null) {
            closed.focusBefore.requestFocus();
        }
    }

    private static void focusFirst(Node dialog) {
        dialog.lookupAll(".button").stream()
                .filter(node -> node instanceof Button button && button.isDefaultButton() && !button.isDisabled())
                .findFirst()
                .orElse(dialog)
                .requestFocus();
    }

    private static Node dialogFor(Question question, Runnable withdraw) {
        Label title = new Label(question.title());
        title.getStyleClass().add("title-4");
        Label text = new Label(question.text());
        text.setWrapText(true);
        boolean many = question.answers().size() > 2;
        Pane buttons = many ? new VBox() : new HBox();
        buttons.getStyleClass().add("dialog-buttons");
        buttons.getChildren().add(answer(new Notices.Offer("Cancel", () -> {}), withdraw));
        for (Notices.Offer offer : question.answers()) {
            Button button = answer(offer, withdraw);
            button.setDefaultButton(offer.equals(question.answers().get(0)));
            buttons.getChildren().add(many ? buttons.getChildren().size() - 1 : 1, button);
        }
        ScrollPane list = new ScrollPane(many ? buttons : null);
        list.setFitToWidth(true);
        list.setMaxHeight(380);
        VBox dialog = new VBox(title, text, many ? list : buttons);
        dialog.getStyleClass().addAll("dialog", "question");
        return dialog;
    }

    private static Button answer(Notices.Offer offer, Runnable withdraw) {
        Button button = new Button(offer.label());
        button.setMnemonicParsing(false);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setOnAction(event -> {
            withdraw.run();
            offer.action().run();
        });
        return button;
    }
}
