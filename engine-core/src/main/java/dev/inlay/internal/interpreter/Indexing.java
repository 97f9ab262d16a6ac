package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Resolution;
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
    Object result = apply(frame.evaluation, self, index, index);
    return result != null ? result : call(frame, self, index);
  }

  @Override
  @Nullable Object shortcut(Object self, Object index) {
    return self instanceof RubyArray array
            && index instanceof Long at
            && array.dispatchClass().core() == CoreClass.ARRAY
        ? array.get(at)
        : null;
  }

  @Override
  public boolean concerns(Resolution found) {
    return found.type().core() == CoreClass.ARRAY;
  }

  @Override
  Op lowerShortcut(Op self, Op index, Op call) {
    return new Op.If(
        lowerTest(realm, self, index), Ops.read(RubyArray.class, "get", self, index), call);
  }

  /** Whether the short cut applies to these held operands, for reading or for writing. */
  static Op lowerTest(Realm realm, Op self, Op index) {
    return Ops.all(Ops.OPERATORS_INTACT, Ops.isPlainArray(realm, self), Ops.is(index, Long.class));
  }
}
