/** Toon clouds: puffs that are placed in Java and binned in a grid for the shader. */
@NullMarked
package dev.skywright.bake.layer.toonclouds;

import org.jspecify.annotations.NullMarked;
