package dev.inlay.internal.runtime;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Ruby's implicit conversions. A {@code to} method raises where its {@code try} twin gives null.
 */
public final class Coerce {
  private Coerce() {}

  /** An Integer of any size, through {@code to_int}. */
  public static Object toInteger(Evaluation evaluation, Object value) {
    if (Values.isInteger(value)) {
      return value;
    }
    Object converted = Dispatch.tryCall(evaluation, value, "to_int");
    if (converted == null) {
      throw value == Nil.NIL
          ? Errors.type(evaluation, "no implicit conversion from nil to integer")
          : Errors.noConversion(evaluation, value, "Integer");
    } else if (!Values.isInteger(converted)) {
      throw badResult(evaluation, value, "Integer", "to_int", converted);
    }
    return converted;
  }

  public static long toLong(Evaluation evaluation, Object value) {
    if (value instanceof Long number) {
      return number;
    } else if (value instanceof Double real && Double.isFinite(real) && Math.abs(real) >= 0x1p63) {
      throw Errors.range(
          evaluation, "float " + Values.inspect(evaluation, real) + " out of range of integer");
    } else if (toInteger(evaluation, value) instanceof Long number) {
      return number;
    }
    throw Errors.range(evaluation, "bignum too big to convert into 'long'");
  }

  public static int toInt(Evaluation evaluation, Object value) {
    long number = toLong(evaluation, value);
    if (number != (int) number) {
      throw Errors.range(
          evaluation,
          "integer " + number + " too " + (number < 0 ? "small" : "big") + " to convert to 'int'");
    }
    return (int) number;
  }

  /** Any Numeric as a float. */
  public static double toDouble(Evaluation evaluation, Object value) {
    if (value instanceof Double || Values.isInteger(value)) {
      return ((Number) value).doubleValue();
    } else if (!evaluation.realm().isA(value, CoreClass.NUMERIC)) {
      throw Errors.type(
          evaluation, "can't convert " + Errors.typeOf(evaluation, value) + " into Float");
    }
    return convert(evaluation, value, Double.class, "Float", "to_f");
  }

  public static RubyString toRubyString(Evaluation evaluation, Object value) {
    return value instanceof RubyString string
        ? string
        : convert(evaluation, value, RubyString.class, "String", "to_str");
  }

  public static @Nullable RubyString tryString(Evaluation evaluation, Object value) {
    return tryConvert(evaluation, value, RubyString.class, "String", "to_str");
  }

  public static String toText(Evaluation evaluation, Object value) {
    return toRubyString(evaluation, value).read(evaluation);
  }

  /** A name, given as a Symbol or a String. */
  public static Symbol toSymbol(Evaluation evaluation, Object value) {
    if (value instanceof Symbol symbol) {
      evaluation.budget().work(symbol.name().length() >> 4);
      return symbol;
    }
    RubyString text = tryString(evaluation, value);
    if (text == null) {
      throw Errors.type(
          evaluation, Values.inspect(evaluation, value) + " is not a symbol nor a string");
    }
    return Symbol.of(evaluation, text.read(evaluation));
  }

  public static RubyArray toArray(Evaluation evaluation, Object value) {
    return value instanceof RubyArray array
        ? array
        : convert(evaluation, value, RubyArray.class, "Array", "to_ary");
  }

  public static @Nullable RubyArray tryArray(Evaluation evaluation, Object value) {
    return tryConvert(evaluation, value, RubyArray.class, "Array", "to_ary");
  }

  /** A Java collection of this kind as a {@link Facade}, not to be kept; else the value itself. */
  public static Object inPlace(Evaluation evaluation, Object value, CoreClass kind) {
    boolean mayBeJava =
        value instanceof RubyObject object
            ? !(value instanceof RubyArray || value instanceof RubyHash)
                && object.realClass().extendsJava()
            : Values.isJava(value);
    return mayBeJava ? evaluation.realm().javaClasses().facadeOf(evaluation, value, kind) : value;
  }

  /** A Java list as a {@link Facade}, if this conversion would only copy it; else the value. */
  public static Object insteadOfCopy(Evaluation evaluation, Object value, String conversion) {
    if (!Values.isJava(value)) {
      return value;
    }
    RubyMethod found = evaluation.realm().dispatchClassOf(value).methods().find(conversion);
    return found != null && found.underlying() instanceof BuiltinMethod
        ? inPlace(evaluation, value, CoreClass.ARRAY)
        : value;
  }

  /** What {@code *value} spreads. It may be the value itself. */
  public static RubyArray splat(Evaluation evaluation, Object value) {
    RubyArray array = tryConvert(evaluation, value, RubyArray.class, "Array", "to_a");
    return array != null ? array : RubyArray.of(evaluation, value);
  }

  public static RubyHash toHash(Evaluation evaluation, Object value) {
    return value instanceof RubyHash hash
        ? hash
        : convert(evaluation, value, RubyHash.class, "Hash", "to_hash");
  }

  public static @Nullable RubyHash tryHash(Evaluation evaluation, Object value) {
    return tryConvert(evaluation, value, RubyHash.class, "Hash", "to_hash");
  }

  public static RubyModule toModule(Evaluation evaluation, Object value) {
    if (value instanceof RubyModule module) {
      return module;
    }
    throw Errors.type(evaluation, "class or module required");
  }

  /** What {@code &value} passes; null for {@code nil}. */
  public static @Nullable Proc toBlock(Evaluation evaluation, Object value) {
    Proc block =
        value == Nil.NIL ? null : tryConvert(evaluation, value, Proc.class, "Proc", "to_proc");
    if (block == null && value != Nil.NIL) {
      throw Errors.wrongType(evaluation, value, "Proc");
    }
    return block;
  }

  /** Converts with the method named, unless the value has the type already. */
  public static <T> T convert(
      Evaluation evaluation, Object value, Class<T> type, String typeName, String method) {
    Object converted = type.isInstance(value) ? value : Dispatch.tryCall(evaluation, value, method);
    if (converted == null) {
      throw Errors.noConversion(evaluation, value, typeName);
    } else if (!type.isInstance(converted)) {
      throw badResult(evaluation, value, typeName, method, converted);
    }
    return type.cast(converted);
  }

  /** As {@link #convert}, but null if the value lacks the method or it answers {@code nil}. */
  public static <T> @Nullable T tryConvert(
      Evaluation evaluation, Object value, Class<T> type, String typeName, String method) {
    Object converted = type.isInstance(value) ? value : Dispatch.tryCall(evaluation, value, method);
    if (converted == null || converted == Nil.NIL) {
      return null;
    } else if (!type.isInstance(converted)) {
      throw badResult(evaluation, value, typeName, method, converted);
    }
    return type.cast(converted);
  }

  /** A conversion method answered with the wrong type. */
  public static RubyError badResult(
      Evaluation evaluation, Object value, String typeName, String method, Object result) {
    String source = Errors.className(evaluation, value);
    return Errors.type(
        evaluation,
        "can't convert "
            + source
            + " to "
            + typeName
            + " ("
            + source
            + "#"
            + method
            + " gives "
            + Errors.className(evaluation, result)
            + ")");
  }

  /** The character with a code, in an encoding whose codes end at {@code highest}. */
  public static String toCharacter(Evaluation evaluation, long code, int highest, String encoding) {
    if (code > highest || (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE)) {
      throw Errors.range(
          evaluation,
          "invalid codepoint 0x"
              + Long.toHexString(code).toUpperCase(Locale.ROOT)
              + " in "
              + encoding);
    }
    return Character.toString((int) code);
  }
}
