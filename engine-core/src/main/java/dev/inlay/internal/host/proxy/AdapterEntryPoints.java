package dev.inlay.internal.host.proxy;

import dev.inlay.internal.host.ThreadState;
import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyObject;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a {@link JavaAdapter} that its host calls often an entry for each public method, which can
 * be compiled. Most adapters are called too seldom to pay for one. Threads may race here and lose
 * one.
 */
final class AdapterEntryPoints {
  private static final int CALLS_WITHOUT = 64;
  private static final int MOST_ENTRIES = 8;

  private int calls;
  private List<Known> known = List.of();

  private record Known(Method method, String name, ImplementedMethod entry) {}

  /** The entry that calls the subject's public method of this name, if it should have one. */
  @SuppressWarnings("ReferenceEquality") // An instance passes the same Method object each time.
  @Nullable ImplementedMethod entryFor(
      Realm realm, Method method, Class<?> owner, RubyObject subject, String name) {
    List<Known> all = known;
    for (int index = 0; index < all.size(); index++) {
      Known each = all.get(index);
      if (each.method == method && each.name.equals(name)) {
        return each.entry;
      }
    }
    if (all.size() == MOST_ENTRIES
        || ThreadState.state()[ThreadState.AT] != ThreadState.IDLE
        || calls++ < CALLS_WITHOUT) {
      return null;
    }
    ImplementedMethod entry =
        new ImplementedMethod(
            realm,
            new CallbackSignature(method, owner),
            subject,
            new CallSite(name, Route.PUBLIC, false));
    List<Known> more = new ArrayList<>(all);
    more.add(new Known(method, name, entry));
    known = List.copyOf(more);
    return entry;
  }
}
