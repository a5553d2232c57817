package dev.skywright.editor.viewport.handle;

import dev.skywright.core.Keyed;

/** What dragging the selection's handles does. */
public enum GizmoMode implements Keyed {
    MOVE,
    ROTATE,
    SCALE
}
