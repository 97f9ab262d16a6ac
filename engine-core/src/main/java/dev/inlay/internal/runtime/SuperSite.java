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

  /** This site as compiled code sees it, within one method. */
  public Site within(RubyMethod current) {
    return new Site() {
      @Override
      public String name() {
        return current.originalName();
      }

      @Override
      public RubyMethod target(Evaluation evaluation, Object self) {
        return SuperSite.this.target(evaluation, self, current);
      }

      @Override
      public @Nullable Resolution resolutionFor(Evaluation evaluation, Object self) {
        Guard guard = evaluation.realm().guards().of(name());
        return self instanceof RubyObject object
            ? new Resolution(target(evaluation, self), guard, object.dispatchClass(), null)
            : null;
      }
    };
  }

  private record Entry(
      RubyClass type,
      RubyMethod current,
      Guard guard,
      RubyMethod method,
      @Nullable Entry next,
      int depth) {}
}
