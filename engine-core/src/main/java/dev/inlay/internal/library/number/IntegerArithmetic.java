package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Values;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Integer's operators. Each tries two {@code Long}s first, and leaves the rest to a colder method.
 */
@Builtins(CoreClass.INTEGER)
public final class IntegerArithmetic {
  private IntegerArithmetic() {}

  @Builtin("+")
  public static Object add(Evaluation evaluation, Object self, Object other) {
    if (self instanceof Long left && other instanceof Long right) {
      long sum = left + right;
      if (((left ^ sum) & (right ^ sum)) >= 0) {
        return sum;
      }
    }
    return Operator.ADD.apply(evaluation, self, other);
  }

  @Builtin("-")
  public static Object subtract(Evaluation evaluation, Object self, Object other) {
    if (self instanceof Long left && other instanceof Long right) {
      long difference = left - right;
      if (((left ^ right) & (left ^ difference)) >= 0) {
        return difference;
      }
    }
    return Operator.SUBTRACT.apply(evaluation, self, other);
  }

  @Builtin("*")
  public static Object multiply(Evaluation evaluation, Object self, Object other) {
    if (self instanceof Long left && other instanceof Long right) {
      long product = left * right;
      if (Math.multiplyHigh(left, right) == product >> 63) {
        return product;
      }
    }
    return Operator.MULTIPLY.apply(evaluation, self, other);
  }

  @Builtin("/")
  public static Object divide(Evaluation evaluation, Object self, Object other) {
    if (self instanceof Long left && other instanceof Long right && right != 0 && right != -1) {
      return Math.floorDiv(left, right);
    }
    return Operator.DIVIDE.apply(evaluation, self, other);
  }

  @Builtin({"%", "modulo"})
  public static Object modulo(Evaluation evaluation, Object self, Object other) {
    if (self instanceof Long left && other instanceof Long right && right != 0) {
      return Math.floorMod(left, right);
    }
    return Operator.MODULO.apply(evaluation, self, other);
  }

  @Builtin("-@")
  public static Object negate(Evaluation evaluation, Object self) {
    return subtract(evaluation, 0L, self);
  }

  @Builtin({"abs", "magnitude"})
  static Object abs(Evaluation evaluation, Object self) {
    return IntegerComparing.signum(self) < 0 ? negate(evaluation, self) : self;
  }

  @Builtin({"succ", "next"})
  static Object successor(Evaluation evaluation, Object self) {
    return add(evaluation, self, 1L);
  }

  @Builtin("pred")
  static Object predecessor(Evaluation evaluation, Object self) {
    return subtract(evaluation, self, 1L);
  }

  @Builtin("div")
  static Object wholeQuotient(Evaluation evaluation, Object self, Object other) {
    if (other instanceof Double || other instanceof RubyRational) {
      return Numerics.wholeQuotient(evaluation, self, other);
    }
    return Values.isInteger(other)
        ? divide(evaluation, self, other)
        : Operands.apply(evaluation, self, "div", other);
  }

  @Builtin("ceildiv")
  static Object ceilingQuotient(Evaluation evaluation, Object self, Object other) {
    return evaluation.call(wholeQuotient(evaluation, self, subtract(evaluation, 0L, other)), "-@");
  }

  @Builtin("divmod")
  static Object quotientAndModulo(Evaluation evaluation, Number self, Object other) {
    if (other instanceof Double) {
      return FloatArithmetic.quotientAndModulo(evaluation, self.doubleValue(), other);
    }
    return Values.isInteger(other)
        ? RubyArray.of(evaluation, divide(evaluation, self, other), modulo(evaluation, self, other))
        : Operands.apply(evaluation, self, "divmod", other);
  }

  @Builtin("remainder")
  static Object remainder(Evaluation evaluation, Object self, Object other) {
    if (!Values.isInteger(other)) {
      return Numerics.remainder(evaluation, self, other);
    }
    Object magnitude = modulo(evaluation, abs(evaluation, self), abs(evaluation, other));
    return IntegerComparing.signum(self) < 0 ? negate(evaluation, magnitude) : magnitude;
  }

  @Builtin("fdiv")
  static Object floatQuotient(Evaluation evaluation, Number self, Object other) {
    if (other instanceof Double real) {
      return self.doubleValue() / real;
    } else if (Values.isInteger(other)) {
      return BigMath.ratio(evaluation, Values.big(self), Values.big(other));
    }
    return Coerce.toDouble(evaluation, Operands.apply(evaluation, self, "fdiv", other));
  }

