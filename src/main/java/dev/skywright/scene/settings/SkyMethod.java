package dev.skywright.scene.settings;

import dev.skywright.core.Keyed;

/** When the sky is drawn and how it stays behind everything. All give the same picture. */
public enum SkyMethod implements Keyed {
    FAR_PLANE(true, "After opaque objects, with z = w in the vertex shader and LEQUAL."),
    DEPTH_RANGE(true, "After opaque objects, with the depth range 1 to 1 and LEQUAL."),
    FILL_GAPS(true, "After opaque objects, with the depth range 1 to 1, EQUAL and no depth writes."),
    BACKDROP(false, "First, with the depth test and depth writes off."),
    BACKDROP_CLEAR(false, "First, drawn normally; then depth alone is cleared."),
    PSEUDO_CLEAR(false, "First, with ALWAYS, the depth range 1 to 1 and depth writes, in place of a clear.");

    private final boolean last;
    private final String summary;

    SkyMethod(boolean last, String summary) {
        this.last = last;
        this.summary = summary;
    }

    /** Whether the sky comes after opaque objects, and so shades only what they leave uncovered. */
    public boolean isLast() {
        return last;
    }

    public String summary() {
        return summary;
    }

    @Override
    public String label() {
        return key();
    }
}
