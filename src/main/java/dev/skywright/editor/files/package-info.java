/** New, Open, Save, autosave, recovery and collecting. */
@NullMarked
package dev.skywright.editor.files;

import org.jspecify.annotations.NullMarked;
