package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.convert.ToJava;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.interpreter.Arrival;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.SmallIntegers;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Describes a call of one Java member to the bytecode tier: what {@link MemberCall#run} does,
 * without reflection.
 */
public final class JavaLink {
  private final MemberCall memberCall;
  private final JavaMember member;
  private final Op.Call call;

  JavaLink(MemberCall memberCall, Op.Call call) {
    this.memberCall = memberCall;
    this.member = memberCall.member;
    this.call = call;
  }

  /** Whether the arguments fit the parameters. */
  Op test() {
    return Ops.all(IntStream.range(0, member.parameterTypes.length).mapToObj(this::fits).toList());
  }

  private Op fits(int index) {
    Op argument = call.given().values().get(index);
    Class<?> type = member.parameterTypes[index];
    if (type == long.class || type == int.class) {
      return Ops.all(
          Ops.is(argument, Long.class),
          type == long.class ? Ops.TRUE : Ops.read(JavaLink.class, "fitsInt", argument));
    } else if (type == double.class) {
      return Ops.any(
          Ops.is(argument, Double.class),
          Ops.all(
              Ops.is(argument, Long.class),
              Ops.read(SmallIntegers.class, "isExactFloat", argument)));
    }
    Op inGeneral =
        new Op.Apply(
            call.position(),
            (evaluation, value, b, c) -> ToJava.cost(evaluation, value, type) != ToJava.UNFIT,
            argument);
    return type == String.class
        ? Ops.any(Ops.is(argument, RubyString.class), inGeneral)
        : inGeneral;
  }

  public static boolean fitsInt(long value) {
    return value == (int) value;
  }

  public static double widen(long value) {
    return (double) value;
  }

  private Op converted(int index) {
    Op argument = call.given().values().get(index);
    Class<?> type = member.parameterTypes[index];
    if (type == long.class || type == int.class) {
      return argument;
    } else if (type == double.class) {
      return new Op.If(
          Ops.is(argument, Long.class), Ops.read(JavaLink.class, "widen", argument), argument);
    }
    JavaMember target = member;
    Op inGeneral =
        new Op.Apply(
            call.position(),
            (evaluation, value, self, c) ->
                Overloads.convert(evaluation, target, self, null, index, value),
            argument,
            call.receiver());
    return type == String.class
        ? new Op.If(
            Ops.is(argument, RubyString.class),
            Ops.read(RubyString.class, "text", argument),
            inGeneral)
        : inGeneral;
  }

  /** The call, and the conversion of its result. */
  Op invocation(Realm realm, MethodHandle raw, Arrival results, boolean asText) {
    int position = call.position();
    List<Op> operands = new ArrayList<>(member.isStatic() ? List.of() : List.of(call.receiver()));
    IntStream.range(0, member.parameterTypes.length)
        .mapToObj(this::converted)
        .forEach(operands::add);
    MethodHandle handle =
        raw.asType(
            MethodType.methodType(
                erased(raw.type().returnType()),
                raw.type().parameterList().stream()
                    .<Class<?>>map(type -> type == boolean.class ? Object.class : erased(type))
                    .toList()));
    Op.Temporary thrown = new Op.Temporary();
    Op raise =
        new Op.Apply(
            position,
            (evaluation, failure, b, c) -> {
              throw ExceptionTranslator.forScript(evaluation, (Throwable) failure);
            },
            thrown);
    // Each site has its own test, so that the JVM can see where it never succeeds.
    Op weight =
        new Op.Constant(
            member.parameterTypes.length == 0 ? Budget.GETTER_WEIGHT : Budget.HOST_CALL_WEIGHT);
    Op check =
        new Op.If(
            Ops.read(Budget.class, "needsCheckAfter", weight),
            Ops.invoke(position, Budget.class, "check"),
            Ops.NIL);
    return Ops.letAll(
        operands,
        held ->
            Ops.let(
                new Op.Try(new Op.InvokeHandle(position, handle, held), thrown, Ops.TRUE, raise),
                result ->
                    Ops.series(
                        check,
                        handle.type().returnType().isPrimitive()
                            ? result
                            : asScriptValue(realm, result, results, asText))));
  }

  private static Class<?> erased(Class<?> type) {
    return List.of(long.class, int.class, double.class, boolean.class, void.class).contains(type)
        ? type
        : Object.class;
  }

  private Op asScriptValue(Realm realm, Op result, Arrival results, boolean asText) {
    Op conversion =
        new Op.Apply(
            call.position(),
            (evaluation, value, b, c) -> ToScript.value(evaluation, value),
            result);
    Op value =
        asText
            ? new Op.If(Ops.is(result, String.class), result, conversion)
            : results.lower(realm, result, conversion);
    MemberCall noting = memberCall;
    return member.signature().declaresResult()
        ? Ops.let(
            value,
            held ->
                new Op.If(
                    Ops.is(held, String.class),
                    held,
                    new Op.Apply(
                        Op.NOWHERE,
                        (evaluation, self, given, c) -> noting.noteType(self, given),
                        call.receiver(),
                        held)))
        : value;
  }
}
