/** The table of file formats. Each format that needs code of its own has a package below. */
@NullMarked
package dev.skywright.image.codec;

import org.jspecify.annotations.NullMarked;
