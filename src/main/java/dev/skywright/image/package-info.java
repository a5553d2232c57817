/** Pixel buffers, colour and resampling. Nothing here knows a file format or a cube. */
@NullMarked
package dev.skywright.image;

import org.jspecify.annotations.NullMarked;
