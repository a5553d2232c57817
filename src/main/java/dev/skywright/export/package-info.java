/** Turns a baked sky into a bundle of files with a manifest, and puts the bundle on the disk whole or not at all. */
@NullMarked
package dev.skywright.export;

import org.jspecify.annotations.NullMarked;
