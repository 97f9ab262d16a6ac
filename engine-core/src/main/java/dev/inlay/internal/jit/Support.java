package dev.inlay.internal.jit;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyRange;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The small steps that compiled code calls rather than spells out. The JVM inlines them. */
final class Support {
  private Support() {}

  /** Bootstraps each {@code invokedynamic} with a site that was made along with the class. */
  static CallSite site(MethodHandles.Lookup caller, String name, MethodType type, int index)
      throws IllegalAccessException {
    return MethodHandles.classDataAt(caller, name, CallSite.class, index);
  }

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

  static void step(Evaluation evaluation) {
    evaluation.budget().quickStep();
  }

  static boolean turnRunsOut(Evaluation evaluation) {
    return evaluation.budget().turnRunsOut();
  }

  static void resume(Evaluation evaluation) {
    evaluation.budget().resume();
  }

  static Object ofLong(long number) {
    return number;
  }

  static Object ofDouble(double number) {
    return number;
  }

  static long asLong(Object value) {
    return (Long) value;
  }

  static double asDouble(Object value) {
    return (Double) value;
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

  static boolean isCount(Object value) {
    return value instanceof Long;
  }

  static boolean areBounds(Object first, Object last) {
    return first instanceof Long
        && last instanceof Long limit
        && limit != Long.MAX_VALUE
        && limit != Long.MIN_VALUE;
  }

  static boolean isCountedRange(Object value) {
    return value instanceof RubyRange range
        && range.dispatchClass().core() == CoreClass.RANGE
        && areBounds(range.begin(), range.end());
  }

  static long firstOf(Object range) {
    return (Long) ((RubyRange) range).begin();
  }

  static long limitOf(Object range) {
    return (Long) ((RubyRange) range).end() + (((RubyRange) range).isExclusive() ? 0 : 1);
  }

  static boolean isPlainArray(Object value) {
    return value instanceof RubyArray array && array.dispatchClass().core() == CoreClass.ARRAY;
  }

  static long sizeOf(Object array) {
    return ((RubyArray) array).size();
  }

  static Object elementOf(Object array, long index) {
    return ((RubyArray) array).get(index);
  }

  static RubyArray startMapping(Evaluation evaluation, Object array) {
    return RubyArray.withRoom(evaluation, ((RubyArray) array).size());
  }

  static RubyArray startSelecting(Evaluation evaluation, Object array) {
    return RubyArray.empty(evaluation);
  }

  static void addTo(Object element, Evaluation evaluation, RubyArray array) {
    array.add(evaluation, element);
  }
}
