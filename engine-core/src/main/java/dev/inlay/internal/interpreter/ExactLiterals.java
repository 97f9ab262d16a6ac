package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LeftOut;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.syntax.Literal;
import org.jspecify.annotations.Nullable;

/** Numbers with the suffix {@code r} or {@code i}. */
final class ExactLiterals {
  private ExactLiterals() {}

  static Node rational(Literal.Rational literal) {
    return new Node() {
      private volatile @Nullable Object value;

      @Override
      Object run(Frame frame) {
        Object known = value;
        if (known == null) {
          Evaluation evaluation = frame.evaluation;
          known =
              evaluation.callBuiltin(
                  CoreClass.KERNEL,
                  "Rational",
                  frame.self,
                  Values.integer(evaluation, literal.numerator()),
                  Values.integer(evaluation, literal.denominator()));
          value = known;
        }
        return known;
      }
    };
  }

  static Node imaginary(Literal.Imaginary literal) {
    return new Node() {
      @Override
      Object run(Frame frame) {
        frame.position = literal.position();
        throw Errors.of(
            frame.evaluation,
            CoreClass.NOT_IMPLEMENTED_ERROR,
            String.valueOf(LeftOut.explain("Complex")));
      }
    };
  }
}