  @Builtin("**")
  static Object power(Evaluation evaluation, Number self, Object other) {
    if (other instanceof Double) {
      return FloatArithmetic.power(evaluation, self.doubleValue(), other);
    } else if (!Values.isInteger(other)) {
      return Operands.apply(evaluation, self, "**", other);
    } else if (self instanceof Long base
        && other instanceof Long exponent
        && exponent >= 0
        && exponent < Long.SIZE
        && (Long.SIZE - Long.numberOfLeadingZeros(Math.abs(base))) * exponent < Long.SIZE) {
      long result = 1;
      for (int turn = 0; turn < exponent; turn++) {
        result *= base;
      }
      return result;
    }
    BigInteger result = BigMath.power(evaluation, Values.big(self), exponentOf(Values.big(other)));
    boolean whole = IntegerComparing.signum(other) >= 0 || result.abs().equals(BigInteger.ONE);
    return whole
        ? Values.integer(evaluation, result)
        : RubyRational.of(evaluation, BigInteger.ONE, result);
  }

  /**
   * An exponent's size. Beyond a long it keeps only its parity, which is all that 0, 1 and -1 ask
   * of it.
   */
  static long exponentOf(BigInteger exponent) {
    BigInteger size = exponent.abs();
    return size.bitLength() < Long.SIZE
        ? size.longValue()
        : Long.MAX_VALUE - (size.testBit(0) ? 0 : 1);
  }

  @Builtin("pow")
  static Object modularPower(
      Evaluation evaluation, Number self, Object exponent, @Nullable Object modulus) {
    if (modulus == null) {
      return power(evaluation, self, exponent);
    } else if (!Values.isInteger(exponent)) {
      throw Errors.type(
          evaluation, "Integer#pow() 2nd argument not allowed unless a 1st argument is integer");
    } else if (IntegerComparing.signum(exponent) < 0) {
      throw Errors.range(
          evaluation, "Integer#pow() 1st argument cannot be negative when 2nd argument specified");
    } else if (!Values.isInteger(modulus)) {
      throw Errors.type(
          evaluation, "Integer#pow() 2nd argument not allowed unless all arguments are integers");
    }
    BigInteger result =
        BigMath.power(
            evaluation, Values.big(self), Values.big(exponent), Values.big(modulus).abs());
    return modulo(evaluation, Values.integer(evaluation, result), modulus);
  }

  @Builtin("gcd")
  static Object gcd(Evaluation evaluation, Object self, Object other) {
    if (self instanceof Long left && other instanceof Long right && (left | right) >= 0) {
      return gcd(left, right);
    } else if (!Values.isInteger(other)) {
      throw Errors.type(evaluation, "not an integer");
    }
    return Values.integer(evaluation, BigMath.gcd(evaluation, Values.big(self), Values.big(other)));
  }

  static long gcd(long left, long right) {
    return right == 0 ? Math.abs(left) : gcd(right, left % right);
  }

  @Builtin("lcm")
  static Object lcm(Evaluation evaluation, Object self, Object other) {
    Object gcd = gcd(evaluation, self, other);
    return gcd.equals(0L)
        ? gcd
        : abs(evaluation, multiply(evaluation, divide(evaluation, self, gcd), other));
  }

  @Builtin("gcdlcm")
  static RubyArray gcdAndLcm(Evaluation evaluation, Object self, Object other) {
    return RubyArray.of(evaluation, gcd(evaluation, self, other), lcm(evaluation, self, other));
  }

  @Builtin(value = "sqrt", singleton = true)
  static Object squareRoot(Evaluation evaluation, Object self, Object value) {
    BigInteger square = Values.big(Coerce.toInteger(evaluation, value));
    if (square.signum() < 0) {
      throw MathFunctions.outOfDomain(evaluation, "\"isqrt\"");
    }
    return Values.integer(evaluation, BigMath.squareRoot(evaluation, square));
  }

  /** The operators, for every operand but a small Integer with a small result. */
  private enum Operator {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    MODULO("%");

    private final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }

    Object apply(Evaluation evaluation, Object self, Object other) {
      if (other instanceof Double real) {
        return onFloats(evaluation, ((Number) self).doubleValue(), real);
      } else if (Values.isInteger(other)) {
        return Values.integer(
            evaluation, onIntegers(evaluation, Values.big(self), Values.big(other)));
      }
      return Operands.apply(evaluation, self, symbol, other);
    }

    private double onFloats(Evaluation evaluation, double left, double right) {
      return switch (this) {
        case ADD -> left + right;
        case SUBTRACT -> left - right;
        case MULTIPLY -> left * right;
        case DIVIDE -> left / right;
        case MODULO -> FloatArithmetic.floorModulo(evaluation, left, right);
      };
    }

    private BigInteger onIntegers(Evaluation evaluation, BigInteger left, BigInteger right) {
      BigMath.allocate(evaluation, Math.max(left.bitLength(), right.bitLength()) + 1L);
      return switch (this) {
        case ADD -> left.add(right);
        case SUBTRACT -> left.subtract(right);
        case MULTIPLY -> BigMath.multiply(evaluation, left, right);
        case DIVIDE -> BigMath.quotient(evaluation, left, right);
        case MODULO -> BigMath.modulo(evaluation, left, right);
      };
    }
  }
}
