/** Draws the sky's parallax layers, by each of the sky methods. */
@NullMarked
package dev.skywright.render.pass.sky;

import org.jspecify.annotations.NullMarked;
