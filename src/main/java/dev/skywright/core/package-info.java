/** What every other package needs: errors for users, progress, parallel loops and safe file access. */
@NullMarked
package dev.skywright.core;

import org.jspecify.annotations.NullMarked;
