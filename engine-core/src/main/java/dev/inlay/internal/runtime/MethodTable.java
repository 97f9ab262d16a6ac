package dev.inlay.internal.runtime;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One module's methods, and the search through its ancestors.
 *
 * <p>The table holds only what scripts changed; beneath it lie the module's {@link NativeMembers}.
 * Results of searches are cached under the {@link Guard} of their name.
 */
public final class MethodTable {
  private static final int MAX_CACHED = 2048;

  private final RubyModule module;
  private @Nullable Map<String, RubyMethod> defined;
  private volatile @Nullable ConcurrentHashMap<String, Lookup> cache;

  /** Until a search has passed through here, no cache can depend on this table. */
  private volatile boolean searched;

  MethodTable(RubyModule module) {
    this.module = module;
  }

  /** Says that caches may depend on this table, as they do once it is mixed in anywhere. */
  void markSearched() {
    searched = true;
  }

  boolean wasSearched() {
    return searched;
  }

  /** The method that instances run for this name, whatever its visibility. */
  public @Nullable RubyMethod find(String name) {
    return lookup(name).method;
  }

  /** Whether the name still means a public built-in that was declared under it. */
  public boolean hasBuiltin(String name) {
    return find(name) instanceof BuiltinMethod method
        && method.originalName().equals(name)
        && method.visibility() == Visibility.PUBLIC;
  }

  Lookup lookup(String name) {
    ConcurrentHashMap<String, Lookup> known = cache;
    Lookup lookup = known == null ? null : known.get(name);
    if (lookup != null && lookup.guard.isValid()) {
      return lookup;
    }
    if (known == null || known.size() > MAX_CACHED) {
      known = new ConcurrentHashMap<>(8);
      cache = known;
    }
    Guard guard = module.realm().guards().of(name);
    lookup = new Lookup(guard, search(module.ancestors(), 0, name));
    known.put(name, lookup);
    module.realm().ledger().count(lookup, 96);
    return lookup;
  }

  /** As {@link #find}, but a module falls back on {@code Object}, as {@code alias} does. */
  public @Nullable RubyMethod findForDefinition(String name) {
    RubyMethod method = find(name);
    return method != null || module instanceof RubyClass
        ? method
        : module.realm().type(CoreClass.OBJECT).methods().find(name);
  }

  /** The method that {@code super} calls from the one given, on an instance of this module. */
  public @Nullable RubyMethod findSuper(RubyMethod current) {
    List<RubyModule> ancestors = module.ancestors();
    int skip = current.occurrence();
    for (int index = 0; index < ancestors.size(); index++) {
      if (ancestors.get(index) == current.home() && skip-- == 0) {
        return search(ancestors, index + 1, current.originalName());
      }
    }
    // A module's method can be bound to an object that does not include the module.
    return search(ancestors, 0, current.originalName());
  }

  private @Nullable RubyMethod search(List<RubyModule> ancestors, int from, String name) {
    RubyMethod override = null;
    for (int index = from; index < ancestors.size(); index++) {
      RubyModule ancestor = ancestors.get(index);
      if (!ancestor.methods().searched) {
        ancestor.methods().searched = true;
      }
      RubyMethod method = ancestor.methods().entry(name);
      if (method instanceof MethodMarker marker) {
        if (marker.isUndefined()) {
          return null;
        }
        override = override == null ? marker : override;
      } else if (method != null) {
        int earlier = Collections.frequency(ancestors.subList(0, index), ancestor);
        method = earlier == 0 ? method : method.atOccurrence(earlier);
        return override == null
            ? method
            : method.aliasedIn(override.owner(), name, override.visibility());
      }
    }
    if (override != null && !(module instanceof RubyClass)) {
      RubyMethod inherited = module.realm().type(CoreClass.OBJECT).methods().find(name);
      return inherited == null
          ? null
          : inherited.aliasedIn(override.owner(), name, override.visibility());
    }
    return null;
  }

  private @Nullable RubyMethod entry(String name) {
    RubyMethod method;
    synchronized (this) {
      method = defined == null ? null : defined.get(name);
    }
    if (method != null) {
      return method instanceof MethodMarker marker && marker.isRemoved() ? null : method;
    }
    NativeMembers natives = module.natives();
    method = natives == null ? null : natives.method(name);
    return method == null ? null : method.ownedBy(module, name);
  }

  /** The visibility that this module itself gives the name; null if it has no such method. */
  public @Nullable Visibility ownVisibility(String name) {
    RubyMethod method = entry(name);
    return method == null || isUndefined(name) ? null : method.visibility();
  }

  /** Whether this module itself has undefined the name. */
  public boolean isUndefined(String name) {
    return entry(name) instanceof MethodMarker marker && marker.isUndefined();
  }

  /** Every name that this module itself defines or undefines. */
  public Set<String> names() {
    NativeMembers natives = module.natives();
    Set<String> names = new LinkedHashSet<>(natives == null ? List.of() : natives.methodNames());
    synchronized (this) {
      if (defined != null) {
        names.addAll(defined.keySet());
      }
    }
    return names;
  }

  /** Adds a method that is new, under this name. It checks nothing and runs no hook. */
  public void add(String name, RubyMethod method) {
    put(method.ownedBy(module, name));
  }

  /** Adds a method that already names this module as its owner. */
  public void put(RubyMethod method) {
    synchronized (this) {
      if (defined == null) {
        defined = new LinkedHashMap<>();
      }
      defined.put(method.name(), method);
    }
    module.realm().ledger().count(method, 128 + 2L * method.name().length());
    changed(method.name());
  }

  void remove(String name) {
    NativeMembers natives = module.natives();
    if (natives != null && natives.method(name) != null) {
      add(name, MethodMarker.removed());
      return;
    }
    synchronized (this) {
      if (defined != null) {
        defined.remove(name);
      }
    }
    changed(name);
  }

  void setVisibility(String name, Visibility visibility) {
    RubyMethod own = entry(name);
    if (own == null) {
      add(name, MethodMarker.visibility(visibility));
    } else {
      put(own.aliasedIn(module, name, visibility));
    }
  }

  private void changed(String name) {
    if (searched) {
      module.realm().guards().invalidate(name);
    }
    // Interpolation has a short cut for an Integer's text.
    if ((!name.isEmpty() && !Names.isIdentifierStart(name.charAt(0)))
        || (name.equals("to_s") && module.core() == CoreClass.INTEGER)) {
      module.realm().operatorsMayChange(module);
    }
  }

  void copyFrom(MethodTable original) {
    for (String name : original.names()) {
      RubyMethod method = original.entry(name);
      if (method != null) {
        boolean inheritedAlias = method.home() != original.module;
        put(
            inheritedAlias
                ? method.aliasedIn(module, name, method.visibility())
                : method.movedTo(module, name, method.visibility()));
      }
    }
  }

  /** The result of a search, true while its guard is valid. */
  static final class Lookup {
    final Guard guard;
    final @Nullable RubyMethod method;

    Lookup(Guard guard, @Nullable RubyMethod method) {
      this.guard = guard;
      this.method = method;
    }
  }
}
