package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.syntax.Invocation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code a.b = value} and {@code a[i] = value}, which give the value whatever the method returns.
 */
final class SetterCall extends Node implements Op.Shortcut {
  private final CallSite site;
  private final int position;
  private final @Nullable Node receiver;
  private final boolean safe;
  private final ArgumentList indexes;
  private final int count;
  private final boolean storesInArray;
  private final Node value;
  private boolean tookShortcut;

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
    if (storesInArray && index != null && apply(evaluation, self, index, result) != null) {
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
    if (count < 0) {
      return super.lower(lowering);
    }
    List<Op> operands = new ArrayList<>(indexes.lowerEach(lowering));
    operands.add(value.lower(lowering));
    return Ops.let(
        lowering.orSelf(receiver),
        self -> {
          Op assignment =
              Ops.letAll(
                  operands,
                  held -> Ops.series(lowerCall(lowering.realm(), self, held), held.get(count)));
          return safe ? new Op.If(Ops.same(self, Nil.NIL), Ops.NIL, assignment) : assignment;
        });
  }

  private Op lowerCall(Realm realm, Op self, List<Op> operands) {
    Op call = new Op.Call(position, site, self, operands, storesInArray ? this : null);
    return tookShortcut && realm.operatorsIntact()
        ? new Op.If(
            Indexing.lowerTest(realm, self, operands.get(0)),
            Ops.invoke(position, RubyArray.class, "store", self, operands.get(0), operands.get(1)),
            call)
        : call;
  }

  /** The short cut for {@code array[integer] = value}. */
  @Override
  public @Nullable Object apply(Evaluation evaluation, Object self, Object index, Object element) {
    if (!(self instanceof RubyArray array
        && index instanceof Long at
        && array.dispatchClass().core() == CoreClass.ARRAY
        && evaluation.realm().operatorsIntact())) {
      return null;
    } else if (!tookShortcut) {
      tookShortcut = true;
    }
    array.store(evaluation, at, element);
    return element;
  }

  @Override
  public boolean concerns(Resolution found) {
    return found.type().core() == CoreClass.ARRAY;
  }
}
