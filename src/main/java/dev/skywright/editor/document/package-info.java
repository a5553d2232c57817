/** The open scene, with its selection and undo history. */
@NullMarked
package dev.skywright.editor.document;

import org.jspecify.annotations.NullMarked;
