package dev.inlay.internal.runtime;

/** An interned name. The table is shared by the JVM and weak, so unused symbols are collected. */
public final class Symbol {
  private static final WeakValues<Symbol> TABLE = new WeakValues<>();

  private final String name;

  private Symbol(String name) {
    this.name = name;
  }

  /** The symbol for a name that is fixed, or that stands in a source. */
  public static Symbol of(String name) {
    Symbol known = TABLE.get(name);
    return known != null ? known : intern(name);
  }

  /** The symbol for a name that a script computed, charged to it if it is new. */
  public static Symbol of(Evaluation evaluation, String name) {
    Symbol known = TABLE.get(name);
    if (known != null) {
      return known;
    }
    Budget budget = evaluation.budget();
    return name.length() <= Budget.SHORT_TEXT
        ? budget.track(intern(name), 160 + 2L * name.length())
        : budget.track(intern(budget.trackText(name)), 160);
  }

  private static synchronized Symbol intern(String name) {
    Symbol symbol = TABLE.get(name);
    if (symbol == null) {
      symbol = new Symbol(name);
      TABLE.put(name, symbol);
    }
    return symbol;
  }

  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }
}
