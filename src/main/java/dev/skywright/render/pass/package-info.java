/** The steps of a frame, and what they share. Each leaves OpenGL's state as it found it. */
@NullMarked
package dev.skywright.render.pass;

import org.jspecify.annotations.NullMarked;
