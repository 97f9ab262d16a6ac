/**
 * Turns the syntax tree into executable nodes, and runs them in frames. Each node class holds the
 * translation of its construct beside the execution. Imports the runtime and what lies below it.
 */
@NullMarked
package dev.inlay.internal.interpreter;

import org.jspecify.annotations.NullMarked;
