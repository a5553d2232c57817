package dev.skywright.scene.stage;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** How a surface looks. */
@RecordBuilder
public record Material(
        @Doc("The surface's own colour. It tints a texture or a model.") Rgb color,
        @Doc("An image on the surface, in place of a model's own.") @Nullable Path texture,
        @Doc("How often the texture repeats across the surface.") @Range(min = 0.001, max = 10000) double tiling,
        @Doc("0 is paint or plastic, and 1 is metal, whose colour tints what it reflects.") @Range(min = 0, max = 1)
                double metalness,
        @Doc("Perceptual roughness. 0 is polished; at 1, what is no metal is plain matte.") @Range(min = 0, max = 1)
                double roughness,
        @Doc("Below 1 the object is blended, and drawn after everything else.") @Range(min = 0, max = 1) double opacity,
        @Doc("The mix between the surface (0) and the sky's reflection (1).") @Range(min = 0, max = 1)
                double reflection,
        @Doc("The mix between the surface (0) and the sky seen through it (1).") @Range(min = 0, max = 1)
                double refraction,
        @Doc("The index of refraction: water is 1.33, glass 1.52.") @Range(min = 1, max = 3) double refractiveIndex,
        @Doc("Show the colour as it is, with no light or shadow.") boolean unlit)
        implements MaterialBuilder.With {
    public static final Material DEFAULT = new Material(new Rgb(0xC8C8C8), null, 1, 0, 1, 1, 0, 0, 1.52, false);

    /** Whether lights and the sky's light fall on any of it. */
    public boolean isLit() {
        return !unlit && reflection < 1 && refraction < 1;
    }

    /** Whether it is lit by the lighting maps. */
    public boolean isGlossy() {
        return isLit() && (metalness > 0 || roughness < 1);
    }
}
