/** Safe mode, the marker that tells of a crash, and the self-test's dialog. */
@NullMarked
package dev.skywright.editor.safe;

import org.jspecify.annotations.NullMarked;
