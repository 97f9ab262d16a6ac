package dev.inlay.internal.interpreter;

import com.google.common.collect.Lists;
import com.google.common.collect.MoreCollectors;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyObject;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds common combinations of {@link Op}s. */
public final class Ops {
  public static final Op NIL = new Op.Constant(Nil.NIL);
  public static final Op TRUE = new Op.Constant(true);
  public static final Op FALSE = new Op.Constant(false);

  /** Java's null. */
  public static final Op ABSENT = new Op.Constant(null);

  /** Whether the short cuts of operators still apply. */
  public static final Op.Holds OPERATORS_INTACT =
      new Op.Holds(Realm.OPERATORS, evaluation -> evaluation.realm().operatorsIntact());

  private static final Map<String, Member> MEMBERS = new ConcurrentHashMap<>();

  private Ops() {}

  /** A quick way, and the test of whether it applies. */
  public record Case(Op test, Op body) {}

  public static Op firstOf(List<Case> cases, Op otherwise) {
    Op rest = otherwise;
    for (Case each : Lists.reverse(cases)) {
      rest = new Op.If(each.test, each.body, rest);
    }
    return rest;
  }

  public static Op series(Op... steps) {
    return new Op.Series(List.of(steps));
  }

  /** Evaluates the value once, for a body that may use it many times. */
  public static Op let(Op value, Function<Op, Op> body) {
    if (value instanceof Op.Constant || value instanceof Op.Self || value instanceof Op.Temporary) {
      return body.apply(value);
    }
    Op.Temporary held = new Op.Temporary();
    return new Op.Let(held, value, body.apply(held));
  }

  /** The same for several values, in order. */
  public static Op letAll(List<Op> values, Function<List<Op>, Op> body) {
    return letRest(values, new ArrayList<>(), body);
  }

  private static Op letRest(List<Op> values, List<Op> held, Function<List<Op>, Op> body) {
    return held.size() == values.size()
        ? body.apply(held)
        : let(
            values.get(held.size()),
            next -> {
              held.add(next);
              return letRest(values, held, body);
            });
  }

  public static Op all(Op... tests) {
    return all(List.of(tests));
  }

  public static Op all(List<Op> tests) {
    return tests.stream()
        .filter(test -> test != TRUE)
        .reduce((left, right) -> new Op.Logic(left, right, true))
        .orElse(TRUE);
  }

  public static Op any(Op... tests) {
    return any(List.of(tests));
  }

  public static Op any(List<Op> tests) {
    return tests.stream().reduce((left, right) -> new Op.Logic(left, right, false)).orElse(FALSE);
  }

  public static Op not(Op test) {
    return new Op.If(test, FALSE, TRUE);
  }

  public static Op is(Op value, Class<?> type) {
    return new Op.Is(value, type, false);
  }

  public static Op same(Op value, @Nullable Object constant) {
    return new Op.Same(value, new Op.Constant(constant));
  }

  /**
   * Whether a held value is of this Java class, and its dispatch starts from one of these classes.
   */
  public static Op dispatchesFrom(Op held, Class<?> layout, List<RubyClass> types) {
    if (types.size() == 1 && types.get(0).attached() instanceof RubyObject only) {
      // An object keeps its singleton class for good.
      return same(held, only);
    }
    // Compiled code cannot name a class that is not public.
    return all(
        is(held, Modifier.isPublic(layout.getModifiers()) ? layout : RubyObject.class),
        isAmong(read(RubyObject.class, "knownDispatchClass", held), types));
  }

  /** Whether the value is one of these very objects. */
  public static Op isAmong(Op value, List<? extends @Nullable Object> constants) {
    return constants.size() == 1
        ? same(value, constants.get(0))
        : let(
            value, held -> any(constants.stream().map(constant -> same(held, constant)).toList()));
  }

  /** Whether a held value is an Array, of no subclass and with no singleton methods. */
  public static Op isPlainArray(Realm realm, Op held) {
    return dispatchesFrom(held, RubyArray.class, List.of(realm.type(CoreClass.ARRAY)));
  }

  /**
   * Uses the class's field of this name, or else its one method of this name that takes these
   * operands.
   */
  public static Op invoke(int position, Class<?> owner, String name, Op... operands) {
    Member member =
        MEMBERS.computeIfAbsent(
            owner.getName() + "." + name + operands.length,
            unused -> find(owner, name, operands.length));
    return new Op.Invoke(position, member, List.of(operands));
  }

  /** The same for work that neither raises nor looks at the stack. */
  public static Op read(Class<?> owner, String name, Op... operands) {
    return invoke(Op.NOWHERE, owner, name, operands);
  }

  private static Member find(Class<?> owner, String name, int operands) {
    return Stream.<Member>concat(
            Arrays.stream(owner.getFields()),
            Arrays.stream(owner.getDeclaredMethods())
                .filter(
                    method ->
                        !method.isSynthetic()
                            && operandTypes(method).filter(type -> !isSupplied(type)).count()
                                == operands))
        .filter(member -> member.getName().equals(name))
        .collect(MoreCollectors.onlyElement());
  }

  /** Whether a parameter of this type gets the evaluation, and so takes no operand. */
  public static boolean isSupplied(Class<?> type) {
    return type != Object.class && type.isAssignableFrom(Evaluation.class);
  }

  /** The types of a method's receiver, if it has one, and of its parameters. */
  public static Stream<Class<?>> operandTypes(Method method) {
    return Stream.concat(
        Modifier.isStatic(method.getModifiers())
            ? Stream.empty()
            : Stream.of(method.getDeclaringClass()),
        Arrays.stream(method.getParameterTypes()));
  }

  /** Whether the operation is of this kind, or contains one that is. */
  public static boolean contains(Op op, Class<? extends Op> kind) {
    return kind.isInstance(op) || op.parts().stream().anyMatch(part -> contains(part, kind));
  }
}
