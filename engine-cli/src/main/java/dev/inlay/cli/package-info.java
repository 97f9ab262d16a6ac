/**
 * The command line: {@code run}, {@code repl} and {@code check}. Imports the exported API alone.
 */
@NullMarked
package dev.inlay.cli;

import org.jspecify.annotations.NullMarked;
