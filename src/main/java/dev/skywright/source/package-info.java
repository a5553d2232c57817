/** The decoded files that a sky is made from, and their cache. */
@NullMarked
package dev.skywright.source;

import org.jspecify.annotations.NullMarked;
