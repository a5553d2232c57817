/** Reads and writes Radiance HDR. */
@NullMarked
package dev.skywright.image.codec.radiance;

import org.jspecify.annotations.NullMarked;
