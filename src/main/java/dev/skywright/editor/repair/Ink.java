package dev.skywright.editor.repair;

import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.form.ColorChoices;
import dev.skywright.editor.form.ColorControl;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Colors;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Swatch;
import java.util.EnumSet;
import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** The colour and the opacity of the paint brush. The colour may follow the palette, and its strokes then do too. */
final class Ink {
    private final Workspace workspace;
    private final DoubleProperty opacity = new SimpleDoubleProperty(1);
    private Rgb color = Rgb.WHITE;

    Ink(Workspace workspace) {
        this.workspace = workspace;
    }

    Rgb color() {
        return Colors.following(workspace.scene().sky().palette()).apply(color);
    }

    DoubleProperty opacityProperty() {
        return opacity;
    }

    ColorControl control() {
        ColorControl[] control = new ColorControl[1];
        Runnable show = () -> {
            Sky sky = workspace.scene().sky();
            control[0].show(color(), new ColorChoices(sky.palette(), sky.timeOfDay() != null, this::addToPalette));
        };
        control[0] = new ColorControl("Paint", EnumSet.allOf(ColorControl.Part.class), picked -> {
            color = picked;
            show.run();
        });
        workspace
                .stateProperty()
                .map(state -> List.of(
                        state.scene().sky().palette(), state.scene().sky().timeOfDay() != null))
                .subscribe(any -> show.run());
        return control[0];
    }

    private void addToPalette(Swatch swatch, Runnable follow) {
        workspace
                .document()
                .edit("Add a colour", scene -> scene.withSky(scene.sky().plus(swatch)));
        follow.run();
    }
}
