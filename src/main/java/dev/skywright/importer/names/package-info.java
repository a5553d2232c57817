/** Finds the faces of a sky by the names of their files. */
@NullMarked
package dev.skywright.importer.names;

import org.jspecify.annotations.NullMarked;
