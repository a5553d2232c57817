/** The command line: argument parsing and printing only. */
@NullMarked
package dev.skywright.cli;

import org.jspecify.annotations.NullMarked;
