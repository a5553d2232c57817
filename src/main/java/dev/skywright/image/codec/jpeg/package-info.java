/** Writes JPEG, which ImageIO reads. */
@NullMarked
package dev.skywright.image.codec.jpeg;

import org.jspecify.annotations.NullMarked;
