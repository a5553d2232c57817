/** Layers that are functions of direction. Internal. */
@NullMarked
package dev.skywright.bake.paint;

import org.jspecify.annotations.NullMarked;
