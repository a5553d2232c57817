/** The handles that move objects, lights, the sun and the moon. */
@NullMarked
package dev.skywright.editor.viewport.handle;

import org.jspecify.annotations.NullMarked;
