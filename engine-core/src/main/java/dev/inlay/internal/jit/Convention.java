package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Op;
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

  private static final MethodHandles.Lookup SUPPORT = Support.lookup();

  static Convention boxed(int argumentCount) {
    return new Convention(Collections.nCopies(argumentCount, Op.Kind.OBJECT), Op.Kind.OBJECT);
  }

  private static Class<?> typeOf(Op.Kind kind) {
    return kind == Op.Kind.LONG ? long.class : kind == Op.Kind.DOUBLE ? double.class : Object.class;
  }

  private static MethodHandle helper(String prefix, Op.Kind kind) {
    return Support.handle(SUPPORT, prefix + (kind == Op.Kind.LONG ? "Long" : "Double"));
  }

  /** The convention of a handle, whose arguments come after so many other parameters. */
  static Convention of(MethodType type, int leading) {
    List<Op.Kind> arguments = new ArrayList<>();
    for (Class<?> parameter : type.parameterList().subList(leading, type.parameterCount())) {
      if (parameter.isPrimitive()) {
        arguments.set(arguments.size() - 1, kindOf(parameter));
      } else {
        arguments.add(Op.Kind.OBJECT);
      }
    }
    return new Convention(arguments, kindOf(type.returnType()));
  }

  private static Op.Kind kindOf(Class<?> type) {
    return type == long.class
        ? Op.Kind.LONG
        : type == double.class ? Op.Kind.DOUBLE : Op.Kind.OBJECT;
  }

  MethodType type(Class<?>... leading) {
    List<Class<?>> parameters = new ArrayList<>(List.of(leading));
    for (Op.Kind kind : arguments) {
      parameters.addAll(
          kind == Op.Kind.OBJECT ? List.of(Object.class) : List.of(Object.class, typeOf(kind)));
    }
    return MethodType.methodType(typeOf(result), parameters);
  }

  /** The target, made to follow this convention. Its first parameter is the evaluation. */
  MethodHandle adapt(MethodHandle target, int leading) {
    Convention given = of(target.type(), leading);
    MethodHandle adapted = target;
    for (int index = 0, at = leading; index < arguments.size(); index++) {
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
