/** Recognises what people bring and turns it into a scene's sources. */
@NullMarked
package dev.skywright.importer;

import org.jspecify.annotations.NullMarked;
