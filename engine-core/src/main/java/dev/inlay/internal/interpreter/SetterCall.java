package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.syntax.Invocation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code a.b = value} and {@code a[i] = value}, which give the value whatever the method returns.
 */
final class SetterCall extends Node {
  private final CallSite site;
  private final int position;
  private final @Nullable Node receiver;
  private final boolean safe;
  private final ArgumentList indexes;
  private final int count;
  private final boolean storesInArray;
  private final Node value;

  private SetterCall(Translator translator, Invocation.Call reader, Node value) {
    this.site = Calls.site(reader, reader.name() + "=");
    this.position = reader.position();
    this.receiver = Calls.receiver(translator, reader);
    this.safe = reader.style() == Invocation.Style.SAFE;
    this.indexes = new ArgumentList(translator, reader.arguments());
    this.count = indexes.direct ? reader.arguments().size() : -1;
    this.value = value;
    this.storesInArray = count == 1 && reader.name().equals("[]");
  }

  static Node of(Translator translator, Invocation.Call reader, Node value) {
    return new SetterCall(translator, reader, value);
  }

  @Override
  Object run(Frame frame) {
    Evaluation evaluation = frame.evaluation;
    Object self = receiver == null ? frame.self : receiver.run(frame);
    if (safe && self == Nil.NIL) {
      return self;
    }
    Object[] all =
        count == 0 || count == 1 ? null : Arguments.positional(evaluation, indexes.values(frame));
    Object index = all == null ? indexes.at(frame, 0) : null;
    Object result = value.run(frame);
    frame.position = position;
    if (storesInArray && index instanceof Long at && store(evaluation, self, at, result) != null) {
      return result;
    }
    RubyMethod setter = site.target(evaluation, self);
    if (all != null) {
      setter.apply(evaluation, self, Arguments.append(all, result), null);
    } else {
      setter.call(
          evaluation,
          self,
          index == null ? result : index,
          index == null ? null : result,
          null,
          null);
    }
    return result;
  }

  @Override
  Op lower(Lowering lowering) {
    if (safe || count < 0 || count > 1) {
      return super.lower(lowering);
    }
    Op.Temporary self = new Op.Temporary();
    Op.Temporary index = new Op.Temporary();
    Op.Temporary result = new Op.Temporary();
    Op setter =
        new Op.Call(position, site, self, count == 0 ? List.of(result) : List.of(index, result));
    if (storesInArray) {
      setter =
          new Op.OrElse(
              new Op.ApplyIndexed(position, SetterCall::store, self, index, result), setter);
    }
    Op call = new Op.Let(result, value.lower(lowering), new Op.Series(List.of(setter, result)));
    return new Op.Let(
        self,
        lowering.orSelf(receiver),
        count == 0 ? call : new Op.Let(index, indexes.lowerEach(lowering).get(0), call));
  }

  /** The short cut for {@code array[integer] = value}; null if it does not apply. */
  private static @Nullable Object store(
      Evaluation evaluation, Object self, long at, Object element) {
    if (self instanceof RubyArray array
        && array.dispatchClass().core() == CoreClass.ARRAY
        && evaluation.realm().operatorsIntact()) {
      array.store(evaluation, at, element);
      return element;
    }
    return null;
  }
}
