/** The small values and list helpers that all parts of a scene share. */
@NullMarked
package dev.skywright.scene.value;

import org.jspecify.annotations.NullMarked;
