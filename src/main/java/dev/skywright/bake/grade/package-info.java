/** Grades the colours of a layer or a sky, and finds the grading that matches one to another. */
@NullMarked
package dev.skywright.bake.grade;

import org.jspecify.annotations.NullMarked;
