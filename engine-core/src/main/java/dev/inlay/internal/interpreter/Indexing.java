package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.syntax.Invocation;
import org.jspecify.annotations.Nullable;

/** {@code array[integer]}. */
final class Indexing extends Operator {
  private Indexing(Translator translator, Invocation.Call call) {
    super(translator, call);
  }

  static Node create(Translator translator, Invocation.Call call) {
    return new Indexing(translator, call);
  }

  @Override
  Object run(Frame frame) {
    Object self = left.run(frame);
    Object index = right.run(frame);
    Object result = realm.operatorsIntact() ? shortcut(self, index) : null;
    return result != null ? result : call(frame, self, index);
  }

  @Override
  @Nullable Object shortcut(Object self, Object index) {
    return index instanceof Long at ? element(self, at) : null;
  }

  private static @Nullable Object element(Object self, long at) {
    return self instanceof RubyArray array && array.dispatchClass().core() == CoreClass.ARRAY
        ? array.get(at)
        : null;
  }

  @Override
  Op lowerShortcut(Op.Temporary self, Op.Temporary index) {
    return new Op.ApplyIndexed(
        position,
        (evaluation, array, at, unused) ->
            evaluation.realm().operatorsIntact() ? element(array, at) : null,
        self,
        index,
        self);
  }
}
