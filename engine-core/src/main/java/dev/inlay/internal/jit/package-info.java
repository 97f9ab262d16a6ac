/**
 * Compiles hot code to hidden classes, from the operations that the interpreter's nodes describe.
 *
 * <p>Nothing here speculates in a way that would have to be undone. Each fast path has a slow one
 * beside it with the tree's behaviour, and the JVM's own compiler drops the paths that never run.
 * Imports the interpreter and what lies below it.
 */
@NullMarked
package dev.inlay.internal.jit;

import org.jspecify.annotations.NullMarked;
