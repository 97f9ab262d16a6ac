package dev.inlay.internal.interpreter;

import dev.inlay.internal.syntax.Assignment;
import dev.inlay.internal.syntax.Control;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import dev.inlay.internal.syntax.Parameters;
import dev.inlay.internal.syntax.Variable;
import java.util.List;

/** {@code for}, which is a call of {@code each} with a block that has no variables of its own. */
final class ForLoop {
  private static final String YIELDED = "%yielded";

  private ForLoop() {}

  static Expr asCall(Control.For loop) {
    int at = loop.position();
    boolean many = loop.target() instanceof Assignment.Targets;
    Expr yielded = new Variable.Local(at, YIELDED);
    Expr value =
        many
            ? new Control.If(
                at,
                call(call(yielded, "size"), "==", new Literal.Numeral(at, 1L)),
                call(yielded, "first"),
                yielded)
            : yielded;
    Parameters.Parameter parameter =
        new Parameters.Parameter(
            at, many ? Parameters.Kind.REST : Parameters.Kind.REQUIRED, YIELDED, null);
    Expr body =
        new Control.Sequence(
            at, List.of(new Assignment.Assign(at, loop.target(), value), loop.body()));
    Expr block =
        new Invocation.Block(
            at, new Parameters(List.of(parameter), false, List.of()), body, List.of());
    return new Invocation.Call(at, loop.source(), "each", List.of(), block, Invocation.Style.PLAIN);
  }

  private static Expr call(Expr receiver, String name, Expr... arguments) {
    return new Invocation.Call(
        receiver.position(), receiver, name, List.of(arguments), null, Invocation.Style.PLAIN);
  }
}
