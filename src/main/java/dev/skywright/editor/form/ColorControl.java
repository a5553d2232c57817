package dev.skywright.editor.form;

import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Swatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** Edits one colour: its picker, more of them for dusk and night under a clock, its hex value, and the palette's menu. */
public final class ColorControl extends HBox {
    private final String name;
    private final Consumer<Rgb> onEdit;
    private final ColorPicker day = picker("Day");
    private final ColorPicker dusk = picker("Dusk");
    private final ColorPicker night = picker("Night");
    private final Entry text = new Entry();
    private final MenuButton menu = new MenuButton("", new FontIcon("mdi2p-palette-outline"));
    private Rgb color = Rgb.WHITE;
    private @Nullable ColorChoices choices;
    private boolean showing;

    /** The parts that are shown besides the pickers. */
    public enum Part {
        TEXT,
        PALETTE_MENU
    }

    /** {@code name} is the setting's, and is proposed for a new colour of the palette. */
    public ColorControl(String name, Set<Part> parts, Consumer<Rgb> onEdit) {
        this.name = name;
        this.onEdit = onEdit;
        getStyleClass().add("colour-control");
        day.setAccessibleText(name);
        day.setOnAction(chosen -> edit(withDay(bitsOf(day))));
        dusk.setOnAction(chosen -> edit(Rgb.timed(color.bits(), bitsOf(dusk), color.night())));
        night.setOnAction(chosen -> edit(Rgb.timed(color.bits(), color.dusk(), bitsOf(night))));
        text.setOnCommit(this::typed);
        text.setAccessibleText(name + " as text");
        text.setPrefWidth(0);
        setHgrow(text, Priority.ALWAYS);
        menu.setAccessibleText(name + " from the palette");
        menu.setTooltip(new Tooltip("Follow a colour of the palette"));
        menu.getStyleClass().addAll("button-icon", "flat", "no-arrow");
        getChildren().addAll(day, dusk, night);
        if (parts.contains(Part.TEXT)) {
            getChildren().add(text);
        }
        if (parts.contains(Part.PALETTE_MENU)) {
            getChildren().add(menu);
        }
        List.of(dusk, night, menu).forEach(part -> part.managedProperty().bind(part.visibleProperty()));
    }

    private ColorPicker picker(String time) {
        ColorPicker picker = new ColorPicker();
        picker.getStyleClass().add("swatch");
        picker.setAccessibleText(time);
        return picker;
    }

    private static int bitsOf(ColorPicker picker) {
        Color value = picker.getValue();
        return channel(value.getRed()) << 16 | channel(value.getGreen()) << 8 | channel(value.getBlue());
    }

    private static int channel(double value) {
        return (int) Math.round(255 * value);
    }

    static Color paint(int bits) {
        return Color.web(new Rgb(bits).hex());
    }

    private Rgb withDay(int bits) {
        return color.isTimed() ? Rgb.timed(bits, color.dusk(), color.night()) : new Rgb(bits);
    }

    private void edit(Rgb changed) {
        if (!showing) {
            onEdit.accept(changed);
        }
    }

    private void typed(String given) {
        String bare = given.strip().replaceFirst("^@", "");
        Optional<Swatch> named = Optional.ofNullable(choices).flatMap(offered -> offered.find(bare));
        try {
            edit(named.map(ColorControl::following).orElseGet(() -> keepingTimes(Rgb.parse(bare))));
        } catch (IllegalArgumentException ignored) {
            // The box goes back to the colour that it had.
        }
    }

    private Rgb keepingTimes(Rgb typed) {
        return typed.isTimed() ? typed : withDay(typed.bits());
    }

    private static Rgb following(Swatch swatch) {
        return swatch.color().following(swatch.name());
    }

    /** Without {@code offered}, it is a plain colour. */
    public void show(Rgb shown, @Nullable ColorChoices offered) {
        color = shown;
        choices = offered;
        boolean clocked = offered != null && offered.clocked();
        showing = true;
        day.setValue(paint(shown.bits()));
        dusk.setValue(paint(shown.dusk()));
        night.setValue(paint(shown.night()));
        showing = false;
        for (ColorPicker picker : List.of(dusk, night)) {
            picker.setVisible(clocked);
            picker.setTooltip(new Tooltip(picker.getAccessibleText()));
        }
        day.setTooltip(clocked ? new Tooltip("Day") : null);
        text.show(shown.swatch().isEmpty() ? shown.hex() : shown.toString());
        menu.setVisible(offered != null);
        menu.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("following"), !shown.swatch().isEmpty());
        menu.getItems().setAll(offered == null ? List.of() : items(offered));
    }

    private List<MenuItem> items(ColorChoices offered) {
        List<MenuItem> items = new ArrayList<>();
        for (Swatch swatch : offered.palette()) {
            CheckMenuItem item = new CheckMenuItem(
                    swatch.name(), new Rectangle(14, 14, paint(swatch.color().bits())));
            item.setMnemonicParsing(false);
            item.setSelected(swatch.name().equals(color.swatch()));
            item.setOnAction(chosen -> edit(item.isSelected() ? following(swatch) : color.following("")));
            items.add(item);
        }
        MenuItem add = new MenuItem("Add this colour to the palette");
        add.setDisable(!color.swatch().isEmpty() || offered.palette().size() == Sky.MAX_SWATCHES);
        add.setOnAction(chosen -> {
            Swatch added = new Swatch(offered.freeName(name.toLowerCase(Locale.ROOT)), color);
            offered.addToPalette().accept(added, () -> edit(following(added)));
        });
        MenuItem plain = new MenuItem("Use the day's colour at all hours");
        plain.setVisible(color.isTimed());
        plain.setOnAction(chosen -> edit(new Rgb(color.bits())));
        items.addAll(List.of(add, plain));
        return items;
    }
}
