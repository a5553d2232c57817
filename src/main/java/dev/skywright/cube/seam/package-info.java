/** The cube's twelve edges: scoring them, healing them, and arranging faces by them. */
@NullMarked
package dev.skywright.cube.seam;

import org.jspecify.annotations.NullMarked;
