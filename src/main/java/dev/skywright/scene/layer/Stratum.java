package dev.skywright.scene.layer;

/** Where a kind of layer lies in nature, from the farthest to the nearest. */
public enum Stratum {
    /** Beyond the air, which a clock therefore draws over it. */
    SPACE,
    SKY,
    CLOUDS,
    LIGHTNING,
    LAND,
    WATER,
    /** Colours and pictures, which have no place in nature and go in front. */
    ANY
}
