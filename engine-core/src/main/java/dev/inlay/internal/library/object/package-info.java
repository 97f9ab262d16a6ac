/** The object model as scripts see it: objects, modules, procs, methods, structs and exceptions. */
@NullMarked
package dev.inlay.internal.library.object;

import org.jspecify.annotations.NullMarked;
