/** What the editor tells and asks the user: notices and questions. */
@NullMarked
package dev.skywright.editor.notice;

import org.jspecify.annotations.NullMarked;
