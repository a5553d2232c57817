package dev.skywright.editor.form;

import dev.skywright.json.Field;
import dev.skywright.json.FieldPath;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.FadeTransition;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** A labelled control for one field. It hides while the selected record has no such field. */
public abstract class FormField extends HBox {
    private final Label caption = new Label();
    private final String label;
    private final FieldPath path;
    private String shownIf = "";
    private String unless = "";
    private Consumer<@Nullable Object> onEdit = value -> {};
    private @Nullable Field field;
    private @Nullable Object shown;
    private @Nullable Object standard;
    private @Nullable Object givenStandard;
    private String givenHelp = "";
    private @Nullable ColorChoices colorChoices;
    private boolean showing;
    private boolean resettable;

    FormField(String label, String key) {
        this.label = label;
        path = FieldPath.parse(key);
        caption.setText(label);
        caption.getStyleClass().add("field-label");
        setId(key.replace('.', '-'));
        getStyleClass().add("form-field");
        getChildren().add(caption);
        managedProperty().bind(visibleProperty());
    }

    public final FieldPath path() {
        return path;
    }

    public final String getShownIf() {
        return shownIf;
    }

    /** Hides the field unless all these switches are on, or these files are set. Their keys have spaces between them. */
    public final void setShownIf(String keys) {
        shownIf = keys;
    }

    public final String getUnless() {
        return unless;
    }

    /** Hides the field while all these switches are on, as it then has no effect. */
    public final void setUnless(String keys) {
        unless = keys;
    }

    /** For a field that is made while the program runs, whose record has no help and no default for it. */
    public final void describe(String help, Object defaultValue) {
        givenHelp = help;
        givenStandard = defaultValue;
    }

    private boolean appliesTo(Object record) {
        return (shownIf.isEmpty() || allOn(shownIf, record)) && (unless.isEmpty() || !allOn(unless, record));
    }

    private static boolean allOn(String keys, Object record) {
        return Stream.of(keys.split(" ", -1))
                .map(FieldPath::parse)
                .allMatch(key -> key.field(record).isPresent()
                        && key.get(record).filter(value -> !value.equals(false)).isPresent());
    }

    /** Other words that the field may be searched by. */
    public final String help() {
        return String.join(" ", path.names()) + " " + (field == null ? "" : field.doc());
    }

    /** Opens the folds around the field, and gives its control the focus. */
    public final void reveal() {
        Stream.iterate(getParent(), Objects::nonNull, Node::getParent)
                .filter(Fold.class::isInstance)
                .forEach(fold -> ((Fold) fold).openProperty().set(true));
        if (lookup(".text-field") instanceof TextField box) {
            box.requestFocus();
            box.selectAll();
        } else {
            Optional.ofNullable(caption.getLabelFor()).ifPresent(Node::requestFocus);
        }
        FadeTransition blink = new FadeTransition(Duration.millis(220), this);
        blink.setFromValue(1);
        blink.setToValue(0.25);
        blink.setAutoReverse(true);
        blink.setCycleCount(4);
        blink.play();
    }

    public final String label() {
        return label;
    }

    /** For a field whose boxes have no room for their unit. */
    final void showInLabel(Unit unit) {
        caption.setText(unit == Unit.NONE ? label : label + " (" + unit.symbol() + ")");
    }

    /** Lets a double click on the label or on these parts bring the default back. */
    final void resetOnDoubleClick(Node... parts) {
        resettable = true;
        Stream.concat(Stream.of(caption), Stream.of(parts)).forEach(part -> onDoubleClick(part, this::reset));
    }

    public static void onDoubleClick(Node node, Runnable action) {
        node.addEventFilter(MouseEvent.MOUSE_CLICKED, click -> {
            if (click.getButton() == MouseButton.PRIMARY && click.getClickCount() == 2 && click.isStillSincePress()) {
                action.run();
            }
        });
    }

    final void reset() {
        if (standard != null) {
            edited(standard);
        }
    }

    /** Whether the field is shown with a value other than its default. */
    final boolean isChanged() {
        return isVisible() && standard != null && !standard.equals(shown);
    }

    /** Adds the control that the label names and that takes the spare width. */
    final void addMain(Region control) {
        control.setMaxWidth(Double.MAX_VALUE);
        control.setPrefWidth(0);
        setHgrow(control, Priority.ALWAYS);
        addPart(control);
    }

    final void addPart(Node control) {
        caption.setLabelFor(Objects.requireNonNullElse(caption.getLabelFor(), control));
        control.setAccessibleText(label());
        getChildren().add(control);
    }

    /** Null where the record is no part of a scene. */
    final @Nullable ColorChoices colorChoices() {
        return colorChoices;
    }

    final void offer(ColorChoices offered) {
        if (!offered.equals(colorChoices)) {
            colorChoices = offered;
            // The next show displays the value anew.
            field = null;
        }
    }

    final void setOnEdit(Consumer<@Nullable Object> listener) {
        onEdit = listener;
    }

    final void show(@Nullable Object record) {
        Optional<Field> found =
                Optional.ofNullable(record).filter(this::appliesTo).flatMap(path::field);
        setVisible(found.isPresent());
        if (record == null || found.isEmpty()) {
            return;
        }
        Object value = path.get(record).orElse(null);
        if (!found.get().equals(field) || !Objects.equals(value, shown)) {
            if (!found.get().equals(field)) {
                standard = path.defaultValue(record).orElse(givenStandard);
                String reset = resettable && standard != null ? "\nDouble-click to reset." : "";
                String help = (found.get().doc() + givenHelp + reset).strip();
                caption.setTooltip(help.isEmpty() ? null : new Tooltip(help));
            }
            field = found.get();
            shown = value;
            showAgain();
        }
    }

    /** Puts the record's value back into the control, as after text that was no value. */
    final void showAgain() {
        showing = true;
        try {
            display(field(), shown);
        } finally {
            showing = false;
        }
    }

    /** Reports the user's new value. Changes that {@link #display} causes are not the user's. */
    final void edited(@Nullable Object value) {
        if (!showing && isVisible() && !Objects.equals(value, shown)) {
            onEdit.accept(value);
        }
    }

    final Field field() {
        return Objects.requireNonNull(field);
    }

    abstract void display(Field described, @Nullable Object value);
}
