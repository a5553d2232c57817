/** The aurora layer. */
@NullMarked
package dev.skywright.bake.layer.aurora;

import org.jspecify.annotations.NullMarked;
