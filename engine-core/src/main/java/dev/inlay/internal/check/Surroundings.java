package dev.inlay.internal.check;

import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.RubyModule;
import org.jspecify.annotations.Nullable;

/**
 * Where some code stands.
 *
 * @param scope the types around it; null if one of them is unknown
 * @param self what {@code self} is, if that is certain
 * @param owner the class that {@code self} is some kind of, in a method and outside its blocks
 * @param seesBindings whether it is at top level or in a block there
 */
record Surroundings(
    @Nullable LexicalScope scope,
    @Nullable Type self,
    @Nullable RubyModule owner,
    Writes writes,
    boolean seesBindings) {
  /** Whoever gets a block may run it with another {@code self}. */
  Surroundings inBlock() {
    return new Surroundings(scope, null, null, writes, seesBindings);
  }
}
