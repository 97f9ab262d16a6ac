/**
 * Enumerable and the classes that include it: Array, Hash, Range, Set and the enumerators.
 *
 * <p>Enumerable is written once, over {@code Iteration}. A class overrides it only where Ruby's
 * semantics differ, or where knowing the size pays.
 */
@NullMarked
package dev.inlay.internal.library.collection;

import org.jspecify.annotations.NullMarked;
