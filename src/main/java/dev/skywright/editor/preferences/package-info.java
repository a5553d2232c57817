/** What the editor remembers between runs. */
@NullMarked
package dev.skywright.editor.preferences;

import org.jspecify.annotations.NullMarked;
