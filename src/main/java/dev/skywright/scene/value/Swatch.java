package dev.skywright.scene.value;

import dev.skywright.json.Doc;
import dev.skywright.json.Required;

/** A named colour of a sky's palette. */
public record Swatch(
        @Doc("A colour setting follows this one when it is an at sign and this name, such as \"@hills\".") @Required
                String name,
        Rgb color) {
    public static final Swatch DEFAULT = new Swatch("colour", new Rgb(0x808080));

    public Swatch {
        name = name.strip();
        if (name.isEmpty()) {
            throw new IllegalArgumentException("a colour of the palette needs a name");
        }
        if (color.bits() == Rgb.UNKNOWN) {
            throw new IllegalArgumentException("a colour of the palette cannot follow another");
        }
        color = color.following("");
    }
}
