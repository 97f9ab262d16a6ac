package dev.inlay.internal.host.collection;

import dev.inlay.internal.runtime.RubyString;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Java values that a script cannot tell apart, such as the Integer and the Long 1. */
final class Lookalikes {
  /** How many more decimal places than it needs a BigDecimal is looked for with. */
  private static final int MOST_PADDING = 10;

  private Lookalikes() {}

  /** The others that read as a script value's natural form does. */
  static List<Object> of(@Nullable Object natural) {
    List<Object> others = new ArrayList<>(4);
    if (natural instanceof Long number) {
      if (number == number.intValue()) {
        others.add(number.intValue());
      }
      if (number == number.shortValue()) {
        others.add(number.shortValue());
      }
      if (number == number.byteValue()) {
        others.add(number.byteValue());
      }
      others.add(BigInteger.valueOf(number));
    } else if (natural instanceof Double real && readsAs(real.floatValue(), real)) {
      others.add(real.floatValue());
    } else if (natural instanceof String text && text.length() == 1) {
      others.add(text.charAt(0));
    } else if (natural instanceof BigDecimal decimal && Math.abs(decimal.scale()) < 100) {
      int least = Math.max(0, decimal.stripTrailingZeros().scale());
      for (int scale = least; scale <= least + MOST_PADDING; scale++) {
        others.add(decimal.setScale(scale));
      }
    }
    return others;
  }

  /** Whether the element's script value does not tell its class. */
  static boolean isAmbiguous(@Nullable Object element) {
    return element instanceof Integer
        || element instanceof Long
        || element instanceof Double
        || element instanceof Float
        || element instanceof Short
        || element instanceof Byte
        || element instanceof Character
        || element instanceof BigInteger;
  }

  /** Whether an element that {@link #isAmbiguous} is this script value. */
  static boolean readsAs(@Nullable Object element, Object value) {
    if (value instanceof Long number) {
      return element instanceof Integer common
          ? common.longValue() == number
          : element != null && isAmbiguous(element) && readingOf(element).equals(value);
    } else if (value instanceof RubyString text) {
      return element instanceof Character && element.toString().equals(text.text());
    }
    return element != null
        && value instanceof Number
        && isAmbiguous(element)
        && readingOf(element).equals(value);
  }

  /** The script value of an element that {@link #isAmbiguous}, but a String for a character. */
  static Object readingOf(Object element) {
    if (element instanceof Float real) {
      return Double.valueOf(real.toString());
    } else if (element instanceof Character) {
      return element.toString();
    }
    return element instanceof Double
            || (element instanceof BigInteger big && big.bitLength() >= Long.SIZE)
        ? element
        : (Object) ((Number) element).longValue();
  }
}
