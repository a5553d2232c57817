/** A layer of the sky, and one record for each kind of source. */
@NullMarked
package dev.skywright.scene.layer;

import org.jspecify.annotations.NullMarked;
