/** How six faces lie in files and in the cells of one picture. */
@NullMarked
package dev.skywright.layout;

import org.jspecify.annotations.NullMarked;
