/** Puts a finished bundle in place, as a folder or a zip, whole or not at all. */
@NullMarked
package dev.skywright.export.destination;

import org.jspecify.annotations.NullMarked;
