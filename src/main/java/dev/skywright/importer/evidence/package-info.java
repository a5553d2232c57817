/** Measures a picture for signs of its projection: circles, twin halves, padding and matching lenses. */
@NullMarked
package dev.skywright.importer.evidence;

import org.jspecify.annotations.NullMarked;
