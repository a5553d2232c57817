/** What differs between Windows, macOS and Linux. */
@NullMarked
package dev.skywright.core.system;

import org.jspecify.annotations.NullMarked;
