/** A place and a moment, and the astronomy and the exposure that follow from them. */
@NullMarked
package dev.skywright.scene.time;

import org.jspecify.annotations.NullMarked;
