package dev.skywright.editor.form;

import java.util.Locale;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Lets the first letters of an item choose it in a combo box. */
final class TypeAhead<T> {
    private static final long PAUSE_MILLIS = 1000;

    private final ComboBox<T> box;
    private String typed = "";
    private long lastKey;

    private TypeAhead(ComboBox<T> box) {
        this.box = box;
    }

    static <T> void attach(ComboBox<T> box) {
        TypeAhead<T> typing = new TypeAhead<>(box);
        // A press is taken, and not the typed character, or the letter would also be a shortcut of the window.
        box.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (!key.isShortcutDown() && !key.isAltDown() && key.getText().matches("[\\p{L}\\p{N}]")) {
                typing.take(key.getText());
                key.consume();
            } else if (key.getCode() == KeyCode.SPACE && typing.isUnderWay()) {
                key.consume();
            }
        });
    }

    private boolean isUnderWay() {
        return System.currentTimeMillis() - lastKey < PAUSE_MILLIS;
    }

    private void take(String letter) {
        typed = (isUnderWay() ? typed : "") + letter.toLowerCase(Locale.ROOT);
        lastKey = System.currentTimeMillis();
        IntStream.range(0, box.getItems().size())
                .filter(index -> box.getConverter()
                        .toString(box.getItems().get(index))
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}]", "")
                        .startsWith(typed))
                .findFirst()
                .ifPresent(index -> {
                    box.getSelectionModel().select(index);
                    if (box.getSkin() instanceof ComboBoxListViewSkin<?> skin
                            && skin.getPopupContent() instanceof ListView<?> list) {
                        list.scrollTo(index);
                    }
                });
    }
}
