/** Image-based lighting: prefiltered cubes and the split sum's table. Internal. */
@NullMarked
package dev.skywright.cube.light;

import org.jspecify.annotations.NullMarked;
