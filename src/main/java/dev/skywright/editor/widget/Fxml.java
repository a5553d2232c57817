package dev.skywright.editor.widget;

import dev.skywright.core.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Loads the layouts under resources/editor. */
public final class Fxml {
    private Fxml() {}

    public static Node load(String name, @Nullable Object controller) {
        FXMLLoader loader = new FXMLLoader(Resources.url("editor/" + name + ".fxml"));
        loader.setController(controller);
        try {
            return loader.load();
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
