package dev.skywright.editor.form;

import dev.skywright.editor.command.Command;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Swatch;
import java.util.List;
import java.util.Locale;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.stage.Popup;
import javafx.stage.Window;

/** Every way to choose a {@link ColorControl}'s colour. A choice shows in the sky at once, and a click elsewhere closes it. */
final class ColorPopup extends Popup {
    private static final List<String> TIMES = List.of("Day", "Dusk", "Night");

    private final ColorControl control;
    private final ColorTools tools;
    private final ColorSquare square = new ColorSquare(this::set);
    private final Entry hex = new Entry();
    private final HBox times = new HBox(4);
    private final FlowPane palette = new FlowPane(3, 3);
    private final FlowPane recent = new FlowPane(3, 3);
    private final VBox paletteGroup = titled("Follow the palette", palette);
    private final VBox recentGroup = titled("Recent", recent);
    private final Button sameAllDay = new Button("Same all day");
    private int time;
    private Rgb atOpening = Rgb.WHITE;

    ColorPopup(ColorControl control) {
        this.control = control;
        tools = ColorTools.of(control);
        ToggleGroup chosenTime = new ToggleGroup();
        for (String name : TIMES) {
            ToggleButton button = new ToggleButton(name);
            button.setToggleGroup(chosenTime);
            button.setOnAction(event -> {
                time = TIMES.indexOf(name);
                update();
            });
            times.getChildren().add(button);
        }
        sameAllDay.setOnAction(event -> control.edit(new Rgb(shownBits())));
        times.getChildren().add(sameAllDay);
        times.managedProperty().bind(times.visibleProperty());

        hex.setId("colour-hex");
        hex.setAccessibleText("Hex value");
        hex.setPrefWidth(0);
        hex.selectAllOnClick();
        hex.setOnCommit(typed -> control.parse(typed, this::with).ifPresent(control::edit));
        HBox.setHgrow(hex, Priority.ALWAYS);
        Node pick = new Command("pick-colour", "Pick a colour from the sky", "eyedropper-variant", this::pick)
                .button("From the sky");

        VBox root = new VBox(times, square, new HBox(6, hex, pick), paletteGroup, recentGroup);
        root.setId("colour-popup");
        root.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> tools.gesture().accept(true));
        root.addEventFilter(
                MouseEvent.MOUSE_RELEASED, release -> tools.gesture().accept(false));
        getContent().add(root);
        setAutoHide(true);
        // The click that closes it also does what it was aimed at.
        setConsumeAutoHidingEvents(false);
        setOnHidden(hidden -> {
            if (!control.color().equals(atOpening) && control.color().swatch().isEmpty()) {
                tools.remember().accept(new Rgb(shownBits()));
            }
        });
    }

    private static VBox titled(String title, FlowPane swatches) {
        Label label = new Label(title);
        label.getStyleClass().add("text-muted");
        swatches.setPrefWrapLength(232);
        VBox group = new VBox(3, label, swatches);
        group.managedProperty().bind(group.visibleProperty());
        return group;
    }

    void open(Node below) {
        atOpening = control.color();
        time = 0;
        update();
        Bounds bounds = below.localToScreen(below.getLayoutBounds());
        show(below, bounds.getMinX(), bounds.getMaxY() + 2);
        // The screen may go on where the window ends.
        Window window = below.getScene().getWindow();
        setX(Math.min(getX(), window.getX() + window.getWidth() - getWidth()));
        setY(
                bounds.getMaxY() + getHeight() > window.getY() + window.getHeight()
                        ? bounds.getMinY() - getHeight() - 2
                        : getY());
        hex.requestFocus();
        hex.selectAll();
    }

    private int shownBits() {
        return control.color().at(time).bits();
    }

    /** The control's colour, with another at the chosen time of day. */
    private Rgb with(int bits) {
        Rgb now = control.color();
        return time == 0 && !now.isTimed()
                ? new Rgb(bits)
                : Rgb.timed(
                        time == 0 ? bits : now.bits(), time == 1 ? bits : now.dusk(), time == 2 ? bits : now.night());
    }

    private void set(int bits) {
        control.edit(with(bits));
    }

    private void pick() {
        hide();
        tools.pickFromSky().accept(picked -> {
            set(picked.bits());
            tools.remember().accept(picked);
        });
    }

    void update() {
        times.setVisible(control.isClocked());
        ((ToggleButton) times.getChildren().get(time)).setSelected(true);
        sameAllDay.setDisable(!control.color().isTimed());
        square.show(shownBits());
        hex.show(new Rgb(shownBits()).hex());
        paletteGroup.setVisible(control.palette().isPresent());
        control.palette().ifPresent(this::showPalette);
        List<Rgb> colors = tools.recent().get();
        recentGroup.setVisible(!colors.isEmpty());
        recent.getChildren()
                .setAll(colors.stream()
                        .map(color -> chip(color, color.hex(), () -> set(color.bits())))
                        .toList());
    }

    private void showPalette(ColorChoices offered) {
        Rgb color = control.color();
        palette.getChildren().clear();
        for (Swatch swatch : offered.palette()) {
            boolean followed = swatch.name().equals(color.swatch());
            Button chip = chip(
                    swatch.color(),
                    swatch.name(),
                    () -> control.edit(
                            followed ? color.following("") : swatch.color().following(swatch.name())));
            chip.pseudoClassStateChanged(PseudoClass.getPseudoClass("following"), followed);
            palette.getChildren().add(chip);
        }
        Node add = new Command("add-to-palette", "Add this colour to the palette", "plus", () -> {
                    Swatch added = new Swatch(offered.freeName(control.name().toLowerCase(Locale.ROOT)), color);
                    offered.addToPalette().accept(added, () -> control.edit(color.following(added.name())));
                })
                .button("");
        add.getStyleClass().add("chip");
        if (color.swatch().isEmpty() && offered.palette().size() < Sky.MAX_SWATCHES) {
            palette.getChildren().add(add);
        }
    }

    private static Button chip(Rgb color, String name, Runnable action) {
        Button chip = new Button("", new Rectangle(16, 16, ColorControl.paint(color.bits())));
        chip.getStyleClass().add("chip");
        chip.setAccessibleText(name);
        chip.setTooltip(new Tooltip(name));
        chip.setOnAction(event -> action.run());
        return chip;
    }
}
