/** The GL thread, and the ways that its pictures reach the window. */
@NullMarked
package dev.skywright.editor.viewport.present;

import org.jspecify.annotations.NullMarked;
