package dev.skywright.editor.widget;

import javafx.scene.control.Labeled;
import org.kordamp.ikonli.javafx.FontIcon;

/** Icons by their Material Design names. */
public final class Icons {
    private Icons() {}

    public static FontIcon of(String name) {
        return new FontIcon(literal(name));
    }

    public static void change(Labeled control, String name) {
        ((FontIcon) control.getGraphic()).setIconLiteral(literal(name));
    }

    private static String literal(String name) {
        return "mdi2" + name.charAt(0) + "-" + name;
    }
}
