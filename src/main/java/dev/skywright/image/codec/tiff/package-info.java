/** Reads TIFF. */
@NullMarked
package dev.skywright.image.codec.tiff;

import org.jspecify.annotations.NullMarked;
