package dev.inlay.internal.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One place that calls a method. It remembers, for the last few receiver classes, which method runs
 * and that {@link Access} permitted it.
 *
 * <p>Entries are immutable and hang on one field, so threads share a site without locks. A refusal
 * that depends on the caller is never remembered.
 */
public final class CallSite implements Site {
  private static final int MAX_ENTRIES = 6;

  /** The condition of a verdict that must be asked for again on each call. */
  private static final Object ASK = new Object();

  private final String name;
  private final Route route;
  private final boolean bare;
  private @Nullable Entry entries;

  /** Makes a site; a bare one is written like a variable, which its errors say. */
  public CallSite(String name, Route route, boolean bare) {
    this.name = name;
    this.route = route;
    this.bare = bare;
  }

  @Override
  public String name() {
    return name;
  }

  public Route route() {
    return route;
  }

  @Override
  public RubyMethod target(Evaluation evaluation, Object receiver) {
    Object key = keyOf(receiver);
    for (Entry entry = entries; entry != null; entry = entry.next) {
      if (entry.key == key
          && entry.guard.isValid()
          && (entry.condition == null || holds(evaluation, entry, receiver))) {
        return entry.method;
      }
    }
    return resolve(evaluation, receiver);
  }

  @Override
  public @Nullable RubyMethod knownTarget(Object receiver) {
    Object key = keyOf(receiver);
    for (Entry entry = entries; entry != null; entry = entry.next) {
      if (entry.key == key && entry.guard.isValid() && entry.condition == null) {
        return entry.method;
      }
    }
    return null;
  }

  @Override
  public List<Resolution> resolutions() {
    List<Resolution> oldestFirst = new ArrayList<>();
    for (Entry entry = entries; entry != null; entry = entry.next) {
      // A Java method asks again as it runs. Any other verdict that varies is left to the site.
      if (entry.key != null && (entry.condition != ASK || entry.method.isJava())) {
        oldestFirst.add(
            0,
            new Resolution(
                entry.method,
                entry.type,
                entry.key,
                entry.layout,
                entry.condition instanceof RubyClass caller ? caller : null));
      }
    }
    return oldestFirst;
  }

  @Override
  public boolean stillFinds(Resolution earlier, Unit caller) {
    RubyClass type = earlier.type();
    RubyMethod method = Access.inSight(caller, route, type, name, type.methods().find(name));
    return (earlier.key() == type || !type.realClassOfInstances().hasSingletonInstances)
        && earlier.method().standsLike(method);
  }

  @Override
  public boolean isCrowded() {
    Entry known = entries;
    return known != null && known.depth >= MAX_ENTRIES;
  }

  private boolean holds(Evaluation evaluation, Entry entry, Object receiver) {
    return entry.condition == ASK
        ? Access.permits(evaluation, route, entry.method, receiver)
        : entry.condition == keyOf(evaluation.callerSelf());
  }

  /**
   * Something that is the same for two values only if they dispatch alike; null if not known yet.
   */
  public static @Nullable Object keyOf(Object value) {
    if (value instanceof RubyObject object) {
      return object.type;
    }
    return value instanceof Boolean ? value : value.getClass();
  }

  private RubyMethod resolve(Evaluation evaluation, Object receiver) {
    RubyClass type = evaluation.realm().dispatchClassOf(receiver);
    MethodTable.Lookup lookup = type.methods().lookup(name);
    RubyMethod method = Access.inSight(evaluation, route, type, name, lookup.method);
    Object condition = null;
    if (method == null) {
      method = new MissingMethod(name, bare ? Refusal.BARE : Refusal.UNDEFINED);
    } else if (!Access.permits(evaluation, route, method, receiver)) {
      return new MissingMethod(name, Refusal.of(method));
    } else if (!Access.isUnconditional(route, method)) {
      Object caller = evaluation.callerSelf();
      condition =
          Access.dependsOnlyOnCallerClass(method) && caller instanceof RubyObject object
              ? object.dispatchClass()
              : ASK;
    }
    method = Dispatch.through(evaluation, route, method);
    if (receiver instanceof RubyObject || !type.realClassOfInstances().hasSingletonInstances) {
      entries = new Entry(receiver, type, lookup.guard, condition, method, kept(lookup.guard));
    }
    return method;
  }

  /** The entries worth keeping beside a new one. They all share one guard, that of the name. */
  private @Nullable Entry kept(Guard guard) {
    Entry known = entries;
    return known == null || known.guard != guard
        ? null
        : known.depth < MAX_ENTRIES ? known : known.next;
  }

  private static final class Entry {
    final @Nullable Object key;
    final RubyClass type;
    final Class<?> layout;
    final Guard guard;
    final @Nullable Object condition;
    final RubyMethod method;
    final @Nullable Entry next;
    final int depth;

    Entry(
        Object receiver,
        RubyClass type,
        Guard guard,
        @Nullable Object condition,
        RubyMethod method,
        @Nullable Entry next) {
      this.key = keyOf(receiver);
      this.type = type;
      this.layout = receiver.getClass();
      this.guard = guard;
      this.condition = condition;
      this.method = method;
      this.next = next;
      this.depth = next == null ? 1 : next.depth + 1;
    }
  }
}
