/** One file for each engine: its cube convention, its file formats and its README. */
@NullMarked
package dev.skywright.preset;

import org.jspecify.annotations.NullMarked;
