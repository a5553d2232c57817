/** Geometry on the CPU. Nothing here needs OpenGL. */
@NullMarked
package dev.skywright.render.mesh;

import org.jspecify.annotations.NullMarked;
