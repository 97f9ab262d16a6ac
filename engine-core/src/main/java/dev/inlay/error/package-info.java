/** What a host catches. Imports only {@code dev.inlay.policy}. */
@NullMarked
package dev.inlay.error;

import org.jspecify.annotations.NullMarked;
