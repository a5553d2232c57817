package dev.skywright.editor.notice;

import dev.skywright.editor.widget.ModalLayer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;

/** Shows each question in its turn. */
public final class QuestionDialog {
    private static final double TALLEST_LIST = 380;

    private final Questions questions;
    private Runnable close = () -> {};

    public QuestionDialog(Questions questions, ModalLayer modal) {
        this.questions = questions;
        questions.shownProperty().subscribe(shown -> {
            close.run();
            shown.ifPresent(question -> close = modal.show(dialogFor(question), questions::dismiss));
        });
    }

    private Node dialogFor(Question question) {
        Label title = new Label(question.title());
        title.getStyleClass().add("title-4");
        Label text = new Label(question.text());
        text.setWrapText(true);
        List<Button> answers =
                new ArrayList<>(question.answers().stream().map(this::button).toList());
        answers.get(0).setDefaultButton(true);
        boolean many = answers.size() > 2;
        answers.add(button(new Offer("Cancel", () -> {})));
        if (!many) {
            Collections.reverse(answers);
        }
        Pane buttons = many ? new VBox() : new HBox();
        buttons.getStyleClass().add("dialog-buttons");
        buttons.getChildren().setAll(answers);
        VBox dialog = new VBox(title, text, many ? scrolling(buttons) : buttons);
        dialog.getStyleClass().addAll("dialog", "question");
        return dialog;
    }

    private static Node scrolling(Node buttons) {
        ScrollPane list = new ScrollPane(buttons);
        list.setFitToWidth(true);
        list.setMaxHeight(TALLEST_LIST);
        return list;
    }

    private Button button(Offer offer) {
        Button button = new Button(offer.label());
        button.setMnemonicParsing(false);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setOnAction(event -> questions.answer(offer));
        return button;
    }
}
