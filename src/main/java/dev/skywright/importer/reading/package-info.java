/** The ways to take one picture for a sky, ranked by their evidence. */
@NullMarked
package dev.skywright.importer.reading;

import org.jspecify.annotations.NullMarked;
