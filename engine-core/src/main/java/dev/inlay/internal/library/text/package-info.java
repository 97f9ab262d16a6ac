/** String, Symbol, Regexp, MatchData, Encoding and {@code format}. */
@NullMarked
package dev.inlay.internal.library.text;

import org.jspecify.annotations.NullMarked;
