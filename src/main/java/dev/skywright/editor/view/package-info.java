/** The window's views. They bind to the model and hold no state of their own. */
@NullMarked
package dev.skywright.editor.view;

import org.jspecify.annotations.NullMarked;
