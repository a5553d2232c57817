package dev.skywright.editor.form;

import dev.skywright.scene.value.Rgb;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** Edits one colour: a swatch that opens a {@link ColorPopup}, and a box for its hex value or a name from the palette. */
public final class ColorControl extends HBox {
    private final String name;
    private final boolean canFollow;
    private final Consumer<Rgb> onEdit;
    private final Button swatch = new Button();
    private final HBox stripes = new HBox();
    private final Entry text = new Entry();
    private Rgb color = Rgb.WHITE;
    private @Nullable ColorChoices choices;
    private @Nullable ColorPopup popup;

    /** {@code name} is the setting's, and is proposed for a new colour of the palette. */
    public ColorControl(String name, boolean canFollow, Consumer<Rgb> onEdit) {
        this.name = name;
        this.canFollow = canFollow;
        this.onEdit = onEdit;
        getStyleClass().add("colour-control");
        swatch.getStyleClass().add("swatch");
        swatch.setAccessibleText("Choose " + name);
        swatch.setGraphic(stripes);
        swatch.setOnAction(event -> {
            popup = popup == null ? new ColorPopup(this) : popup;
            popup.open(swatch);
        });
        text.setOnCommit(typed -> parse(typed, this::withDay).ifPresent(this::choose));
        text.selectAllOnClick();
        text.setAccessibleText(name + " as text");
        text.setPrefWidth(0);
        setHgrow(text, Priority.ALWAYS);
        getChildren().addAll(swatch, text);
    }

    static Color paint(int bits) {
        return Color.web(new Rgb(bits).hex());
    }

    static Rgb of(Color paint) {
        return new Rgb(channel(paint.getRed()) << 16 | channel(paint.getGreen()) << 8 | channel(paint.getBlue()));
    }

    private static int channel(double value) {
        return (int) Math.round(255 * value);
    }

    String name() {
        return name;
    }

    Rgb color() {
        return color;
    }

    boolean isClocked() {
        return choices != null && choices.clocked();
    }

    /** Empty for a colour that cannot follow the palette. */
    Optional<ColorChoices> palette() {
        return Optional.ofNullable(choices).filter(any -> canFollow);
    }

    private Rgb withDay(int bits) {
        return color.isTimed() ? Rgb.timed(bits, color.dusk(), color.night()) : new Rgb(bits);
    }

    void edit(Rgb changed) {
        onEdit.accept(changed);
    }

    private void choose(Rgb chosen) {
        edit(chosen);
        if (chosen.swatch().isEmpty() && getScene() != null) {
            ColorTools.of(this).remember().accept(new Rgb(chosen.bits()));
        }
    }

    /** A name from the palette, hex values, or a colour as CSS has it. {@code single} makes the result of one plain colour. */
    Optional<Rgb> parse(String given, IntFunction<Rgb> single) {
        String bare = given.strip().replaceFirst("^@", "");
        return palette()
                .flatMap(offered -> offered.find(bare))
                .map(named -> named.color().following(named.name()))
                .or(() -> attempt(() -> Rgb.parse(bare))
                        .or(() -> attempt(() -> of(Color.web(bare))))
                        .or(() -> attempt(() -> of(Color.web("rgb(" + bare.replaceAll("[\\s,]+", ",") + ")"))))
                        .map(typed -> typed.isTimed() ? typed : single.apply(typed.bits())));
    }

    private static Optional<Rgb> attempt(Supplier<Rgb> read) {
        try {
            return Optional.of(read.get());
        } catch (IllegalArgumentException noColor) {
            return Optional.empty();
        }
    }

    /** Without {@code offered}, it is a plain colour. */
    public void show(Rgb shown, @Nullable ColorChoices offered) {
        color = shown;
        choices = offered;
        int[] times = isClocked() ? new int[] {shown.bits(), shown.dusk(), shown.night()} : new int[] {shown.bits()};
        stripes.getChildren()
                .setAll(Arrays.stream(times)
                        .mapToObj(bits -> new Rectangle(24.0 / times.length, 18, paint(bits)))
                        .toList());
        text.show(shown.swatch().isEmpty() ? shown.hex() : shown.toString());
        text.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("following"), !shown.swatch().isEmpty());
        if (popup != null && popup.isShowing()) {
            popup.update();
        }
    }
}
