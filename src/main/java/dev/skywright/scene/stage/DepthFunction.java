package dev.skywright.scene.stage;

import dev.skywright.core.Keyed;

/** When a fragment passes the depth test. The constants are in OpenGL's order. */
public enum DepthFunction implements Keyed {
    NEVER,
    LESS,
    EQUAL,
    LEQUAL,
    GREATER,
    NOTEQUAL,
    GEQUAL,
    ALWAYS;

    @Override
    public String label() {
        return name();
    }
}
