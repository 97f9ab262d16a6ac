/** Prices orders by rules that are written in Ruby and kept in files. */
@NullMarked
package dev.inlay.samples.pricing;

import org.jspecify.annotations.NullMarked;
