package dev.inlay.internal.runtime;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An engine's global variables. Those that belong to a frame or an evaluation are not here. */
public final class Globals {
  /** Not a lambda: {@code split} and {@code chomp} read globals on the way to a first result. */
  private static final Supplier<Globals> MAKER =
      new Supplier<>() {
        @Override
        public Globals get() {
          return new Globals();
        }
      };

  /** The names of the ordinary kind whose values are predefined or checked. */
  private static final List<String> RULED =
      List.of(
          "$stdout",
          "$stderr",
          "$VERBOSE",
          "$DEBUG",
          "$LOAD_PATH",
          "$LOADED_FEATURES",
          "$FILENAME");

  private final AtomicInteger made = new AtomicInteger();
  private final Map<String, Cell> cells = new ConcurrentHashMap<>();

  private Globals() {}

  public static Globals of(Evaluation evaluation) {
    return of(evaluation.realm());
  }

  public static Globals of(Realm realm) {
    return realm.state(Globals.class, MAKER);
  }

  /** Where a script's own variable lives, if it is no alias and Ruby has no rules for it. */
  public @Nullable Cell plainCell(String name) {
    Cell cell = cells.get(name);
    return cell != null && cell.name.equals(name) && !RULED.contains(name) ? cell : null;
  }

  /** The name that this one is an alias of, or itself. */
  public String resolve(String name) {
    Cell cell = cells.get(name);
    return cell != null
        ? cell.name
        : name.equals("$>")
            ? "$stdout"
            : name.equals("$PROGRAM_NAME") ? "$0" : name.equals("$-0") ? "$/" : name;
  }

  /** The variable's value; null if it was never set and Ruby does not predefine it. */
  public @Nullable Object get(Evaluation evaluation, String name) {
    String original = resolve(name);
    Cell cell = cells.get(original);
    Object value = cell == null ? null : cell.value;
    if (value == null) {
      value = predefined(evaluation, original);
      if (value != null) {
        cell(evaluation, original).value = value;
      }
    }
    return value;
  }

  private static @Nullable Object predefined(Evaluation evaluation, String name) {
    return switch (name) {
      case "$stdout" -> standardStream(evaluation, "STDOUT");
      case "$stderr" -> standardStream(evaluation, "STDERR");
      case "$/" -> RubyString.frozen(evaluation, "\n");
      case "$,", "$;", "$\\" -> Nil.NIL;
      case "$." -> 0L;
      case "$VERBOSE", "$DEBUG" -> false;
      case "$:", "$LOAD_PATH", "$\"", "$LOADED_FEATURES" -> RubyArray.empty(evaluation);
      default -> null;
    };
  }

  private static @Nullable Object standardStream(Evaluation evaluation, String name) {
    Constant stream = evaluation.realm().type(CoreClass.OBJECT).constants().get(evaluation, name);
    return stream == null ? null : stream.value();
  }

  public void set(Evaluation evaluation, String name, Object value) {
    String original = resolve(name);
    checkUnsealed(evaluation, original);
    Object checked = check(evaluation, original, name, value);
    cell(evaluation, original).value = checked;
  }

  /** Raises if a seal keeps the calling code from assigning or aliasing the variable. */
  public static void checkUnsealed(Evaluation evaluation, String name) {
    if (evaluation.realm().isSealed()) {
      SealRules.checkGlobal(evaluation, name);
    }
  }

  private static Object check(Evaluation evaluation, String original, String name, Object value) {
    switch (original) {
      case "$stdout", "$stderr" -> {
        if (!Dispatch.respondsTo(evaluation, value, "write", false)) {
          throw Errors.type(
              evaluation,
              original
                  + " must have write method, "
                  + Errors.className(evaluation, value)
                  + " given");
        }
      }
      case "$/", "$,", "$\\" -> {
        if (value != Nil.NIL && !(value instanceof RubyString)) {
          throw Errors.type(evaluation, "value of " + name + " must be String");
        }
      }
      case "$*",
          "$:",
          "$LOAD_PATH",
          "$\"",
          "$LOADED_FEATURES",
          "$<",
          "$FILENAME",
          "$?",
          "$$",
          "$-a",
          "$-l",
          "$-p" ->
          throw readOnly(evaluation, name);
      default -> {}
    }
    return switch (original) {
      case "$." -> Coerce.toLong(evaluation, value);
      case "$0" -> Coerce.toRubyString(evaluation, value);
      case "$VERBOSE" -> Values.isTruthy(value) ? true : value;
      default -> value;
    };
  }

  public static RubyError readOnly(Evaluation evaluation, String name) {
    return NameErrors.of(evaluation, name + " is a read-only variable", name, Nil.NIL);
  }

  public void alias(Evaluation evaluation, String newName, String oldName) {
    checkUnsealed(evaluation, newName);
    cells.put(newName, cell(evaluation, resolve(oldName)));
    evaluation.realm().guards().invalidate(newName);
  }

  /** The names that scripts have used so far. */
  Set<String> assignedNames() {
    return cells.keySet();
  }

  public Set<String> names() {
    Set<String> names = new TreeSet<>(cells.keySet());
    names.addAll(
        List.of(
            "$~", "$_", "$!", "$@", "$&", "$`", "$'", "$+", "$0", "$stdout", "$stderr", "$/", "$,",
            "$;", "$\\"));
    return names;
  }

  private Cell cell(Evaluation evaluation, String name) {
    Cell cell = cells.get(name);
    if (cell == null) {
      int number = made.getAndIncrement();
      Cell fresh =
          evaluation.budget().track(new Cell(name, number >>> 6 == 0 ? 1L << number : 0), 128);
      return Objects.requireNonNullElse(cells.putIfAbsent(name, fresh), fresh);
    }
    return cell;
  }

  /** One variable. */
  public static final class Cell {
    private final String name;

    /** Its bit for {@link Evaluation#knowsUnbound}; 0 if there was none left. */
    public final long mark;

    public @Nullable Object value;

    private Cell(String name, long mark) {
      this.name = name;
      this.mark = mark;
    }
  }
}
