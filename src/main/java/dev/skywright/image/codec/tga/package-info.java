/** Reads and writes Truevision TGA. */
@NullMarked
package dev.skywright.image.codec.tga;

import org.jspecify.annotations.NullMarked;
