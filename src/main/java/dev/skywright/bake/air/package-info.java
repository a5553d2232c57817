/** Scattering in the atmosphere, and the tables that hold its results. */
@NullMarked
package dev.skywright.bake.air;

import org.jspecify.annotations.NullMarked;
