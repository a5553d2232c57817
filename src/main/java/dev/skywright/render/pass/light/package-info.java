/** What lights objects: the lights with their shadow map passes, and specular IBL. */
@NullMarked
package dev.skywright.render.pass.light;

import org.jspecify.annotations.NullMarked;
