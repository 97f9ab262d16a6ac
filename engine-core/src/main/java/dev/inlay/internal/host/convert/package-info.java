/** The table of conversions: values from Java into scripts and back, led by declared types. */
@NullMarked
package dev.inlay.internal.host.convert;

import org.jspecify.annotations.NullMarked;
