/** OpenEXR. It is our own because no library for the JVM reads DWAA and DWAB, and those need most of the rest. */
@NullMarked
package dev.skywright.image.codec.exr;

import org.jspecify.annotations.NullMarked;
