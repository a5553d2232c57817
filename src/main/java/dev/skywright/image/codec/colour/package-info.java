/** Primaries and transfer curves, and their conversion to linear Rec. 709. */
@NullMarked
package dev.skywright.image.codec.colour;

import org.jspecify.annotations.NullMarked;
