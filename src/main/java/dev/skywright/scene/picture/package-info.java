/** How a layer names a picture: its file, the part to use and the way it is laid down. */
@NullMarked
package dev.skywright.scene.picture;

import org.jspecify.annotations.NullMarked;
