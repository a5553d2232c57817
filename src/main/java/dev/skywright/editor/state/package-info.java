/** The scene's states: their bar under the view, and the marks on what they override. */
@NullMarked
package dev.skywright.editor.state;

import org.jspecify.annotations.NullMarked;
