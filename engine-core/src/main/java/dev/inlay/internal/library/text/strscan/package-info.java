/** The {@code strscan} library. */
@NullMarked
package dev.inlay.internal.library.text.strscan;

import org.jspecify.annotations.NullMarked;
