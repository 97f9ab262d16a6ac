package dev.inlay.internal.jit;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.SmallIntegers;
import dev.inlay.internal.runtime.Values;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The small steps that compiled code calls rather than spells out. The JVM inlines them. */
final class Support {
  private Support() {}

  static MethodHandles.Lookup lookup() {
    return MethodHandles.lookup();
  }

  /** A handle on one of the methods of a class in this package. */
  static MethodHandle handle(MethodHandles.Lookup owner, String name) {
    try {
      return owner.unreflect(
          Arrays.stream(owner.lookupClass().getDeclaredMethods())
              .filter(method -> method.getName().equals(name))
              .findFirst()
              .orElseThrow());
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(name, impossible);
    }
  }

  static Object boxLong(@Nullable Object other, long number) {
    return other != null ? other : (Object) number;
  }

  static Object boxDouble(@Nullable Object other, double number) {
    return other != null ? other : (Object) number;
  }

  static long zeroUnlessLong(Object value) {
    return value instanceof Long number ? number : 0;
  }

  static double zeroUnlessDouble(Object value) {
    return value instanceof Double number ? number : 0;
  }

  static @Nullable Object unlessLong(Object value) {
    return value instanceof Long ? null : value;
  }

  static @Nullable Object unlessDouble(Object value) {
    return value instanceof Double ? null : value;
  }

  static long sendLong(Object value, Evaluation evaluation) {
    return value instanceof Long number && number != Convention.OTHER
        ? number
        : evaluation.leaveResult(value, Convention.OTHER);
  }

  static double sendDouble(Object value, Evaluation evaluation) {
    return value instanceof Double number && !isOtherDouble(number)
        ? number
        : Double.longBitsToDouble(evaluation.leaveResult(value, Convention.OTHER));
  }

  static Object receiveLong(long result, Evaluation evaluation) {
    return isOtherLong(result) ? evaluation.takeResult() : (Object) result;
  }

  static Object receiveDouble(double result, Evaluation evaluation) {
    return isOtherDouble(result) ? evaluation.takeResult() : (Object) result;
  }

  static boolean isOtherLong(long result) {
    return result == Convention.OTHER;
  }

  static boolean isOtherDouble(double result) {
    return Double.doubleToRawLongBits(result) == Convention.OTHER;
  }

  static Object[] classData(MethodHandles.Lookup compiled) throws IllegalAccessException {
    return MethodHandles.classData(compiled, ConstantDescs.DEFAULT_NAME, Object[].class);
  }

  /** Null is the reference of a {@link Cell} that holds a number. */
  static boolean isTruthy(@Nullable Object value) {
    return value == null || Values.isTruthy(value);
  }

  /** Whether a count can pass its end without overflow. */
  static boolean canCount(long end, long stride) {
    return stride != 0 && SmallIntegers.isExactFloat(end) && SmallIntegers.isExactFloat(stride);
  }

  static long lastOf(long end, boolean exclusive, long stride) {
    return exclusive ? end - Long.signum(stride) : end;
  }

  static boolean reaches(long index, long last, long stride) {
    return stride > 0 ? index <= last : index >= last;
  }

  static boolean isBelow(long index, long limit) {
    return index < limit;
  }

  static long plus(long index, long stride) {
    return index + stride;
  }

  static boolean endsLoop(Object thrown) {
    return thrown instanceof RubyError error && error.is(CoreClass.STOP_ITERATION);
  }

  static Object resultOfLoop(RubyError stop) {
    return Nil.ifNull(stop.exception().variable("result"));
  }
}
