/** The paint layer. */
@NullMarked
package dev.skywright.bake.layer.paint;

import org.jspecify.annotations.NullMarked;
