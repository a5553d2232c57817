/** Image-based lighting: the prefiltered environment, spherical harmonics and the BRDF look-up table. */
@NullMarked
package dev.skywright.cube.ibl;

import org.jspecify.annotations.NullMarked;
