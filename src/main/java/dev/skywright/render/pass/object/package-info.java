/** Draws objects and fire, shaded by the sky and the lights. */
@NullMarked
package dev.skywright.render.pass.object;

import org.jspecify.annotations.NullMarked;
