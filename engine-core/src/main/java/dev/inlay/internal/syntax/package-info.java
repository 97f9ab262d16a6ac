/**
 * Turns Ruby source into an immutable syntax tree. {@link dev.inlay.internal.syntax.Parser} is the
 * way in; the package depends on no other part of Inlay.
 */
@NullMarked
package dev.inlay.internal.syntax;

import org.jspecify.annotations.NullMarked;
