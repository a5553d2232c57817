/** The 3D view: the GL thread, the presenters that show its pictures, the mouse and keys, and the overlays. */
@NullMarked
package dev.skywright.editor.viewport;

import org.jspecify.annotations.NullMarked;
