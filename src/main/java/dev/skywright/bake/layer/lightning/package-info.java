/** The lightning layer. */
@NullMarked
package dev.skywright.bake.layer.lightning;

import org.jspecify.annotations.NullMarked;
