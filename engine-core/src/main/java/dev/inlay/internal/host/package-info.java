/**
 * The boundary with Java: Java classes as script classes, the conversion of values and failures in
 * both directions, and the choice among overloads. Imports the library and what lies below it.
 */
@NullMarked
package dev.inlay.internal.host;

import org.jspecify.annotations.NullMarked;
