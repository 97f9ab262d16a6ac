package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Place;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.internal.syntax.Parameters;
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
    Frame frame = new Frame(evaluation, self, code, scope, this, block, null);
    if (code.binder.plainCount != Arguments.count(a, b, c)) {
      return code.run(frame, Arguments.of(a, b, c), block);
    }
    if (a != null) {
      frame.locals[0] = a;
      if (b != null) {
        frame.locals[1] = b;
        if (c != null) {
          frame.locals[2] = c;
        }
      }
    }
    return code.run(frame, null, null);
  }

  @Override
  public Object apply(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    Code code = definition.code();
    return code.run(new Frame(evaluation, self, code, scope, this, block, null), arguments, block);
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
