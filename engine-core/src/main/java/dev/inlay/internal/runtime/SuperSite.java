package dev.inlay.internal.runtime;

import java.util.ArrayList;
import java.util.List;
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
            self.getClass(),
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
      public @Nullable RubyMethod knownTarget(Object self) {
        return null;
      }

      @Override
      public List<Resolution> resolutions() {
        List<Resolution> oldestFirst = new ArrayList<>();
        for (Entry entry = entries; entry != null; entry = entry.next) {
          if (entry.current.runsLike(current) && RubyObject.class.isAssignableFrom(entry.layout)) {
            oldestFirst.add(
                0, new Resolution(entry.method, entry.type, entry.type, entry.layout, null));
          }
        }
        return oldestFirst;
      }

      @Override
      public boolean stillFinds(Resolution earlier, Unit caller) {
        return earlier.method().standsLike(earlier.type().methods().findSuper(current));
      }

      @Override
      public boolean isCrowded() {
        Entry known = entries;
        return known != null && known.depth >= MAX_ENTRIES;
      }
    };
  }

  private record Entry(
      RubyClass type,
      Class<?> layout,
      RubyMethod current,
      Guard guard,
      RubyMethod method,
      @Nullable Entry next,
      int depth) {}
}
