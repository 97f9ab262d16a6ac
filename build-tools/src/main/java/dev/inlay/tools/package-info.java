/**
 * The annotation processor that checks the declarations of built-ins and generates their look-up
 * and their calls. It knows the engine's types by name only, since it is built before them.
 */
@NullMarked
package dev.inlay.tools;

import org.jspecify.annotations.NullMarked;
