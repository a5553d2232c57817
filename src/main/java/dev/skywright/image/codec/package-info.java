/** Reads and writes single image files. */
@NullMarked
package dev.skywright.image.codec;

import org.jspecify.annotations.NullMarked;
