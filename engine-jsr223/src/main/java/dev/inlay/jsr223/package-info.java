/**
 * The {@code javax.script} engine named {@code inlay}: a thin adapter on the exported API alone.
 */
@NullMarked
package dev.inlay.jsr223;

import org.jspecify.annotations.NullMarked;
