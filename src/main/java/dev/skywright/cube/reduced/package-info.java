/** Small cubes from a reduced copy of a large panorama. */
@NullMarked
package dev.skywright.cube.reduced;

import org.jspecify.annotations.NullMarked;
