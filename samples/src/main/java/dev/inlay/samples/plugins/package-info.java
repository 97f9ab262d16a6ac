/**
 * A host whose plugins are Ruby files that subclass a Java class, and are reloaded when they
 * change.
 */
@NullMarked
package dev.inlay.samples.plugins;

import org.jspecify.annotations.NullMarked;
