/** Time, Date and DateTime, with the ways to write them as text and to read them from it. */
@NullMarked
package dev.inlay.internal.library.time;

import org.jspecify.annotations.NullMarked;
