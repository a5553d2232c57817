/** The flags for a time of day. */
@NullMarked
package dev.skywright.cli.day;

import org.jspecify.annotations.NullMarked;
