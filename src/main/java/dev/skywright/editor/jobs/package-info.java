/** Background work, and the scopes that tie it to a document or the window. */
@NullMarked
package dev.skywright.editor.jobs;

import org.jspecify.annotations.NullMarked;
