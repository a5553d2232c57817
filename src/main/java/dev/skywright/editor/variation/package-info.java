/** The sheet of variations. */
@NullMarked
package dev.skywright.editor.variation;

import org.jspecify.annotations.NullMarked;
