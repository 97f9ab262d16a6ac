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

  /** The setting in which compiled code calls it, with its parameters arranged. */
  public Lowering lowering() {
    Code code = definition.code();
    return new Lowering(code.realm, code, this, scope, Lowering.Role.CALLED, null);
  }

  /** The frameless form for such a call, compiled now if need be, since its caller is hot. */
  public @Nullable Compiled compiledForArranged(Evaluation evaluation) {
    Code code = definition.code();
    Heat heat = code.heatForArranged();
    Compiled compiled = heat.compiledFor(evaluation, this, scope);
    if (compiled == null && heat.risesAtOnce(evaluation)) {
      compiled = heat.compile(evaluation, lowering(), Lowering::body);
    }
    return compiled != null && compiled.frameless ? compiled : null;
  }

  /** Makes such a call in a frame. */
  public Object callArranged(
      Evaluation evaluation, Object self, @Nullable Proc block, Object[] parameters) {
    Code code = definition.code();
    Frame frame = new Frame(evaluation, self, code, scope, this, block, null);
    for (int slot = 0; slot < parameters.length; slot++) {
      frame.adopt(slot, parameters[slot]);
    }
    return code.run(frame, null, null, code.compiled(evaluation, this, scope));
  }

  /** A frame before code that rescues spares its backtraces a walk of the JVM's stack. */
  @Override
  public boolean needsCaller() {
    return definition.code().scope.hasRescued;
  }

  @Override
  protected boolean hasBodyOf(RubyMethod other) {
    return other instanceof ScriptMethod script
        && script.definition == definition
        && script.scope == scope;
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
