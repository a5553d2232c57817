/** Layers that are users' shaders: the consent to run them, their errors and their controls. */
@NullMarked
package dev.skywright.editor.shader;

import org.jspecify.annotations.NullMarked;
