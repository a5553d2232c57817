/** The time of day: its bar under the view, and the layers that it rules. */
@NullMarked
package dev.skywright.editor.day;

import org.jspecify.annotations.NullMarked;
