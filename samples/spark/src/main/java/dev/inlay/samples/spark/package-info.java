/** Prices the orders of a Spark Dataset by a rule that is compiled on the driver. */
@NullMarked
package dev.inlay.samples.spark;

import org.jspecify.annotations.NullMarked;
