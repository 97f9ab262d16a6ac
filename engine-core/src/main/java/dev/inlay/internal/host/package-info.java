/**
 * The boundary with Java. This package enters an engine from Java and translates failures; its
 * sub-packages hold the tables of members and conversions. Imports the library and what lies below.
 */
@NullMarked
package dev.inlay.internal.host;

import org.jspecify.annotations.NullMarked;
