/** Layouts, face names and file formats. Each is one table that importing and exporting both read. */
@NullMarked
package dev.skywright.format;

import org.jspecify.annotations.NullMarked;
