/** What describes a bundle: the preset that it follows, its sidecar files and its manifest. */
@NullMarked
package dev.skywright.bundle;

import org.jspecify.annotations.NullMarked;
