package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.SealRules;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * How BigDecimal rounds, and when it raises. A setting holds for the whole engine, except that
 * within a {@code save_} block it is the running evaluation's own.
 */
@Builtins(CoreClass.BIG_DECIMAL)
final class DecimalModes {
  static final int INFINITY = 1;
  static final int NAN = 2;
  static final int UNDERFLOW = 4;
  static final int ZERO_DIVIDE = 16;
  static final int ALL_EXCEPTIONS = 255;
  static final int ROUND_MODE = 256;

  /** In the order of their numbers, which start at one. */
  private static final List<RoundingMode> ROUNDINGS =
      List.of(
          RoundingMode.UP,
          RoundingMode.DOWN,
          RoundingMode.HALF_UP,
          RoundingMode.HALF_DOWN,
          RoundingMode.CEILING,
          RoundingMode.FLOOR,
          RoundingMode.HALF_EVEN);

  /** The settings. A limit of zero digits is none. */
  record Mode(RoundingMode rounding, int exceptions, int limit) {
    boolean raisesFor(double special) {
      return (exceptions
              & (Double.isNaN(special) ? NAN : Double.isInfinite(special) ? INFINITY : 0))
          != 0;
    }

    /** Rounds to this many digits or, for zero, to the limit. */
    BigDecimal round(BigDecimal value, int digits) {
      int kept = digits == 0 ? limit : digits;
      return kept == 0 ? value : value.round(new MathContext(kept, rounding));
    }
  }

  private volatile Mode shared = new Mode(RoundingMode.HALF_UP, 0, 0);
  private final Map<Evaluation, Mode> saved = new ConcurrentHashMap<>();

  private DecimalModes() {}

  private static DecimalModes of(Evaluation evaluation) {
    return evaluation.realm().state(DecimalModes.class, DecimalModes::new);
  }

  static Mode current(Evaluation evaluation) {
    DecimalModes modes = of(evaluation);
    return modes.saved.isEmpty()
        ? modes.shared
        : modes.saved.getOrDefault(evaluation, modes.shared);
  }

  private static void set(Evaluation evaluation, Mode mode) {
    DecimalModes modes = of(evaluation);
    if (modes.saved.replace(evaluation, mode) == null) {
      if (!mode.equals(modes.shared)) {
        SealRules.checkChange(evaluation, CoreClass.BIG_DECIMAL);
      }
      modes.shared = mode;
    }
  }

  @Builtin(value = "mode", singleton = true)
  static int mode(Evaluation evaluation, Object self, int which, @Nullable Object value) {
    Mode old = current(evaluation);
    if (which != ROUND_MODE && (which & ALL_EXCEPTIONS) == 0) {
      throw Errors.type(evaluation, "first argument for BigDecimal.mode invalid");
    } else if (value != null && value != Nil.NIL && which == ROUND_MODE) {
      set(evaluation, new Mode(rounding(evaluation, value), old.exceptions(), old.limit()));
    } else if (value instanceof Boolean raises) {
      int flags = which & (INFINITY | NAN | UNDERFLOW | ZERO_DIVIDE);
      set(
          evaluation,
          new Mode(
              old.rounding(),
              raises ? old.exceptions() | flags : old.exceptions() & ~flags,
              old.limit()));
    } else if (value != null && value != Nil.NIL) {
      throw Errors.argument(evaluation, "second argument must be true or false");
    }
    return which == ROUND_MODE
        ? numberOf(current(evaluation).rounding())
        : current(evaluation).exceptions();
  }

  @Builtin(value = "limit", singleton = true)
  static int limit(Evaluation evaluation, Object self, @Nullable Object given) {
    Mode old = current(evaluation);
    int limit = given == null || given == Nil.NIL ? old.limit() : Coerce.toInt(evaluation, given);
    if (limit < 0) {
      throw Errors.argument(evaluation, "argument must be positive");
    }
    set(evaluation, new Mode(old.rounding(), old.exceptions(), limit));
    return old.limit();
  }

  @Builtin(
      value = {"save_rounding_mode", "save_exception_mode", "save_limit"},
      singleton = true)
  static Object saving(Evaluation evaluation, Object self, Proc block) {
    Map<Evaluation, Mode> saved = of(evaluation).saved;
    Mode outer = saved.put(evaluation, current(evaluation));
    try {
      return block.call(evaluation);
    } finally {
      saved.compute(evaluation, (key, inner) -> outer);
    }
  }

  static int numberOf(RoundingMode rounding) {
    return ROUNDINGS.indexOf(rounding) + 1;
  }

  /** The rounding that a constant, a Symbol or the option {@code half} names. */
  static RoundingMode rounding(Evaluation evaluation, Object given) {
    if (given instanceof RubyHash options) {
      Object half = options.get(evaluation, Symbol.of("half"));
      return half == null || half == Nil.NIL
          ? current(evaluation).rounding()
          : Rounding.halfMode(evaluation, half);
    } else if (given instanceof Symbol name) {
      RoundingMode named =
          switch (name.name()) {
            case "up" -> RoundingMode.UP;
            case "down", "truncate" -> RoundingMode.DOWN;
            case "half_up", "default" -> RoundingMode.HALF_UP;
            case "half_down" -> RoundingMode.HALF_DOWN;
            case "half_even", "banker" -> RoundingMode.HALF_EVEN;
            case "ceiling", "ceil" -> RoundingMode.CEILING;
            case "floor" -> RoundingMode.FLOOR;
            default -> RoundingMode.UNNECESSARY;
          };
      return rounding(evaluation, Values.integer(numberOf(named)));
    }
    int number = Coerce.toInt(evaluation, given);
    if (number < 1 || number > ROUNDINGS.size()) {
      throw Errors.argument(evaluation, "invalid rounding mode");
    }
    return ROUNDINGS.get(number - 1);
  }
}
