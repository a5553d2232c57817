/** Named variants of a sky, such as its kinds of weather. */
@NullMarked
package dev.skywright.scene.state;

import org.jspecify.annotations.NullMarked;
