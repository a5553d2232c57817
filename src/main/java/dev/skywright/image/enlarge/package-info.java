/** Enlarges pictures sharply, without rings and without changing their light. */
@NullMarked
package dev.skywright.image.enlarge;

import org.jspecify.annotations.NullMarked;
