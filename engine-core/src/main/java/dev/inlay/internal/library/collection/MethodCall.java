package dev.inlay.internal.library.collection;

import com.google.common.collect.ObjectArrays;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Relay;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A call of an iterating method, kept for later. */
@SuppressWarnings("ArrayRecordComponent") // The arguments are never changed.
record MethodCall(
    Object receiver,
    String method,
    Object[] arguments,
    Enumerators.Size sizer,
    @Nullable RubyMethod chosen)
    implements Enumeration {
  MethodCall(Object receiver, String method, Object[] arguments, Enumerators.Size sizer) {
    this(receiver, method, arguments, sizer, null);
  }

  /**
   * In a sealed engine the rights of the code that names the method count, not of that which runs
   * it.
   */
  MethodCall namedBy(Evaluation evaluation) {
    return evaluation.realm().isSealed()
        ? new MethodCall(
            receiver,
            method,
            arguments,
            sizer,
            Relay.kept(
                evaluation, Dispatch.resolve(evaluation, Route.REFLECTION, receiver, method)))
        : this;
  }

  @Override
  public Object each(Evaluation evaluation, Object[] more, Proc block) {
    Object[] all =
        more.length == 0
            ? arguments
            : ObjectArrays.concat(Arguments.positional(evaluation, arguments), more, Object.class);
    Route route = evaluation.realm().isSealed() ? Route.PROTOCOL : Route.REFLECTION;
    return (chosen != null ? chosen : Dispatch.resolve(evaluation, route, receiver, method))
        .apply(evaluation, receiver, all, block);
  }

  @Override
  public Object size(Evaluation evaluation) {
    return sizer.of(evaluation);
  }

  @Override
  public String describe(Evaluation evaluation) {
    return Values.inspect(evaluation, receiver) + ":" + method + describeArguments(evaluation);
  }

  /** The arguments in parentheses, if there are any. */
  String describeArguments(Evaluation evaluation) {
    StringJoiner text = new StringJoiner(", ", "(", ")").setEmptyValue("");
    Object[] given = Arguments.positional(evaluation, arguments);
    for (int index = 0; index < given.length; index++) {
      if (index == given.length - 1
          && given[index] instanceof RubyHash hash
          && hash.size() > 0
          && hash.firstWhere(evaluation, entry -> !(entry.key() instanceof Symbol)) == null) {
        text.add(HashText.pairs(evaluation, hash));
      } else {
        text.add(Values.inspect(evaluation, given[index]));
      }
    }
    return text.toString();
  }

  @Override
  public @Nullable Cursor cursor(Evaluation evaluation) {
    return Cursors.open(evaluation, this);
  }

  @Override
  public void rewind(Evaluation evaluation) {
    Dispatch.tryCall(evaluation, receiver, "rewind");
  }
}
