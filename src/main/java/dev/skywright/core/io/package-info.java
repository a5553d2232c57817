/** Safe file access: atomic writes, paths, zips and watching for changes. */
@NullMarked
package dev.skywright.core.io;

import org.jspecify.annotations.NullMarked;
