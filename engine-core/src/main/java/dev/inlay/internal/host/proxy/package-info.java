/** Script code behind Java interfaces and subclasses. */
@NullMarked
package dev.inlay.internal.host.proxy;

import org.jspecify.annotations.NullMarked;
