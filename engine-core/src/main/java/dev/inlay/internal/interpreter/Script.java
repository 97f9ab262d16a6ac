package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Environment;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Unit;
import dev.inlay.internal.syntax.Literal;
import dev.inlay.internal.syntax.Parameters;
import dev.inlay.internal.syntax.Parser;
import dev.inlay.internal.syntax.Program;
import dev.inlay.internal.syntax.Source;
import dev.inlay.internal.syntax.SyntaxFailure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A whole source, translated for one engine. It may run many times, on many threads at once. */
public final class Script {
  /** No budget watches while a host compiles, and a short regex can stand for a huge one. */
  private static final long MAX_REGEX_EFFORT = 2L * Source.MAX_LENGTH;

  private final Code code;

  /** The names that may be written back to the host, and their slots. */
  private final String[] names;

  private final int[] slots;

  private Script(Realm realm, Program program, Scope.Kind kind, String title, int era) {
    Unit unit = new Unit(program.source(), program.namespaceProtected(), null, era);
    Scope scope =
        new Scope(kind, unit, program.frozenStrings(), null, Parameters.NONE, program.locals());
    this.code = new Translator(realm, scope, title).code(0, program.body());
    Map<String, Integer> assignable =
        kind == Scope.Kind.HOST ? HostLocal.assignedSlots(scope) : Map.of();
    this.names = assignable.keySet().toArray(new String[0]);
    this.slots = new int[names.length];
    for (int index = 0; index < names.length; index++) {
      slots[index] = assignable.getOrDefault(names[index], 0);
    }
  }

  /** A script that sees the host's bindings and receiver. Throws {@link SyntaxFailure}. */
  public static Script forHost(Realm realm, Source source) {
    return forHost(realm, parse(source));
  }

  public static Script forHost(Realm realm, Program program) {
    return new Script(realm, program, Scope.Kind.HOST, "<main>", realm.era());
  }

  public static Program parse(Source source) {
    return checked(Parser.parse(source));
  }

  public boolean hasPrivateNames() {
    return code.unit().hasPrivateNames();
  }

  public Unit unit() {
    return code.unit();
  }

  /** Runs a source as {@code require} does, as code of the era given. */
  public static void load(Evaluation evaluation, Source source, int era) {
    long treeBytes = payForTree(evaluation, source);
    Script script;
    try {
      script =
          new Script(
              evaluation.realm(), ParsedFiles.of(source), Scope.Kind.FILE, "<top (required)>", era);
    } catch (SyntaxFailure failure) {
      throw syntaxError(evaluation, failure);
    }
    evaluation.budget().track(script.unit(), treeBytes);
    script.run(evaluation);
  }

  /** The price is the same for a tree that is shared, so limits do not depend on other engines. */
  private static long payForTree(Evaluation evaluation, Source source) {
    long treeBytes = 32L * source.text().length();
    evaluation.budget().work(source.text().length());
    evaluation.budget().reserve(treeBytes);
    return treeBytes;
  }

  /** Parses for a running script, which pays for it and can rescue a {@code SyntaxError}. */
  static Program parse(
      Evaluation evaluation, Source source, Collection<String> outerLocals, boolean inMethod) {
    Budget budget = evaluation.budget();
    long treeBytes = payForTree(evaluation, source);
    try {
      return checked(Parser.parseEval(budget.track(source, treeBytes), outerLocals, inMethod));
    } catch (SyntaxFailure failure) {
      throw syntaxError(evaluation, failure);
    }
  }

  /** The failure as a {@code SyntaxError} that a script can rescue. */
  public static RubyError syntaxError(Evaluation evaluation, SyntaxFailure failure) {
    return Errors.create(evaluation, CoreClass.SYNTAX_ERROR, String.valueOf(failure.getMessage()))
        .with(evaluation, "path", RubyString.of(evaluation, failure.source().name()))
        .raised(evaluation);
  }

  /** A top level with no code and no variables. */
  public static Frame emptyFrame(Evaluation evaluation) {
    Program empty = Parser.parse(new Source("main", ""));
    return new Script(
            evaluation.realm(), empty, Scope.Kind.FILE, "<main>", evaluation.realm().era())
        .newFrame(evaluation);
  }

  /** A host's top level with no code yet, in which texts can be evaluated as one source. */
  public static RubyBinding emptyBinding(Evaluation evaluation, String name) {
    return RubyBinding.of(
        evaluation, forHost(evaluation.realm(), new Source(name, "")).newFrame(evaluation));
  }

  private Frame newFrame(Evaluation evaluation) {
    Realm realm = evaluation.realm();
    Object receiver = code.scope.kind == Scope.Kind.HOST ? evaluation.receiver() : null;
    return new Frame(
        evaluation,
        receiver == null ? realm.main() : receiver,
        code,
        realm.topLevel(),
        null,
        null,
        null);
  }

  /** Runs it and, if it ends normally, hands the host the top-level locals that it assigned. */
  public Object run(Evaluation evaluation) {
    Frame frame = newFrame(evaluation);
    Object result = code.run(frame, null, null, code.compiled(evaluation, null, frame.scope));
    evaluation.budget().checkNotStopped();
    for (int index = 0; index < slots.length; index++) {
      Object value = frame.locals[slots[index]];
      if (value != null) {
        evaluation.environment().put(evaluation, names[index], value);
      }
    }
    return result;
  }

  /** What {@link #run} does with this {@code self}; null if it needs a frame. */
  public @Nullable Op lower(Realm realm, Op self) {
    Lowering lowering =
        new Lowering(realm, code, null, realm.topLevel(), Lowering.Role.CALLED, null);
    Op body = lowering.body();
    List<Op> epilogue = new ArrayList<>(List.of(Ops.read(Budget.class, "checkNotStopped")));
    for (int index = 0; index < slots.length; index++) {
      Op.Variable variable = lowering.variable(0, slots[index]);
      Op put =
          Ops.invoke(
              0,
              Environment.class,
              "put",
              Ops.read(Evaluation.class, "environment"),
              new Op.Constant(names[index]),
              new Op.Load(variable));
      epilogue.add(new Op.If(new Op.IsSet(variable), put, Ops.NIL));
    }
    return lowering.isFrameless(body)
        ? new Op.Run(lowering, self, body, new Op.Series(epilogue))
        : null;
  }

  static Program checked(Program program) {
    long effort = 0;
    for (Literal.Regex regex : program.regexes()) {
      effort += RegexLiteral.check(program.source(), regex);
      if (effort > MAX_REGEX_EFFORT) {
        throw new SyntaxFailure(
            program.source(),
            regex.position(),
            "the script's regular expressions are too big together; use smaller repeat counts");
      }
    }
    return program;
  }
}
