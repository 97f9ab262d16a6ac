package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;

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
      Evaluation evaluation, Object self, String method, Object[] arguments, boolean sized) {
    return withSize(
        evaluation, self, method, arguments, sized ? later -> sizeOf(later, self) : UNKNOWN);
  }

  /** An enumerator over a method of the receiver, with a size of its own. */
  public static Object withSize(
      Evaluation evaluation, Object self, String method, Object[] arguments, Size size) {
    RubyEnumerator enumerator =
        evaluation
            .budget()
            .track(new RubyEnumerator(evaluation.realm().type(CoreClass.ENUMERATOR)), 96);
    enumerator.source = new RubyEnumerator.Source(self, method, arguments.clone(), size);
    return enumerator;
  }

  /** What the value's {@code size} says, or {@code nil} if it has none. */
  static Object sizeOf(Evaluation evaluation, Object value) {
    return Nil.ifNull(Dispatch.tryCall(evaluation, value, "size"));
  }
}
