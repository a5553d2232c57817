package dev.skywright.editor.viewport;

/** What dragging the selection's handles does. */
public enum GizmoMode {
    MOVE,
    ROTATE,
    SCALE
}
