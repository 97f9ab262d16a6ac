package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import java.math.BigInteger;
import java.util.Locale;

/**
 * One directive of a {@link Format}: its flags, width and precision, and how they lay out a value.
 */
final class Field {
  static final String CONVERSIONS = "diuxXobBfeEgGaAspc";

  private final Evaluation evaluation;
  private final TextBuilder result;
  private String flags = "";
  private int width = -1;
  private int precision = -1;
  private boolean sawPrecision;

  Field(Evaluation evaluation, TextBuilder result) {
    this.evaluation = evaluation;
    this.result = result;
  }

  boolean isPlain() {
    return flags.isEmpty() && width < 0 && !sawPrecision;
  }

  void addFlag(char flag) {
    refuse(sawPrecision, "flag after precision");
    refuse(width >= 0, "flag after width");
    flags = has(flag) ? flags : flags + flag;
  }

  void setWidth(int given) {
    refuse(width >= 0, "width given twice");
    refuse(sawPrecision, "width after precision");
    refuse(given == Integer.MIN_VALUE, "width too big");
    flags = given < 0 ? flags + '-' : flags;
    width = Math.abs(given);
  }

  void setPrecision(int given) {
    refuse(sawPrecision, "precision given twice");
    sawPrecision = true;
    precision = given;
  }

  private void refuse(boolean wrong, String message) {
    if (wrong) {
      throw Errors.argument(evaluation, message);
    }
  }

  private boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  void write(char conversion, Object value) {
    switch (conversion) {
      case 's' -> writeText(Values.display(evaluation, value), precision);
      case 'p' -> writeText(Values.inspect(evaluation, value), precision);
      case 'c' -> writeText(character(value), 1);
      case 'd', 'i', 'u' -> writeInteger(value, 10, "");
      case 'o' -> writeInteger(value, 8, "0");
      case 'x', 'X' -> writeInteger(value, 16, "0" + conversion);
      case 'b', 'B' -> writeInteger(value, 2, "0" + conversion);
      default -> writeReal(conversion, value);
    }
  }

  private String character(Object value) {
    RubyString text = Coerce.tryString(evaluation, value);
    if (text != null) {
      return text.text();
    }
    int code = Coerce.toInt(evaluation, value);
    refuse(
        !Character.isValidCodePoint(code) || Character.getType(code) == Character.SURROGATE,
        "invalid character");
    return Character.toString(code);
  }

  private void writeText(String text, int maximum) {
    int length = width < 0 && maximum < 0 ? 0 : text.codePointCount(0, text.length());
    evaluation.budget().work(length >> 4);
    boolean cut = maximum >= 0 && maximum < length;
    pad(
        "",
        "",
        0,
        cut ? text.substring(0, text.offsetByCodePoints(0, maximum)) : text,
        cut ? maximum : length);
  }

  private void writeInteger(Object value, int base, String marker) {
    Object integer =
        Values.isInteger(value)
            ? value
            : evaluation.callBuiltin(CoreClass.KERNEL, "Integer", Nil.NIL, value);
    boolean negative = integer instanceof Long small ? small < 0 : Values.big(integer).signum() < 0;
    boolean complement = negative && base != 10 && !has('+') && !has(' ');
    String digits =
        complement
            ? complement(Values.big(integer), base)
            : digits(integer, base).substring(negative ? 1 : 0);
    digits = marker.equals("0X") ? digits.toUpperCase(Locale.ROOT) : digits;
    boolean zero = digits.equals("0");
    boolean marked =
        has('#') && !zero && !(base == 8 && (complement || precision > digits.length()));
    String prefix =
        (complement ? "" : sign(negative)) + (marked ? marker : "") + (complement ? ".." : "");
    String filler = complement ? digits.substring(0, 1) : "0";
    digits = zero && precision == 0 && !(base == 8 && has('#')) ? "" : digits;
    long wanted =
        precision >= 0 ? precision - (complement ? 2 : 0) : zeroPaddedWidth() - prefix.length();
    pad(prefix, filler, wanted - digits.length(), digits, digits.length());
  }

  private String digits(Object integer, int base) {
    return integer instanceof Long small
        ? Long.toString(small, base)
        : Coerce.toText(
            evaluation,
            evaluation.callBuiltin(CoreClass.INTEGER, "to_s", integer, Values.integer(base)));
  }

  /** A negative number's endless digits, with one left of those that repeat. */
  private String complement(BigInteger integer, int base) {
    int bits = Integer.numberOfTrailingZeros(base);
    int count = (integer.bitLength() + bits - 1) / bits + 1;
    return digits(
        Values.integer(evaluation, integer.add(BigInteger.ONE.shiftLeft(count * bits))), base);
  }

  private void writeReal(char conversion, Object value) {
    evaluation.budget().allocateChars(Math.max(precision, 0));
    if (conversion == 'f'
        && (Values.isInteger(value) || evaluation.realm().isA(value, CoreClass.RATIONAL))) {
      writeExact(value);
      return;
    }
    double real =
        value instanceof Double given
            ? given
            : Coerce.toDouble(
                evaluation, evaluation.callBuiltin(CoreClass.KERNEL, "Float", Nil.NIL, value));
    String sign = sign(!Double.isNaN(real) && Math.copySign(1, real) < 0);
    if (!Double.isFinite(real)) {
      writeText(sign + (Double.isNaN(real) ? "NaN" : "Inf"), -1);
      return;
    }
    char style = Character.toLowerCase(conversion);
    String digits = FloatDigits.of(Math.abs(real), style, precision, has('#'));
    String marker = style != 'a' ? "" : style == conversion ? "0x" : "0X";
    writeNumber(sign + marker, style == conversion ? digits : digits.toUpperCase(Locale.ROOT));
  }

  /** An Integer or a Rational keeps all its digits, and a half rounds away from zero. */
  private void writeExact(Object value) {
    int places = precision < 0 ? 6 : precision;
    boolean negative = Values.compare(evaluation, value, 0L) < 0;
    Object magnitude = evaluation.call(value, "abs");
    if (Values.isInteger(magnitude)) {
      writeNumber(
          sign(negative), digits(magnitude, 10) + (places > 0 ? "." + "0".repeat(places) : ""));
    } else {
      Object scaled =
          evaluation.call(magnitude, "*", evaluation.call(10L, "**", Values.integer(places)));
      writeNumber(
          sign(negative),
          FloatDigits.withPoint(
              digits(Coerce.toInteger(evaluation, evaluation.call(scaled, "round")), 10), places));
    }
  }

  private void writeNumber(String prefix, String digits) {
    pad(
        prefix,
        "0",
        zeroPaddedWidth() - prefix.length() - digits.length(),
        digits,
        digits.length());
  }

  private long zeroPaddedWidth() {
    return has('0') && !has('-') ? width : 0;
  }

  private String sign(boolean negative) {
    return negative ? "-" : has('+') ? "+" : has(' ') ? " " : "";
  }

  /** Writes a prefix, some fillers and a body of a known length, with spaces up to the width. */
  private void pad(String prefix, String filler, long fillers, String body, int length) {
    long spaces = (long) width - prefix.length() - Math.max(fillers, 0) - length;
    result
        .repeat(" ", has('-') ? 0 : spaces)
        .add(prefix)
        .repeat(filler, fillers)
        .add(body)
        .repeat(" ", has('-') ? spaces : 0);
  }
}
