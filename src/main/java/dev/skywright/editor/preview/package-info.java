/** Keeps the open scene baked and decoded for the views. */
@NullMarked
package dev.skywright.editor.preview;

import org.jspecify.annotations.NullMarked;
