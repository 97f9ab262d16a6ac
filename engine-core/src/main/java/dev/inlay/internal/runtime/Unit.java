package dev.inlay.internal.runtime;

import dev.inlay.internal.syntax.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One source as one engine loaded it, with the top-level methods and constants that are private to
 * it. Text given to {@code eval} shares the private names of the source that evaluates it.
 */
public final class Unit {
  /** How the name of each of the engine's own sources begins. */
  public static final String BUNDLED = "<internal:";

  /** Stands for the era of a bundled library. */
  public static final int LIBRARY = -1;

  private final Source source;
  private final int era;
  private final boolean namespaceProtected;
  private final Unit origin;
  private @Nullable Boolean mentionsBinding;
  private volatile @Nullable Map<String, RubyMethod> methods;
  private volatile @Nullable Map<String, Constant> constants;

  /** Makes a unit that shares the private names of the evaluating one, if there is one. */
  public Unit(Source source, boolean namespaceProtected, @Nullable Unit evaluating, int era) {
    this.era = era;
    this.source = source;
    this.namespaceProtected =
        namespaceProtected || (evaluating != null && evaluating.namespaceProtected);
    this.origin = evaluating == null ? this : evaluating.origin;
  }

  public Source source() {
    return source;
  }

  /** The {@linkplain Seal era} whose top-level names it sees. */
  public int era() {
    return Math.max(era, 0);
  }

  /**
   * Whether the engine loaded it as a bundled library. Unlike its name, no script can feign that.
   */
  boolean isLibrary() {
    return era == LIBRARY;
  }

  /** Whether it is part of the engine's own library, which backtraces leave out. */
  public boolean isBundled() {
    return source.name().startsWith(BUNDLED);
  }

  /** Whether its text might ask a proc for its binding. */
  public boolean mentionsBinding() {
    if (mentionsBinding == null) {
      mentionsBinding = source.text().contains(".binding");
    }
    return mentionsBinding;
  }

  public boolean hasPrivateNames() {
    return origin.methods != null || origin.constants != null;
  }

  /** Whether protected methods defined here are open to their whole namespace. */
  boolean isNamespaceProtected() {
    return namespaceProtected;
  }

  @Nullable RubyMethod privateMethod(String name) {
    Map<String, RubyMethod> known = origin.methods;
    return known == null ? null : known.get(name);
  }

  public @Nullable Constant privateConstant(String name) {
    Map<String, Constant> known = origin.constants;
    return known == null ? null : known.get(name);
  }

  /** The names of the methods and constants that only this source sees. */
  public List<String> privateNames() {
    List<String> names = new ArrayList<>();
    Map<String, RubyMethod> knownMethods = origin.methods;
    Map<String, Constant> knownConstants = origin.constants;
    if (knownMethods != null) {
      names.addAll(knownMethods.keySet());
    }
    if (knownConstants != null) {
      names.addAll(knownConstants.keySet());
    }
    return names;
  }

  void definePrivately(RubyMethod method) {
    synchronized (origin) {
      origin.methods = with(origin.methods, method.name(), method);
    }
  }

  void definePrivately(String name, Constant constant) {
    synchronized (origin) {
      origin.constants = with(origin.constants, name, constant);
    }
  }

  private static <T> Map<String, T> with(@Nullable Map<String, T> known, String name, T value) {
    Map<String, T> table = known == null ? new ConcurrentHashMap<>() : known;
    table.put(name, value);
    return table;
  }
}
