/** The small JavaFX parts that features share: icons, dialogs, file choosers. */
@NullMarked
package dev.skywright.editor.widget;

import org.jspecify.annotations.NullMarked;
