/**
 * Values, classes, method tables, visibility, dispatch and the budget: the rules that every tier
 * and every built-in shares. It knows the syntax tree and regexes, but not how code is run.
 */
@NullMarked
package dev.inlay.internal.runtime;

import org.jspecify.annotations.NullMarked;
