/** Maps between directions and pictures, and the resampling from one to another. */
@NullMarked
package dev.skywright.cube.projection;

import org.jspecify.annotations.NullMarked;
