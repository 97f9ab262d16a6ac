package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a frameless method takes its arguments and gives its result: (Evaluation, self, link,
 * arguments...).
 *
 * <p>A number travels as a {@link Cell} does, as a reference and a primitive. An unboxed result
 * that turns out to be something else is left with the evaluation, and {@link #OTHER} is returned.
 * Where a caller and its callee expect different kinds, handles adapt one to the other.
 */
record Convention(List<Op.Kind> arguments, Op.Kind result) {
  /** The bits of a result that says "ask the evaluation". As a float it is -0.0. */
  static final long OTHER = Long.MIN_VALUE;

  static final List<Class<?>> LEADING = List.of(Evaluation.class, Object.class, Proc.class);

  private static final MethodHandles.Lookup SUPPORT = Support.lookup();

  static Convention boxed(int argumentCount) {
    return new Convention(Collections.nCopies(argumentCount, Op.Kind.OBJECT), Op.Kind.OBJECT);
  }

  private static Class<?> typeOf(Op.Kind kind) {
    return kind == Op.Kind.OBJECT ? Object.class : Representation.of(kind).primitive;
  }

  private static MethodHandle helper(String prefix, Op.Kind kind) {
    return Support.handle(SUPPORT, Representation.of(kind).helper(prefix));
  }

  private static Convention of(MethodType type) {
    List<Op.Kind> arguments = new ArrayList<>();
    for (Class<?> parameter : type.parameterList().subList(LEADING.size(), type.parameterCount())) {
      if (parameter.isPrimitive()) {
        arguments.set(arguments.size() - 1, Representation.kindOf(parameter));
      } else {
        arguments.add(Op.Kind.OBJECT);
      }
    }
    return new Convention(arguments, Representation.kindOf(type.returnType()));
  }

  MethodType type() {
    List<Class<?>> parameters = new ArrayList<>(LEADING);
    for (Op.Kind kind : arguments) {
      parameters.addAll(
          kind == Op.Kind.OBJECT ? List.of(Object.class) : List.of(Object.class, typeOf(kind)));
    }
    return MethodType.methodType(typeOf(result), parameters);
  }

  /** The target, made to follow this convention. */
  MethodHandle adapt(MethodHandle target) {
    Convention given = of(target.type());
    MethodHandle adapted = target;
    for (int index = 0, at = LEADING.size(); index < arguments.size(); index++) {
      Op.Kind kind = arguments.get(index);
      if (kind != given.arguments.get(index)) {
        adapted = takingBoxed(adapted, at, given.arguments.get(index));
        adapted =
            kind == Op.Kind.OBJECT
                ? adapted
                : MethodHandles.collectArguments(adapted, at, helper("box", kind));
      }
      at += kind == Op.Kind.OBJECT ? 1 : 2;
    }
    if (result != given.result) {
      adapted =
          given.result == Op.Kind.OBJECT
              ? adapted
              : filterResult(adapted, helper("receive", given.result));
      adapted = result == Op.Kind.OBJECT ? adapted : filterResult(adapted, helper("send", result));
    }
    return adapted;
  }

  private static MethodHandle takingBoxed(MethodHandle target, int at, Op.Kind kind) {
    if (kind == Op.Kind.OBJECT) {
      return target;
    }
    MethodHandle twice =
        MethodHandles.filterArguments(
            target, at, helper("unless", kind), helper("zeroUnless", kind));
    return MethodHandles.permuteArguments(
        twice,
        twice.type().dropParameterTypes(at, at + 1),
        IntStream.range(0, twice.type().parameterCount())
            .map(index -> index > at ? index - 1 : index)
            .toArray());
  }

  /** Passes the result to a filter of type (result, Evaluation). */
  private static MethodHandle filterResult(MethodHandle target, MethodHandle filter) {
    List<Class<?>> parameters = target.type().parameterList();
    return MethodHandles.foldArguments(
        MethodHandles.dropArguments(filter, 2, parameters.subList(1, parameters.size())), target);
  }
}
