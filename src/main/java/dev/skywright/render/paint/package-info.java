/** Runs the shaders of painted layers with OpenGL. */
@NullMarked
package dev.skywright.render.paint;

import org.jspecify.annotations.NullMarked;
