/** The outliner, and the edits of objects and lights. */
@NullMarked
package dev.skywright.editor.stage;

import org.jspecify.annotations.NullMarked;
