/** What every other package needs: errors for users, progress, parallel loops and memory limits. */
@NullMarked
package dev.skywright.core;

import org.jspecify.annotations.NullMarked;
