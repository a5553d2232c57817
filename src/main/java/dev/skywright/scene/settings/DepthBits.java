package dev.skywright.scene.settings;

import dev.skywright.core.Keyed;

/** The format of the depth buffer. */
public enum DepthBits implements Keyed {
    FIXED_16("16", "16-bit", 1.0 / 0xFFFF),
    FIXED_24("24", "24-bit", 1.0 / 0xFFFFFF),
    FLOAT_32("32f", "32-bit float", 0x1p-24);

    private final String key;
    private final String label;
    private final double coarsestStep;

    DepthBits(String key, String label, double coarsestStep) {
        this.key = key;
        this.label = label;
        this.coarsestStep = coarsestStep;
    }

    /** The difference between neighbouring stored values around a depth from 0 to 1. */
    public double stepAt(double depth) {
        return this == FLOAT_32 ? Math.min(coarsestStep, Math.ulp((float) depth)) : coarsestStep;
    }

    /** The depth of the far plane for objects. It stops short of 1, so that no object is ever as far as the sky. */
    public double top() {
        return 1 - (this == FIXED_16 ? 1 : 4) * coarsestStep;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }
}
