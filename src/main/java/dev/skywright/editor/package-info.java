/** The JavaFX editor's entry point and its window. */
@NullMarked
package dev.skywright.editor;

import org.jspecify.annotations.NullMarked;
