/** Starts the editor and wires its features together. No other package uses this one. */
@NullMarked
package dev.skywright.editor.app;

import org.jspecify.annotations.NullMarked;
