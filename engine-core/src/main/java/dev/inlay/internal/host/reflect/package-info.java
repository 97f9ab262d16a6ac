/** The table of members: Java classes as script classes, and which of their members scripts get. */
@NullMarked
package dev.inlay.internal.host.reflect;

import org.jspecify.annotations.NullMarked;
