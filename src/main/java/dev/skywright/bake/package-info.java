/** Evaluates a scene's sky layers into cubemaps, on the CPU. The viewport and every export show the same bake. */
@NullMarked
package dev.skywright.bake;

import org.jspecify.annotations.NullMarked;
