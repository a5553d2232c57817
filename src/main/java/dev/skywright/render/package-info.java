/** Draws a scene with OpenGL 3.3 core. No JavaFX here. */
@NullMarked
package dev.skywright.render;

import org.jspecify.annotations.NullMarked;
