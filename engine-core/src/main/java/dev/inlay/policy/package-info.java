/** What a host declares: how much a script may use, and what it may reach. Imports nothing else. */
@NullMarked
package dev.inlay.policy;

import org.jspecify.annotations.NullMarked;
