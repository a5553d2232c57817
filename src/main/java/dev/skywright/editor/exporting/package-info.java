/** The export dialog and its jobs. */
@NullMarked
package dev.skywright.editor.exporting;

import org.jspecify.annotations.NullMarked;
