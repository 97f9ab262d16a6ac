/**
 * The reading and writing of the {@code json} library. Its options and entry points are in {@code
 * json.rb}.
 */
@NullMarked
package dev.inlay.internal.library.text.json;

import org.jspecify.annotations.NullMarked;
