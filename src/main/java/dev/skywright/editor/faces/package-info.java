/** The unfolded cube: turning, swapping, arranging and healing faces. */
@NullMarked
package dev.skywright.editor.faces;

import org.jspecify.annotations.NullMarked;
