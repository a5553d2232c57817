/** Reads and writes JPEG, with its tags and gain maps. */
@NullMarked
package dev.skywright.image.codec.jpeg;

import org.jspecify.annotations.NullMarked;
