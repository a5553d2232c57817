/** XMP packets, and the photo sphere tags in them. */
@NullMarked
package dev.skywright.image.codec.xmp;

import org.jspecify.annotations.NullMarked;
