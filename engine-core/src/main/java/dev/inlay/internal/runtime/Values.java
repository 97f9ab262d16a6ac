package dev.inlay.internal.runtime;

import java.math.BigInteger;
import java.util.Currency;
import java.util.UUID;

/**
 * What every script value can be asked. Each question goes to the value's own method, by a short
 * cut where no script can have changed the answer.
 *
 * <p>A value is a {@code Long}, a {@code BigInteger} beyond it, a {@code Double}, a {@code
 * Boolean}, {@link Nil}, a {@link Symbol}, a {@link RubyObject}, or else a Java object of the
 * host's.
 */
public final class Values {
  private Values() {}

  /** Only the two canonical Booleans are script values. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean isTruthy(Object value) {
    return value != Boolean.FALSE && value != Nil.NIL;
  }

  public static Long integer(long value) {
    return value;
  }

  /** The Integer of this value: a {@code Long} if it fits. */
  public static Number integer(Evaluation evaluation, BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? (Number) value.longValue()
        : evaluation.budget().track(value, 56L + value.bitLength() / 8);
  }

  public static boolean isInteger(Object value) {
    return value instanceof Long || value instanceof BigInteger;
  }

  /** An Integer of any size as a {@code BigInteger}. */
  public static BigInteger big(Object integer) {
    return integer instanceof Long small ? BigInteger.valueOf(small) : (BigInteger) integer;
  }

  /** Whether it is an object of the host's. */
  public static boolean isJava(Object value) {
    return !(value instanceof RubyObject) && Realm.immediateClassOf(value) == null;
  }

  /** Whether it is a Java value that is {@code ==} to the Symbol and the String of its name. */
  public static boolean isNamed(Object value) {
    return !(value instanceof Symbol || value instanceof RubyObject)
        && (value instanceof Enum<?> || value instanceof UUID || value instanceof Currency);
  }

  /** Ruby's {@code equal?}. */
  public static boolean identical(Object left, Object right) {
    return left == right
        || ((left instanceof Long || left instanceof Double || left instanceof Boolean)
            && left.equals(right));
  }

  /** Identity, or else {@code ==}, as collections compare their elements. */
  public static boolean equal(Evaluation evaluation, Object left, Object right) {
    if (left == right) {
      return true;
    }
    if (evaluation.realm().operatorsIntact()) {
      if ((left instanceof Symbol && !isNamed(right))
          || left == Nil.NIL
          || left instanceof Boolean
          || (left instanceof Long && right instanceof Long)) {
        return left.equals(right);
      } else if (left instanceof RubyString text
          && right instanceof RubyString other
          && text.isPlain()) {
        return text.hasSameText(evaluation, other);
      }
    }
    return isTruthy(evaluation.call(left, "==", right));
  }

  /** Identity, or else {@code eql?}, as a Hash compares its keys. */
  public static boolean eql(Evaluation evaluation, Object left, Object right) {
    if (left == right) {
      return true;
    } else if (left instanceof RubyString text && text.isPlain()) {
      return right instanceof RubyString other && text.hasSameText(evaluation, other);
    } else if (left instanceof Double real) {
      return right instanceof Double other && real.doubleValue() == other.doubleValue();
    }
    chargePass(evaluation, left);
    return Realm.immediateClassOf(left) != null
        ? left.equals(right)
        : isTruthy(evaluation.call(left, "eql?", right));
  }

  /** The hash that goes with {@link #eql}. */
  public static int hash(Evaluation evaluation, Object value) {
    if (value instanceof Symbol symbol) {
      return symbol.hashCode();
    } else if (value instanceof Long number) {
      return Long.hashCode(number);
    } else if (value instanceof RubyString text
        && (text.isPlain() || Dispatch.isBuiltin(evaluation, text, "hash"))) {
      return text.read(evaluation).hashCode();
    } else if (value instanceof Double real) {
      return Double.hashCode(real + 0.0);
    } else if (Realm.immediateClassOf(value) != null) {
      chargePass(evaluation, value);
      return value.hashCode();
    }
    RubyMethod method = Dispatch.resolve(evaluation, Route.PROTOCOL, value, "hash").forRuntime();
    Object hash =
        Coerce.toInteger(evaluation, method.call(evaluation, value, null, null, null, null));
    return (int) HashCodes.combine(evaluation, 0, hash);
  }

  /** Charges one pass over a value's digits, if it is a big Integer. */
  public static void chargePass(Evaluation evaluation, Object value) {
    if (value instanceof BigInteger big) {
      evaluation.budget().work(big.bitLength() >> 8);
    }
  }

  /** {@code pattern === value}. */
  public static boolean matches(Evaluation evaluation, Object pattern, Object value) {
    return isTruthy(evaluation.call(pattern, "===", value));
  }

  /** The sign of {@code left <=> right}. Raises if they do not compare. */
  public static int compare(Evaluation evaluation, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b && evaluation.realm().operatorsIntact()) {
      return Long.compare(a, b);
    }
    return sign(evaluation, evaluation.call(left, "<=>", right), left, right);
  }

  /** The sign of what {@code <=>} or a sorting block answered for these two. */
  public static int sign(Evaluation evaluation, Object answer, Object left, Object right) {
    if (answer instanceof Long number) {
      return Long.signum(number);
    } else if (answer == Nil.NIL) {
      throw Errors.comparison(evaluation, left, right);
    }
    return isTruthy(evaluation.call(answer, ">", 0L))
        ? 1
        : isTruthy(evaluation.call(answer, "<", 0L)) ? -1 : 0;
  }

  public static String inspect(Evaluation evaluation, Object value) {
    return display(evaluation, evaluation.call(value, "inspect"));
  }

  /** The value as interpolation shows it. */
  public static String display(Evaluation evaluation, Object value) {
    Object text = value instanceof RubyString ? value : evaluation.call(value, "to_s");
    return text instanceof RubyString string
        ? string.snapshot(evaluation)
        : defaultText(evaluation.realm(), value);
  }

  /** {@code #<Order:0x...>}. */
  public static String defaultText(Realm realm, Object value) {
    return "#<" + realm.classOf(value).displayName() + ":" + address(value) + ">";
  }

  public static String address(Object value) {
    String digits = Long.toHexString(8L * System.identityHashCode(value));
    return "0x" + "0".repeat(16 - digits.length()) + digits;
  }
}
