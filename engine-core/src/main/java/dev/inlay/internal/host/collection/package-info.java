/** Ruby's collection methods on Java's collections, and what their use is charged. */
@NullMarked
package dev.inlay.internal.host.collection;

import org.jspecify.annotations.NullMarked;
