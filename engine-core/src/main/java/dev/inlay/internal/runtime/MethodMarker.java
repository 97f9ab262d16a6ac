package dev.inlay.internal.runtime;

import dev.inlay.internal.syntax.Parameters;
import org.jspecify.annotations.Nullable;

/** A table entry that is no method, but says something about the inherited one. */
final class MethodMarker extends RubyMethod {
  private enum Kind {
    UNDEFINED,
    REMOVED,
    VISIBILITY
  }

  private final Kind kind;

  private MethodMarker(Kind kind, Visibility visibility) {
    super(visibility);
    this.kind = kind;
  }

  /** Stops the search, as {@code undef} does. */
  static RubyMethod undefined() {
    return new MethodMarker(Kind.UNDEFINED, Visibility.PUBLIC);
  }

  /** Covers a built-in that a script removed; the search goes on. */
  static RubyMethod removed() {
    return new MethodMarker(Kind.REMOVED, Visibility.PUBLIC);
  }

  /** Gives whatever is inherited another visibility. */
  static RubyMethod visibility(Visibility visibility) {
    return new MethodMarker(Kind.VISIBILITY, visibility);
  }

  boolean isUndefined() {
    return kind == Kind.UNDEFINED;
  }

  boolean isRemoved() {
    return kind == Kind.REMOVED;
  }

  @Override
  public Object apply(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    throw new IllegalStateException("a search never returns a marker");
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE;
  }

  @Override
  public Object body() {
    return kind;
  }
}
