package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.syntax.Parameters;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** {@code &:name}, which calls a public method on its first argument. */
final class SymbolProc extends Proc {
  private final Symbol name;
  private final CallSite site;

  SymbolProc(RubyClass type, Symbol name) {
    super(type);
    this.name = name;
    this.site = new CallSite(name.name(), Route.PUBLIC, false);
  }

  @Override
  public Object call(
      Evaluation evaluation, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    if (a == null) {
      return apply(evaluation, Arguments.NONE, null);
    }
    evaluation.budget().step();
    return site.target(evaluation, a).call(evaluation, a, b, c, null, null);
  }

  @Override
  public Object apply(Evaluation evaluation, Object[] arguments, @Nullable Proc block) {
    if (arguments.length == 0) {
      throw Errors.argument(evaluation, "no receiver given");
    }
    evaluation.budget().step();
    Object receiver =
        arguments[0] instanceof Keywords keywords ? keywords.toHash(evaluation) : arguments[0];
    return site.target(evaluation, receiver)
        .apply(evaluation, receiver, Arrays.copyOfRange(arguments, 1, arguments.length), block);
  }

  @Override
  public boolean isLambda() {
    return true;
  }

  @Override
  public Parameters parameters() {
    return Arguments.unnamed(1, true);
  }

  @Override
  public Object body() {
    return name;
  }
}
