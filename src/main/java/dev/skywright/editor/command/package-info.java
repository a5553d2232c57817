/** Commands, and the menus and buttons that are made from them. */
@NullMarked
package dev.skywright.editor.command;

import org.jspecify.annotations.NullMarked;
