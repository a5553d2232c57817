package dev.skywright.scene;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import io.soabase.recordbuilder.core.RecordBuilder;

/** How a surface looks. */
@RecordBuilder
public record Material(
        @Doc("The surface's own colour.") Rgb color,
        @Doc("The mix between the surface (0) and the sky's reflection (1).") @Range(min = 0, max = 1)
                double reflection)
        implements MaterialBuilder.With {
    public static final Material DEFAULT = new Material(new Rgb(0xC8C8C8), 0);
}
