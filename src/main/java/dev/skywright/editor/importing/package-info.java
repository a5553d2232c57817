/** Takes in dropped, pasted and chosen files. */
@NullMarked
package dev.skywright.editor.importing;

import org.jspecify.annotations.NullMarked;
