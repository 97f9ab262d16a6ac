package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the node for a call. */
final class Calls {
  private Calls() {}

  /** The methods that read or write their caller's variables, last match or section. */
  private static final Set<String> FRAME_USERS =
      Set.of(
          "binding",
          "eval",
          "local_variables",
          "last_match",
          "instance_eval",
          "class_eval",
          "module_eval",
          "private",
          "public",
          "protected",
          "module_function",
          "print");

  /** Whether the call may be, or lead to, one of those. */
  private static boolean usesFrame(Invocation.Call call) {
    String name = call.name();
    if (name.endsWith("send") || name.equals("__send__") || name.endsWith("method")) {
      return !call.arguments().isEmpty()
          && !(call.arguments().get(0) instanceof Literal.Symbol target
              && !FRAME_USERS.contains(target.name())
              && !target.name().equals("block_given?"));
    }
    return FRAME_USERS.contains(name) && (call.arguments().isEmpty() || !name.equals("print"));
  }

  static Node of(Translator translator, Invocation.Call call) {
    if (usesFrame(call)) {
      translator.scope.requireFrames();
    }
    Expr receiver = call.receiver();
    if (receiver == null) {
      return withoutReceiver(translator, call);
    }
    boolean direct =
        call.block() == null
            && call.style() != Invocation.Style.SAFE
            && ArgumentList.isDirect(call.arguments());
    Node operator =
        direct && !Names.isIdentifierStart(call.name().charAt(0))
            ? Operator.of(translator, call)
            : null;
    if (operator != null) {
      return operator;
    } else if (direct
        && receiver instanceof Literal.Text text
        && call.name().equals("freeze")
        && call.arguments().isEmpty()) {
      return TextLiteral.frozen(text);
    }
    boolean asksExtreme = direct && (call.name().equals("min") || call.name().equals("max"));
    Node extreme = asksExtreme ? LiteralExtreme.of(translator, call) : null;
    return extreme != null ? extreme : ordinary(translator, call);
  }

  private static Node withoutReceiver(Translator translator, Invocation.Call call) {
    boolean seesBindings = translator.scope.root().kind == Scope.Kind.HOST;
    if (call.style() == Invocation.Style.BARE) {
      return seesBindings
          ? HostLocal.orCall(translator, call.position(), call.name(), ordinary(translator, call))
          : ordinary(translator, call);
    }
    Node declaration =
        call.name().equals("private") || call.name().equals("protected")
            ? Modifiers.of(translator, call)
            : null;
    if (declaration != null) {
      return declaration;
    }
    return seesBindings && call.style() == Invocation.Style.COMMAND
        ? MisreadBinding.guard(translator, call, ordinary(translator, call))
        : ordinary(translator, call);
  }

  static Node ordinary(Translator translator, Invocation.Call call) {
    boolean direct =
        call.block() == null
            && call.style() != Invocation.Style.SAFE
            && ArgumentList.isDirect(call.arguments());
    return direct ? DirectCall.of(translator, call) : GeneralCall.of(translator, call);
  }

  static CallSite site(Invocation.Call call, String name) {
    return new CallSite(name, routeOf(call), call.style() == Invocation.Style.BARE);
  }

  static Route routeOf(Invocation.Call call) {
    return call.receiver() == null || call.receiver() instanceof Literal.Self
        ? Route.FUNCTION
        : Route.RECEIVER;
  }

  /** The receiver's node; null for {@code self}. */
  static @Nullable Node receiver(Translator translator, Invocation.Call call) {
    return call.receiver() == null || call.receiver() instanceof Literal.Self
        ? null
        : translator.value(call.receiver());
  }
}
