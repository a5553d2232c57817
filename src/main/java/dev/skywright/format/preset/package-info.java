/** One short file for each engine: its convention, the forms that it takes, and its sidecar files. */
@NullMarked
package dev.skywright.format.preset;

import org.jspecify.annotations.NullMarked;
