/** Adds and adjusts the layers of a sky. */
@NullMarked
package dev.skywright.editor.layers;

import org.jspecify.annotations.NullMarked;
