/** What stands under the sky: objects, lights and the camera. */
@NullMarked
package dev.skywright.scene.stage;

import org.jspecify.annotations.NullMarked;
