/** Bakes the keys, masks and tables from which an engine plays a sky. docs/contributing.md has the design. */
@NullMarked
package dev.skywright.export.live;

import org.jspecify.annotations.NullMarked;
