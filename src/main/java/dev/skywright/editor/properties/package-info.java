/** The property pane of the selection. */
@NullMarked
package dev.skywright.editor.properties;

import org.jspecify.annotations.NullMarked;
