/** The scene as immutable records. Positions are in the world's space: right-handed, Y up, metres. */
@NullMarked
package dev.skywright.scene;

import org.jspecify.annotations.NullMarked;
