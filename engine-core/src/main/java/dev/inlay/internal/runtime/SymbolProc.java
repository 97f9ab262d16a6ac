package dev.inlay.internal.runtime;

import dev.inlay.internal.syntax.Parameters;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** {@code &:name}, which calls a public method on its first argument. */
public final class SymbolProc extends Proc {
  private final Symbol name;
  private final CallSite site;

  /** The source whose sight of methods the site remembers. */
  private final @Nullable Unit home;

  private SymbolProc(RubyClass type, Symbol name, CallSite site, @Nullable Unit home) {
    super(type);
    this.name = name;
    this.site = site;
    this.home = home;
  }

  public static Proc of(Evaluation evaluation, Symbol name) {
    return of(
        evaluation, name, new CallSite(name.name(), Route.PUBLIC, false), callerOf(evaluation));
  }

  /** One that shares its site with the others that are made at the same place. */
  public static Proc of(Evaluation evaluation, Symbol name, CallSite site, @Nullable Unit home) {
    return evaluation
        .budget()
        .track(new SymbolProc(evaluation.realm().type(CoreClass.PROC), name, site, home), 96);
  }

  private static @Nullable Unit callerOf(Evaluation evaluation) {
    Activation frame = evaluation.frame();
    return frame == null ? null : frame.unit();
  }

  /** Across a seal, one name can mean different methods to different sources. */
  private RubyMethod target(Evaluation evaluation, Object receiver) {
    return evaluation.realm().isSealed() && callerOf(evaluation) != home
        ? Dispatch.resolve(evaluation, Route.PUBLIC, receiver, name.name())
        : site.target(evaluation, receiver);
  }

  @Override
  public Object call(
      Evaluation evaluation, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    if (a == null) {
      return apply(evaluation, Arguments.NONE, null);
    }
    evaluation.budget().step();
    return target(evaluation, a).call(evaluation, a, b, c, null, null);
  }

  @Override
  public Object apply(Evaluation evaluation, Object[] arguments, @Nullable Proc block) {
    if (arguments.length == 0) {
      throw Errors.argument(evaluation, "no receiver given");
    }
    evaluation.budget().step();
    Object receiver =
        arguments[0] instanceof Keywords keywords ? keywords.toHash(evaluation) : arguments[0];
    return target(evaluation, receiver)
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
