/** Photoshop documents. */
@NullMarked
package dev.skywright.image.codec.psd;

import org.jspecify.annotations.NullMarked;
