/** Painted layers on the GPU, without OpenGL's types: shaders as values, tiles, and the choice of backend. */
@NullMarked
package dev.skywright.bake.gpu;

import org.jspecify.annotations.NullMarked;
