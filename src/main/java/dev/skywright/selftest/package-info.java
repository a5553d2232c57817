/** Checks rendering, layers, codecs and saving against known values on the user's own machine. */
@NullMarked
package dev.skywright.selftest;

import org.jspecify.annotations.NullMarked;
