/** The controls that property panes are made of. Each names a field of the selected record, which gives its range and tooltip. */
@NullMarked
package dev.skywright.editor.form;

import org.jspecify.annotations.NullMarked;
