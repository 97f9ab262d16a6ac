package dev.inlay.tools;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A built-in's parameters, sorted by their roles.
 *
 * @param arguments the required arguments, then the optional ones
 */
record Signature(
    boolean evaluation,
    JavaType self,
    List<JavaType> arguments,
    boolean rest,
    boolean keywords,
    @Nullable JavaType block) {
  /** The most arguments that a call passes without an array. */
  private static final int MAX_DIRECT_ARGUMENTS = 3;

  static Signature of(List<JavaType> parameters) throws InvalidDeclarationException {
    Deque<JavaType> left = new ArrayDeque<>(parameters);
    boolean evaluation = !left.isEmpty() && left.getFirst().is(EngineNames.EVALUATION);
    if (evaluation) {
      left.removeFirst();
    }
    JavaType self = left.pollFirst();
    if (self == null || self.receiver() == null) {
      throw new InvalidDeclarationException(
          "a built-in starts with its receiver, after an optional Evaluation: a class, long or double");
    }
    JavaType block = takeLast(left, type -> type.is(EngineNames.PROC));
    boolean keywords = takeLast(left, type -> type.is(EngineNames.KEYWORDS)) != null;
    boolean rest = takeLast(left, JavaType::isRest) != null;
    boolean optional = false;
    for (JavaType argument : left) {
      checkCoercible(argument);
      if (optional && !argument.nullable()) {
        throw new InvalidDeclarationException("a required argument follows an optional one");
      }
      optional = argument.nullable();
    }
    return new Signature(evaluation, self, List.copyOf(left), rest, keywords, block);
  }

  private static @Nullable JavaType takeLast(Deque<JavaType> types, Predicate<JavaType> wanted) {
    return !types.isEmpty() && wanted.test(types.getLast()) ? types.removeLast() : null;
  }

  private static void checkCoercible(JavaType type) throws InvalidDeclarationException {
    if (type.isRest()
        || type.is(EngineNames.EVALUATION)
        || type.is(EngineNames.KEYWORDS)
        || type.is(EngineNames.PROC)) {
      throw new InvalidDeclarationException(
          type.name()
              + " is out of place; the order is Evaluation, receiver, required, optional, Object[], Keywords, Proc");
    }
    if (type.coercion("value") == null) {
      throw new InvalidDeclarationException("no coercion gives a " + type.name());
    }
    if (type.nullable() && !type.name().contains(".")) {
      throw new InvalidDeclarationException("an optional " + type.name() + " must be boxed");
    }
  }

  int optional() {
    return (int) arguments.stream().filter(JavaType::nullable).count();
  }

  int required() {
    return arguments.size() - optional();
  }

  int arity() {
    return optional() > 0 || rest || keywords ? -1 : required();
  }

  boolean needsBlock() {
    return block != null && !block.nullable();
  }

  /** Whether the arguments arrive one by one, not in an array. */
  boolean isDirect() {
    return !rest && !keywords && arguments.size() <= MAX_DIRECT_ARGUMENTS;
  }
}
