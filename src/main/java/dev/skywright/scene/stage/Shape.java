package dev.skywright.scene.stage;

import dev.skywright.core.Keyed;

/** An object's form. At a scale of 1 each is one metre across and centred on its position. */
public enum Shape implements Keyed {
    BOX,
    SPHERE,
    /** A square that faces up. */
    PLANE,
    /** A ring that lies flat. */
    TORUS,
    /** The object's model file, whatever units that was made in. */
    MODEL
}
