package dev.skywright.editor.form;

import dev.skywright.core.io.FileNames;
import dev.skywright.json.Field;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.NamedArg;
import javafx.scene.control.Button;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** A file that can be chosen or taken away. */
public final class FileField extends FormField {
    private final Button choose = new Button();
    private final Button clear = new Button("", new FontIcon("mdi2c-close"));

    public FileField(@NamedArg("label") String label, @NamedArg("key") String key) {
        super(label, key);
        choose.setMnemonicParsing(false);
        clear.getStyleClass().addAll("button-icon", "flat");
        clear.setOnAction(event -> edited(null));
        clear.managedProperty().bind(clear.visibleProperty());
        addMain(choose);
        addPart(clear);
        clear.setAccessibleText("Remove " + label);
    }

    /** {@code chooser} gets a title, and where to hand the chosen file. */
    public void setChooser(BiConsumer<String, Consumer<Path>> chooser) {
        choose.setOnAction(event -> chooser.accept(label(), this::edited));
    }

    @Override
    void display(Field described, @Nullable Object value) {
        choose.setText(value instanceof Path file ? FileNames.name(file) : "Choose…");
        clear.setVisible(value != null && !described.required());
    }
}
