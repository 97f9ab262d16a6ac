/**
 * Ruby's regular expressions over Java strings. It imports no other package of Inlay.
 *
 * <p>{@code PatternParser} reads a pattern into a tree of {@code Node}s, {@code Generator} turns
 * that into a {@code Program}, and {@code Backtracker} runs it on a heap stack, reporting its work
 * and memory to a {@link dev.inlay.internal.regex.Meter}.
 */
@NullMarked
package dev.inlay.internal.regex;

import org.jspecify.annotations.NullMarked;
