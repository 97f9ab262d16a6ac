/** Integer, Float, Rational and BigDecimal, with Math and Random. */
@NullMarked
package dev.inlay.internal.library.number;

import org.jspecify.annotations.NullMarked;
