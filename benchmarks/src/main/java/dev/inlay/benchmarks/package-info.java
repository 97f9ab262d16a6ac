/** Measures Inlay beside other engines through JSR 223, and checks every answer. */
@NullMarked
package dev.inlay.benchmarks;

import org.jspecify.annotations.NullMarked;
