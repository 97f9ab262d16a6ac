package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code Integer()} and {@code Float()}, which take a text only if all of it is a number. */
@Builtins(CoreClass.KERNEL)
public final class KernelNumbers {
  private KernelNumbers() {}

  @Builtin(value = "Integer", function = true)
  static @Nullable Object convertToInteger(
      Evaluation evaluation, Object self, Object value, @Nullable Object base, Keywords keywords) {
    return raises(evaluation, keywords)
        ? toInteger(evaluation, value, base)
        : orNull(evaluation, () -> toInteger(evaluation, value, base));
  }

  @Builtin(value = "Float", function = true)
  static @Nullable Object convertToFloat(
      Evaluation evaluation, Object self, Object value, Keywords keywords) {
    return raises(evaluation, keywords)
        ? (Object) toFloat(evaluation, value)
        : orNull(evaluation, () -> toFloat(evaluation, value));
  }

  /** What the keyword {@code exception} says. */
  static boolean raises(Evaluation evaluation, Keywords keywords) {
    Object flag = keywords.allowOnly(evaluation, "exception").get(evaluation, "exception");
    if (flag != null && !(flag instanceof Boolean)) {
      throw Errors.argument(
          evaluation, "expected true or false as exception: " + Values.inspect(evaluation, flag));
    }
    return !Objects.equals(flag, false);
  }

  /** The result of a conversion, or null if it raises. */
  static @Nullable Object orNull(Evaluation evaluation, Supplier<@Nullable Object> conversion) {
    Object handled = evaluation.handledException();
    try {
      return conversion.get();
    } catch (RubyError error) {
      evaluation.setHandledException(handled);
      return null;
    }
  }

  /** {@code Integer(value, base)}. */
  public static Object toInteger(Evaluation evaluation, Object value, @Nullable Object base) {
    if (base != null) {
      int radix = Coerce.toInt(evaluation, base);
      RubyString text = Coerce.tryString(evaluation, value);
      if (text == null) {
        throw Errors.argument(evaluation, "base specified for non string value");
      }
      return NumberReader.integer(evaluation, text, radix);
    } else if (Values.isInteger(value)) {
      return value;
    } else if (value instanceof Double real) {
      return FloatConversions.toInteger(evaluation, real);
    } else if (value instanceof RubyString text) {
      return NumberReader.integer(evaluation, text, 0);
    } else if (value == Nil.NIL) {
      throw cannotConvert(evaluation, value, "Integer");
    }
    Object implicit = orNull(evaluation, () -> Dispatch.tryCall(evaluation, value, "to_int"));
    if (implicit != null && Values.isInteger(implicit)) {
      return implicit;
    }
    RubyString text = Coerce.tryString(evaluation, value);
    Object converted =
        text != null
            ? NumberReader.integer(evaluation, text, 0)
            : explicitly(evaluation, value, "Integer", "to_i");
    if (!Values.isInteger(converted)) {
      throw Coerce.badResult(evaluation, value, "Integer", "to_i", converted);
    }
    return converted;
  }

  /** {@code Float(value)}. */
  public static double toFloat(Evaluation evaluation, Object value) {
    if (IntegerComparing.isPlain(value)) {
      return ((Number) value).doubleValue();
    } else if (value == Nil.NIL) {
      throw cannotConvert(evaluation, value, "Float");
    }
    RubyString text = value instanceof RubyRational ? null : Coerce.tryString(evaluation, value);
    Object converted =
        text != null
            ? (Object) NumberReader.real(evaluation, text)
            : explicitly(evaluation, value, "Float", "to_f");
    if (converted instanceof Double real) {
      return real;
    }
    throw Coerce.badResult(evaluation, value, "Float", "to_f", converted);
  }

  static Object explicitly(Evaluation evaluation, Object value, String type, String method) {
    Object converted = Dispatch.tryCall(evaluation, value, method);
    if (converted == null) {
      throw cannotConvert(evaluation, value, type);
    }
    return converted;
  }

  static RubyError cannotConvert(Evaluation evaluation, Object value, String type) {
    return Errors.type(
        evaluation, "can't convert " + Errors.typeOf(evaluation, value) + " into " + type);
  }
}
