package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.reflect.EnumConstants;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;

/** Strings and Symbols for Java: as text, as a {@code char}, or as the value that they name. */
public final class TextConversions {
  private TextConversions() {}

  static int cost(Object value, Class<?> type) {
    if (type.isEnum()) {
      return value instanceof Symbol ? 1 : 4;
    } else if (type == char.class || type == Character.class) {
      return (value instanceof RubyString text ? text.units() : value.toString().length()) == 1
          ? 3
          : ToJava.UNFIT;
    }
    return type == String.class
        ? 2
        : type.isAssignableFrom(String.class) ? Conversion.SUPERTYPE : ToJava.UNFIT;
  }

  static Object convert(Evaluation evaluation, Object value, Class<?> type) {
    String text = String.valueOf(ToJava.natural(evaluation, value));
    if (type.isEnum()) {
      return EnumConstants.named(evaluation, type, text);
    }
    return type == char.class || type == Character.class ? (Object) text.charAt(0) : text;
  }

  /** Whether a Java value is {@code ==} to this String or Symbol. */
  public static boolean isNamedBy(Evaluation evaluation, Object javaValue, Object text) {
    if (javaValue instanceof Enum<?> constant) {
      return EnumConstants.hasName(evaluation, constant, text.toString());
    }
    return Values.isNamed(javaValue) && javaValue.toString().equals(text.toString());
  }
}
