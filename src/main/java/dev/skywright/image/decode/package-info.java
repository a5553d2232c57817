/** What all decoders share: their interface and result, size checks, colour tags and Java's ImageIO. */
@NullMarked
package dev.skywright.image.decode;

import org.jspecify.annotations.NullMarked;
