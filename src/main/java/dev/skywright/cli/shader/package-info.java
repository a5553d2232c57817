/** The flags for users' shaders. */
@NullMarked
package dev.skywright.cli.shader;

import org.jspecify.annotations.NullMarked;
