/** Renders the scene's objects into a sky. */
@NullMarked
package dev.skywright.editor.capture;

import org.jspecify.annotations.NullMarked;
