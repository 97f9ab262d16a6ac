package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/** One place that calls {@code super}. It remembers the next method for recent receiver classes. */
public final class SuperSite {
  private static final int MAX_ENTRIES = 4;

  private @Nullable Entry entries;

  /** What {@code super} runs from the current method: the next one, or a {@link MissingMethod}. */
  public RubyMethod target(Evaluation evaluation, Object self, RubyMethod current) {
    RubyClass type = evaluation.realm().dispatchClassOf(self);
    Entry known = entries;
    for (Entry entry = known; entry != null; entry = entry.next) {
      if (entry.type == type && entry.current == current && entry.guard.isValid()) {
        return entry.method;
      }
    }
    if (current.home() instanceof RubyClass && !type.inherits(current.home())) {
      throw Errors.type(
          evaluation,
          "self has wrong type to call super in this context: "
              + type.realClassOfInstances().displayName()
              + " (expected "
              + current.home().displayName()
              + ")");
    }
    Guard guard = evaluation.realm().guards().of(current.originalName());
    RubyMethod found = type.methods().findSuper(current);
    RubyMethod method =
        found == null
            ? new MissingMethod(current.originalName(), Refusal.NO_SUPER)
            : found.through(Route.FUNCTION);
    boolean keep = known != null && known.guard == guard && known.depth < MAX_ENTRIES;
    entries =
        new Entry(
            type,
            current,
            guard,
            method,
            keep ? known : null,
            keep && known != null ? known.depth + 1 : 1);
    return method;
  }

  private record Entry(
      RubyClass type,
      RubyMethod current,
      Guard guard,
      RubyMethod method,
      @Nullable Entry next,
      int depth) {}
}
