package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Place;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.internal.syntax.Parameters;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/** A method made by {@code def}. */
public final class ScriptMethod extends RubyMethod {
  private final MethodDefinition definition;
  private final LexicalScope scope;

  ScriptMethod(MethodDefinition definition, LexicalScope scope, Visibility visibility) {
    super(visibility);
    this.definition = definition;
    this.scope = scope;
  }

  @Override
  public Object call(
      Evaluation evaluation,
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Proc block) {
    Code code = definition.code();
    if (code.binder.plainCount != Arguments.count(a, b, c)) {
      return apply(evaluation, self, Arguments.of(a, b, c), block);
    }
    Compiled compiled = code.compiled(evaluation, this, scope);
    if (compiled != null && compiled.frameless) {
      return compiled.call(evaluation, self, block, a, b, c);
    }
    Frame frame = new Frame(evaluation, self, code, scope, this, block, null);
    if (a != null) {
      frame.locals[0] = a;
      if (b != null) {
        frame.locals[1] = b;
        if (c != null) {
          frame.locals[2] = c;
        }
      }
    }
    return code.run(frame, null, null, compiled);
  }

  @Override
  public Object apply(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    Code code = definition.code();
    if (arguments.length == code.binder.plainCount && Arguments.keywords(arguments).isEmpty()) {
      return call(
          evaluation,
          self,
          Arguments.at(arguments, 0),
          Arguments.at(arguments, 1),
          Arguments.at(arguments, 2),
          block);
    }
    return code.run(
        new Frame(evaluation, self, code, scope, this, block, null),
        arguments,
        block,
        code.compiled(evaluation, this, scope));
  }

  /**
   * Its frameless entry for so many arguments, compiled now if need be, since its caller is hot.
   */
  public @Nullable MethodHandle entry(Evaluation evaluation, int argumentCount) {
    Code code = definition.code();
    Compiled compiled = code.heat.compiledFor(evaluation, this, scope);
    if (compiled == null && code.heat.hasRun() && code.heat.isReady(evaluation)) {
      compiled = code.compile(evaluation, this, scope);
    }
    return compiled == null || code.binder.plainCount != argumentCount ? null : compiled.entry();
  }

  public boolean rescues() {
    return definition.code().scope.rescues;
  }

  /** Makes keywords that land in its rest parameter pass on as keywords: {@code ruby2_keywords}. */
  public void markKeywords() {
    definition.code().binder.markKeywords();
  }

  @Override
  public Parameters parameters() {
    return definition.parameters();
  }

  @Override
  public Place place() {
    return definition.place();
  }

  @Override
  public Object body() {
    return definition;
  }
}
