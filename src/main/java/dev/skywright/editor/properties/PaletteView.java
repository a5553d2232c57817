package dev.skywright.editor.properties;

import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.form.ColorChoices;
import dev.skywright.editor.form.ColorControl;
import dev.skywright.editor.form.Entry;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.state.OverrideMarks;
import dev.skywright.scene.States;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.state.SkySettings;
import dev.skywright.scene.value.Lists;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Swatch;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The sky's named colours, each with its name and a button that removes it. */
final class PaletteView extends VBox {
    private final Workspace workspace;
    private final Notices notices;
    private final VBox rows = new VBox(4);
    private final Button add = new Button("Add a colour", new FontIcon("mdi2p-plus"));
    private ColorChoices shown = new ColorChoices(List.of(), false, PaletteView::noMenu);

    PaletteView(Workspace workspace, Notices notices) {
        super(6);
        this.workspace = workspace;
        this.notices = notices;
        add.setTooltip(new Tooltip("Any colour setting can follow a colour of the palette, from its swatch."));
        add.setOnAction(event -> edit(
                "Add a colour",
                Lists.insert(palette(), palette().size(), new Swatch(shown.freeName("colour"), Swatch.DEFAULT.color())),
                UnaryOperator.identity()));
        getChildren().addAll(rows, add);
        workspace.watch(this::update);
    }

    private static void noMenu(Swatch swatch, Runnable edit) {
        throw new IllegalStateException("The palette's own colours follow nothing.");
    }

    private List<Swatch> palette() {
        return workspace.scene().sky().palette();
    }

    private void update() {
        ColorChoices now =
                new ColorChoices(palette(), workspace.scene().sky().timeOfDay() != null, shown.addToPalette());
        if (!now.equals(shown)) {
            showRows(now);
        }
        for (int index = 0; index < palette().size(); index++) {
            OverrideMarks.mark(
                    rows.getChildren().get(index), SkySettings.keyOf(palette().get(index)), workspace);
        }
    }

    private void showRows(ColorChoices now) {
        shown = now;
        List<Node> children = rows.getChildren();
        children.subList(Math.min(palette().size(), children.size()), children.size())
                .clear();
        while (children.size() < palette().size()) {
            children.add(new Row(children.size()));
        }
        children.forEach(row -> ((Row) row).show());
        add.setDisable(palette().size() == Sky.MAX_SWATCHES);
    }

    private void edit(String label, List<Swatch> palette, UnaryOperator<Rgb> followers) {
        workspace.document().edit(label, scene -> scene.recolored(palette, followers));
    }

    /** All states have the same names, and each has its own colours for them. */
    private void editNames(String label, UnaryOperator<List<Swatch>> change, UnaryOperator<Rgb> followers) {
        workspace
                .document()
                .edit(
                        label,
                        scene -> States.everywhere(
                                scene,
                                each -> each.recolored(change.apply(each.sky().palette()), followers)));
    }

    private final class Row extends HBox {
        private final int index;
        private final Entry name = new Entry();
        private final ColorControl colour;

        Row(int index) {
            super(4);
            this.index = index;
            colour = new ColorControl("Colour " + (index + 1), false, this::recolour);
            setHgrow(colour, Priority.ALWAYS);
            name.getStyleClass().add("swatch-name");
            name.setAccessibleText("Name of colour " + (index + 1));
            name.setOnCommit(this::rename);
            Button remove = new Button("", new FontIcon("mdi2c-close"));
            remove.getStyleClass().addAll("button-icon", "flat");
            remove.setAccessibleText("Remove colour " + (index + 1));
            remove.setOnAction(event -> editNames(
                    "Remove " + swatch().name(), palette -> Lists.remove(palette, index), UnaryOperator.identity()));
            setAlignment(Pos.CENTER_LEFT);
            getChildren().addAll(name, colour, remove);
        }

        private Swatch swatch() {
            return palette().get(index);
        }

        private void recolour(Rgb color) {
            edit(
                    "Change " + swatch().name(),
                    Lists.replace(palette(), index, new Swatch(swatch().name(), color)),
                    UnaryOperator.identity());
        }

        private void rename(String typed) {
            String old = swatch().name();
            try {
                Swatch renamed = new Swatch(typed, swatch().color());
                editNames(
                        "Rename " + old,
                        palette -> Lists.replace(
                                palette,
                                index,
                                new Swatch(typed, palette.get(index).color())),
                        color -> color.swatch().equals(old) ? color.following(renamed.name()) : color);
            } catch (IllegalArgumentException refused) {
                notices.error("The colour was not renamed: " + refused.getMessage() + ".");
            }
        }

        void show() {
            name.show(swatch().name());
            colour.show(swatch().color(), shown);
        }
    }
}
