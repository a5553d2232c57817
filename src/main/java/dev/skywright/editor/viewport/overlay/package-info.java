/** The lines and labels that are drawn over the picture. */
@NullMarked
package dev.skywright.editor.viewport.overlay;

import org.jspecify.annotations.NullMarked;
