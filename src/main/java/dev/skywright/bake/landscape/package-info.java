/** The tables and uniforms of the layers that the rest of the sky lights: cloud volumes, land and water. */
@NullMarked
package dev.skywright.bake.landscape;

import org.jspecify.annotations.NullMarked;
