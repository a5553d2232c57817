/** Rows of flat hills, peaks, forest, mesas or buildings. */
@NullMarked
package dev.skywright.bake.layer.silhouettes;

import org.jspecify.annotations.NullMarked;
