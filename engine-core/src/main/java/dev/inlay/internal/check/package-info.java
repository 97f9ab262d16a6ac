/**
 * What can be said of a script without running it: the checker's findings, and the REPL's
 * completions. Every verdict on visibility comes from the runtime. Imports any layer but the
 * exported API.
 */
@NullMarked
package dev.inlay.internal.check;

import org.jspecify.annotations.NullMarked;
