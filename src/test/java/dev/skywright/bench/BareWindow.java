package dev.skywright.bench;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The peer of {@link StartBench}: a green window with one button. */
public final class BareWindow {
    private BareWindow() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            StackPane root = new StackPane(new Button("Button"));
            root.setStyle("-fx-background-color: #00ff00");
            Stage stage = new Stage();
            stage.setScene(new Scene(root, 1280, 720));
            stage.show();
        });
    }
}
