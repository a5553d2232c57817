/** How a scene is drawn and exported. */
@NullMarked
package dev.skywright.scene.settings;

import org.jspecify.annotations.NullMarked;
