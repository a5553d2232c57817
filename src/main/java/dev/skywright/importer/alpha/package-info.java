/** Recognises an alpha channel that is not opacity, and a sky that would show nothing. */
@NullMarked
package dev.skywright.importer.alpha;

import org.jspecify.annotations.NullMarked;
