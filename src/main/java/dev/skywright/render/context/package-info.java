/** OpenGL 3.3 core contexts that need no visible window, for each operating system. */
@NullMarked
package dev.skywright.render.context;

import org.jspecify.annotations.NullMarked;
