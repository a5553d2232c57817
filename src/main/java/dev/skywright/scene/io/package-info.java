/** The scene file, and the paths in it. */
@NullMarked
package dev.skywright.scene.io;

import org.jspecify.annotations.NullMarked;
