/** The editor's state and actions. They need no window, and are used on the JavaFX thread unless they say otherwise. */
@NullMarked
package dev.skywright.editor.model;

import org.jspecify.annotations.NullMarked;
