package dev.inlay.internal.host.convert;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Names;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;

/** Bounds a call of one of {@code java.math.BigDecimal}'s methods, which nothing can stop. */
final class DecimalCallCost {
  /** Some take quadratic time. At this length that is some tens of milliseconds. */
  private static final int MAX_DIGITS = 10_000;

  private DecimalCallCost() {}

  /**
   * Charges the digits that the call may make, or raises if they are too many. It replaces an
   * argument that has {@code to_int} with its Integer, so that Java gets what was charged for.
   */
  static void charge(Evaluation evaluation, BigDecimal self, String name, Object[] arguments) {
    String method = Names.snakeCase(name);
    int scaleAt =
        switch (method) {
          case "set_scale", "move_point_left", "move_point_right", "pow" -> 0;
          case "divide" -> arguments.length == 3 ? 1 : -1;
          default -> -1;
        };
    double digits = digitsOf(self);
    for (int index = 0; index < arguments.length; index++) {
      if (Conversion.between(evaluation, arguments[index], BigDecimal.class) == Conversion.TO_INT) {
        arguments[index] = Coerce.toInteger(evaluation, arguments[index]);
      }
      Object argument = arguments[index];
      if (argument instanceof MathContext context) {
        digits += context.getPrecision();
      } else if (index == scaleAt && ToJava.cost(evaluation, argument, int.class) != ToJava.UNFIT) {
        double count =
            Math.abs(
                (double)
                    (Integer)
                        Objects.requireNonNull(ToJava.convert(evaluation, argument, int.class)));
        // A power that is rounded to a MathContext does not grow.
        digits = method.equals("pow") && isUnrounded(arguments) ? digits * count : digits + count;
      } else if (NumberConversions.isNumber(evaluation, argument)
          && ToJava.convert(evaluation, argument, BigDecimal.class) instanceof BigDecimal operand) {
        digits += digitsOf(operand);
      }
    }
    if (digits > MAX_DIGITS) {
      throw Errors.range(
          evaluation,
          "Java's '" + name + "' is limited to " + MAX_DIGITS + " digits; use Ruby's arithmetic");
    }
    evaluation.budget().work((long) (digits * digits) >> 12);
  }

  private static boolean isUnrounded(Object[] arguments) {
    return !(Arguments.at(arguments, 1) instanceof MathContext context)
        || context.getPrecision() == 0;
  }

  /** How many it takes to write it out. */
  private static double digitsOf(BigDecimal value) {
    return Math.max(value.precision() - (double) Math.min(value.scale(), 0), value.scale());
  }
}
