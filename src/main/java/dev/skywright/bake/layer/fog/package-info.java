/** The fog layer. */
@NullMarked
package dev.skywright.bake.layer.fog;

import org.jspecify.annotations.NullMarked;
