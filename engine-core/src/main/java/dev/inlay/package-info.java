/** The embedding API. Start at {@link dev.inlay.Inlay}. */
@NullMarked
package dev.inlay;

import org.jspecify.annotations.NullMarked;
