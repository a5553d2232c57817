package dev.skywright.scene.stage;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import io.soabase.recordbuilder.core.RecordBuilder;

/** A light's shadow map. */
@RecordBuilder
public record Shadow(
        boolean enabled,
        @Doc("Texels along the map, or along each face of a cube map.") @Range(min = 16, max = 8192) int resolution,
        @Doc("Metres that a surface is moved toward the light, against stripes.") @Range(min = 0, max = 10) double bias,
        @Doc("The radius of the blur at a shadow's edge, in texels.") @Range(min = 0, max = 16) double softness)
        implements ShadowBuilder.With {
    public static final Shadow DEFAULT = new Shadow(true, 1024, 0.005, 1.5);
}
