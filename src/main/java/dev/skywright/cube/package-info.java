/** Faces, cube maps and their rotation. Directions here are in the cube's space: +X right, +Y up, +Z front. */
@NullMarked
package dev.skywright.cube;

import org.jspecify.annotations.NullMarked;
