package dev.inlay.internal.runtime;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One module's own constants and class variables. {@link Constants} searches these tables. */
@SuppressWarnings("ReferenceEquality") // REMOVED is a marker, known by its identity.
public final class ConstantTable {
  /** Covers a built-in constant that a script removed. */
  private static final Constant REMOVED = new Constant(Nil.NIL, false, null);

  private final RubyModule module;
  private @Nullable Map<String, Constant> entries;
  private volatile @Nullable Map<String, Object> classVariables;
  private volatile boolean searched;

  ConstantTable(RubyModule module) {
    this.module = module;
  }

  boolean wasSearched() {
    return searched;
  }

  /** The module's own constant of this name. */
  public @Nullable Constant get(Evaluation evaluation, String name) {
    if (!searched) {
      searched = true;
    }
    Constant constant = stored(name);
    if (constant != null) {
      return constant == REMOVED ? null : constant;
    }
    NativeMembers natives = module.natives();
    Object value = natives == null ? null : natives.constant(evaluation, name);
    if (value == null) {
      return null;
    }
    synchronized (this) {
      constant = new Constant(value, false, null);
      Constant earlier = entries().putIfAbsent(name, constant);
      return earlier == null ? constant : earlier;
    }
  }

  private synchronized @Nullable Constant stored(String name) {
    return entries == null ? null : entries.get(name);
  }

  private Map<String, Constant> entries() {
    if (entries == null) {
      entries = new LinkedHashMap<>();
    }
    return entries;
  }

  /** Sets a constant. It checks nothing and runs no hook. */
  public void put(String name, Constant constant) {
    synchronized (this) {
      entries().put(name, constant);
    }
    module.realm().guards().invalidate(name);
  }

  public void remove(String name) {
    synchronized (this) {
      if (module.natives() == null) {
        entries().remove(name);
      } else {
        entries().put(name, REMOVED);
      }
    }
    module.realm().guards().invalidate(name);
  }

  public Set<String> names(boolean withPrivate) {
    NativeMembers natives = module.natives();
    Set<String> names = new LinkedHashSet<>(natives == null ? List.of() : natives.constantNames());
    synchronized (this) {
      for (Map.Entry<String, Constant> entry : entries().entrySet()) {
        if (entry.getValue() == REMOVED || (entry.getValue().isPrivate() && !withPrivate)) {
          names.remove(entry.getKey());
        } else {
          names.add(entry.getKey());
        }
      }
    }
    return names;
  }

  /** The module's own class variables, in the order they were set. Safe for many threads. */
  public Map<String, Object> classVariables() {
    Map<String, Object> variables = classVariables;
    return variables != null ? variables : makeClassVariables();
  }

  @Nullable Object classVariable(String name) {
    Map<String, Object> variables = classVariables;
    return variables == null ? null : variables.get(name);
  }

  private synchronized Map<String, Object> makeClassVariables() {
    Map<String, Object> variables = classVariables;
    if (variables == null) {
      variables = Collections.synchronizedMap(new LinkedHashMap<>());
      classVariables = variables;
    }
    return variables;
  }

  void copyFrom(ConstantTable original) {
    Map<String, Constant> copied;
    synchronized (original) {
      copied = new LinkedHashMap<>(original.entries());
    }
    synchronized (this) {
      entries().putAll(copied);
    }
    classVariables().putAll(original.classVariables());
    module.realm().ledger().count(this, 56L * (copied.size() + classVariables().size()));
  }
}
