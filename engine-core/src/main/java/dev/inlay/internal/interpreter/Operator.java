package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.syntax.Invocation;
import org.jspecify.annotations.Nullable;

/**
 * An operator with a short cut for the commonest operands. The short cut holds only while no script
 * has redefined an operator of a core class; everything else is an ordinary call.
 */
abstract class Operator extends Node {
  final Node left;
  final Node right;
  final Realm realm;
  private final CallSite site;
  private final int position;

  Operator(Translator translator, Invocation.Call call) {
    left = translator.valueOrNil(call.receiver());
    right = translator.valueOrNil(call.arguments().isEmpty() ? null : call.arguments().get(0));
    realm = translator.realm;
    site = Calls.site(call, call.name());
    position = call.position();
  }

  /** The operator's node; null if it has no short cut. */
  static @Nullable Node of(Translator translator, Invocation.Call call) {
    if (call.arguments().size() != (call.name().equals("!") ? 0 : 1)) {
      return null;
    }
    return switch (call.name()) {
      case "+", "-", "*", "/", "%" -> Arithmetic.create(translator, call);
      case "<", "<=", ">", ">=" -> Ordering.create(translator, call);
      case "==", "!=" -> Equality.create(translator, call);
      case "!" -> Negation.create(translator, call);
      case "[]" -> Indexing.create(translator, call);
      default -> null;
    };
  }

  final Object call(Frame frame, Object self, @Nullable Object argument) {
    frame.position = position;
    return site.target(frame.evaluation, self)
        .call(frame.evaluation, self, argument, null, null, null);
  }
}
