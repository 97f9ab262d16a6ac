package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Place;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Seal;
import dev.inlay.internal.runtime.Unit;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Literal;
import dev.inlay.internal.syntax.Parameters;
import dev.inlay.internal.syntax.Program;
import dev.inlay.internal.syntax.Source;
import dev.inlay.internal.syntax.SyntaxFailure;
import dev.inlay.internal.syntax.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@code Binding}: a frame's variables and context, which evaluated text can use and add to. */
public final class RubyBinding extends RubyObject {
  private final Place place;
  private Frame frame;

  private RubyBinding(RubyClass type, Frame frame, Place place) {
    super(type);
    this.frame = frame;
    this.place = place;
  }

  public static RubyBinding of(Evaluation evaluation, Frame frame) {
    return of(evaluation, frame, new Place(frame.unit(), frame.position));
  }

  static RubyBinding of(Evaluation evaluation, Frame frame, Place place) {
    return evaluation
        .budget()
        .track(
            new RubyBinding(evaluation.realm().type(CoreClass.BINDING), frame, place),
            160 + 4L * frame.locals.length);
  }

  public RubyBinding copy(Evaluation evaluation) {
    return of(evaluation, frame, place);
  }

  public Frame frame() {
    return frame;
  }

  public Place place() {
    return place;
  }

  public Object eval(Evaluation evaluation, Source source) {
    return eval(evaluation, source, frame.self, frame.scope);
  }

  /**
   * Evaluates text with these variables, but as {@code instance_eval} and {@code class_eval} do.
   */
  public Object eval(Evaluation evaluation, Source source, Object self, LexicalScope scope) {
    Set<String> visible = new HashSet<>();
    for (Scope level = frame.code.scope; level != null; level = level.parent) {
      visible.addAll(level.names());
    }
    evaluation.budget().work(visible.size());
    visible.remove(Parameters.IT);
    Frame inner =
        nest(
            evaluation,
            Script.parse(
                evaluation, source, visible, frame.code.scope.root().kind == Scope.Kind.METHOD),
            self,
            scope);
    return inner.code.run(inner, null, null);
  }

  private Frame nest(Evaluation evaluation, Program program, Object self, LexicalScope lexical) {
    // Text has no more rights than the code that evaluates it, whoever made the binding.
    int era =
        evaluation.realm().isSealed()
            ? Math.max(frame.unit().era(), Seal.eraOfCaller(evaluation))
            : 0;
    Unit unit = new Unit(program.source(), program.namespaceProtected(), frame.unit(), era);
    Scope scope =
        new Scope(
            Scope.Kind.EVAL,
            unit,
            program.frozenStrings(),
            frame.code.scope,
            Parameters.NONE,
            program.locals());
    Code code;
    try {
      code = new Translator(evaluation.realm(), scope, frame.code.title()).code(0, program.body());
    } catch (SyntaxFailure failure) {
      throw Script.syntaxError(evaluation, failure);
    }
    Frame inner = new Frame(evaluation, self, code, lexical, frame.method, frame.block, frame);
    if (!program.locals().isEmpty()) {
      frame = evaluation.budget().track(inner, 512);
    }
    return inner;
  }

  /** The value of a local or of a host's binding, or null if there is none of this name. */
  public @Nullable Object get(Evaluation evaluation, String name) {
    if (frame.localNames().contains(name)) {
      return run(evaluation, new Variable.Local(0, name), List.of());
    }
    return frame.code.scope.root().kind == Scope.Kind.HOST
        ? evaluation.environment().get(evaluation, name)
        : null;
  }

  public void set(Evaluation evaluation, String name, Object value) {
    if (!frame.localNames().contains(name)) {
      run(evaluation, new Literal.Nil(0), List.of(name));
    }
    Frame holder = frame;
    while (holder.code.scope.slotOf(name) < 0) {
      holder = holder.outer(1);
    }
    holder.locals[holder.code.scope.slotOf(name)] = value;
  }

  private Object run(Evaluation evaluation, Expr body, List<String> locals) {
    Frame inner =
        nest(
            evaluation,
            new Program(frame.unit().source(), body, locals, false, false, List.of()),
            frame.self,
            frame.scope);
    return inner.code.run(inner, null, null);
  }
}
