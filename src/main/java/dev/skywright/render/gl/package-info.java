/** Small owners of OpenGL objects. All are used on the thread whose context made them. */
@NullMarked
package dev.skywright.render.gl;

import org.jspecify.annotations.NullMarked;
