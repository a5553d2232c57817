/** The pixel and block formats of GPU textures, whatever container holds them. */
@NullMarked
package dev.skywright.image.texel;

import org.jspecify.annotations.NullMarked;
