/** Reads WebP. */
@NullMarked
package dev.skywright.image.codec.webp;

import org.jspecify.annotations.NullMarked;
