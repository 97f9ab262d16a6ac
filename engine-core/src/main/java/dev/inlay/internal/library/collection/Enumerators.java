package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Facade;
import dev.inlay.internal.runtime.Nil;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Makes the enumerator that an iterating method returns when it gets no block. */
public final class Enumerators {
  /**
   * Tells an enumerator's size when it is asked: an Integer, Infinity, or {@code nil} if unknown.
   */
  public interface Size {
    Object of(Evaluation evaluation);
  }

  static final Size UNKNOWN = evaluation -> Nil.NIL;

  private Enumerators() {}

  /**
   * An enumerator over a method of the receiver; a sized one is as long as the receiver's {@code
   * size}.
   */
  public static Object forBuiltin(
      Evaluation evaluation, Object receiver, String method, Object[] arguments, boolean sized) {
    Object self = Facade.unwrap(receiver);
    return withSize(
        evaluation, self, method, arguments, sized ? later -> sizeOf(later, self) : UNKNOWN);
  }

  /** An enumerator over a method of the receiver, with a size of its own. */
  public static Object withSize(
      Evaluation evaluation, Object self, String method, Object[] arguments, Size size) {
    return like(
        evaluation,
        self,
        new MethodCall(Facade.unwrap(self), method, kept(evaluation, arguments), size));
  }

  static Object unsized(Evaluation evaluation, Object self, String method) {
    return withSize(evaluation, self, method, Arguments.NONE, UNKNOWN);
  }

  /** An enumerator that is lazy if the model is. */
  static RubyEnumerator like(Evaluation evaluation, Object model, Enumeration enumeration) {
    boolean lazy = model instanceof RubyEnumerator && evaluation.realm().isA(model, CoreClass.LAZY);
    return RubyEnumerator.of(evaluation, lazy ? CoreClass.LAZY : CoreClass.ENUMERATOR, enumeration);
  }

  /** What the value's {@code size} says, or {@code nil} if it has none. */
  static Object sizeOf(Evaluation evaluation, Object value) {
    return Nil.ifNull(Dispatch.tryCall(evaluation, value, "size"));
  }

  /** A size as a script gives it: a number, {@code nil}, or something to call. */
  static Size given(Evaluation evaluation, @Nullable Object size) {
    if (size == null || size == Nil.NIL) {
      return UNKNOWN;
    } else if (Dispatch.respondsTo(evaluation, size, "call", false)) {
      return later -> later.call(size, "call");
    }
    Object fixed =
        size.equals(Double.POSITIVE_INFINITY) ? size : Coerce.toInteger(evaluation, size);
    return later -> fixed;
  }

  /** A size that follows from the source's, if that is known. */
  static Size derived(Object source, BiFunction<Evaluation, Object, Object> resize) {
    return evaluation -> {
      Object size = sizeOf(evaluation, source);
      return size == Nil.NIL ? size : resize.apply(evaluation, size);
    };
  }

  /** A copy of arguments that an enumerator will hold, counted against the memory limit. */
  static Object[] kept(Evaluation evaluation, Object[] arguments) {
    return arguments.length == 0
        ? arguments
        : evaluation.budget().track(arguments.clone(), Budget.SLOT_BYTES * arguments.length);
  }
}
