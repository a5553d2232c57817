/** The drawn sun and moon. */
@NullMarked
package dev.skywright.bake.layer.drawndisc;

import org.jspecify.annotations.NullMarked;
