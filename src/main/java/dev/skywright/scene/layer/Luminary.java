package dev.skywright.scene.layer;

import org.joml.Vector3d;

/** A source that lights the rest of the sky from a disc: a sun or a moon. */
public interface Luminary extends LayerSource.Aimed {
    String GLARE = "The bloom around the sun. At 1 it holds a hundredth of the sun's light.";

    /** In the order in which they are preferred as a sky's key light. */
    enum Kind {
        SUN_IN_AIR,
        SUN,
        MOON
    }

    Kind luminaryKind();

    /** The disc's diameter in degrees. */
    double discSize();

    /** Whether the disc is drawn and has any light, before other layers cover it. */
    boolean showsDisc();

    /** The light that it gives to other layers, above any air. */
    Vector3d irradiance();

    default boolean isSun() {
        return luminaryKind() != Kind.MOON;
    }
}
