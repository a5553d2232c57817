/** The stack of layers, and the adjustments that apply to all of them. */
@NullMarked
package dev.skywright.scene.sky;

import org.jspecify.annotations.NullMarked;
