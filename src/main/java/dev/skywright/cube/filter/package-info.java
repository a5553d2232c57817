/** Filters that reach across the cube's edges: blur and mips. */
@NullMarked
package dev.skywright.cube.filter;

import org.jspecify.annotations.NullMarked;
