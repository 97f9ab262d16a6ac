/** Kernel's functions: output, control flow, evaluation and loading. */
@NullMarked
package dev.inlay.internal.library.kernel;

import org.jspecify.annotations.NullMarked;
