/** Reads and writes PNG. */
@NullMarked
package dev.skywright.image.codec.png;

import org.jspecify.annotations.NullMarked;
