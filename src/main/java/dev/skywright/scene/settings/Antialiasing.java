package dev.skywright.scene.settings;

import dev.skywright.core.Keyed;

/** Samples for each pixel. A driver with fewer uses as many as it has. */
public enum Antialiasing implements Keyed {
    OFF,
    X2,
    X4,
    X8;

    public int samples() {
        return 1 << ordinal();
    }

    @Override
    public String key() {
        return this == OFF ? "off" : samples() + "x";
    }

    @Override
    public String label() {
        return this == OFF ? "Off" : samples() + "x MSAA";
    }
}
