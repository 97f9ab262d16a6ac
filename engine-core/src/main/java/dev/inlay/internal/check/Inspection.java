package dev.inlay.internal.check;

import dev.inlay.internal.interpreter.Script;
import dev.inlay.internal.runtime.Constants;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.syntax.Assignment;
import dev.inlay.internal.syntax.Control;
import dev.inlay.internal.syntax.Definition;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import dev.inlay.internal.syntax.Parser;
import dev.inlay.internal.syntax.Program;
import dev.inlay.internal.syntax.Recovery;
import dev.inlay.internal.syntax.Source;
import dev.inlay.internal.syntax.SyntaxFailure;
import dev.inlay.internal.syntax.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks a source, follows the types that are certain, and collects the mistakes. */
public final class Inspection {
  /** Code that rescues one of these by name expects its calls to be refused. */
  private static final Set<String> EXPECTED = Set.of("NoMethodError", "NameError", "ArgumentError");

  /** Deeper code is left unchecked, since the parser admits more than this walk has stack for. */
  private static final int MAX_DEPTH = 300;

  private final Model model;
  private final Map<String, Class<?>> bindings;
  private final ScriptCalls scriptCalls;
  private final JavaCalls javaCalls;
  private final List<Mistake> mistakes = new ArrayList<>();

  /** The locals that are written once, by a statement that has certainly run by now. */
  private Map<String, Type> locals = new HashMap<>();

  private int depth;

  private Inspection(Model model, Map<String, Class<?>> bindings) {
    this.model = model;
    this.bindings = bindings;
    this.scriptCalls = new ScriptCalls(model);
    this.javaCalls = new JavaCalls(model);
  }

  /** The mistakes in a source, in order: its syntax errors or, if it has none, the others. */
  public static List<Mistake> of(
      Realm engine, Source source, Map<String, Class<?>> bindings, @Nullable Class<?> receiver) {
    Program program;
    try {
      Script.forHost(engine, source);
      program = Parser.parse(source);
    } catch (SyntaxFailure first) {
      return Recovery.failuresFrom(first).stream().map(Inspection::syntaxError).toList();
    }
    Model model = Declarations.of(engine, program);
    Inspection inspection = new Inspection(model, bindings);
    Type self =
        receiver == null ? new Type.OfScript(model.realm().main()) : JavaCalls.stated(receiver);
    Expr whole = new Control.Sequence(0, Trees.statements(program.body()));
    inspection.visit(
        whole, new Surroundings(model.realm().topLevel(), self, null, new Writes(whole), true));
    return inspection.mistakes.stream()
        .distinct()
        .sorted(Comparator.comparingInt(Mistake::position))
        .toList();
  }

  /** The parser words a problem as what it found, a semicolon, and what would be right. */
  /** A failure whose problem ends in a remedy, after a semicolon, is split there. */
  public static Mistake syntaxError(SyntaxFailure failure) {
    String problem = failure.problem();
    int split = problem.indexOf("; ");
    return split < 0
        ? new Mistake(failure.position(), problem, "correct the syntax here")
        : new Mistake(
            failure.position(), problem.substring(0, split), problem.substring(split + 2));
  }

  private @Nullable Type visit(Expr node, Surroundings around) {
    depth++;
    Type type = depth > MAX_DEPTH || node instanceof Control.Defined ? null : inspect(node, around);
    depth--;
    return type;
  }

  private @Nullable Type inspect(Expr node, Surroundings around) {
    if (node instanceof Invocation.Call call) {
      return Call.of(call).mayBeBinding() && around.seesBindings()
          ? bare(call, around)
          : call(call, List.of(Call.of(call)), around);
    } else if (node instanceof Variable.Local local) {
      return locals.get(local.name());
    } else if (node instanceof Literal.Self) {
      return around.self();
    } else if (node instanceof Variable.Constant || node instanceof Variable.ScopedConstant) {
      return constant(node, around);
    } else if (node instanceof Control.Sequence sequence) {
      return sequence(sequence, around);
    } else if (node instanceof Definition definition) {
      definition(definition, around);
    } else {
      children(node, node instanceof Invocation.Block ? around.inBlock() : around);
    }
    return null;
  }

  private void children(Expr node, Surroundings around) {
    List<Expr> targets = Trees.targets(node);
    for (Expr child : Trees.children(node)) {
      if (node instanceof Control.Begin begin
          && child == begin.body()
          && begin.rescues().stream().anyMatch(Inspection::expectsRefusal)) {
        continue;
      }
      if (targets.stream().noneMatch(target -> target == child)
          && !(node instanceof Assignment.Targets)) {
        visit(child, around);
      } else if (child instanceof Invocation.Call call) {
        call(call, callsOfAssignment(node, Call.of(call)), around);
      }
    }
  }

  private static List<Call> callsOfAssignment(Expr assignment, Call getter) {
    if (!(assignment instanceof Assignment.OperatorAssign update)) {
      return List.of(getter.asSetter());
    }
    return update.operator().equals("||") || update.operator().equals("&&")
        ? List.of(getter)
        : List.of(getter, getter.asSetter());
  }

  private static boolean expectsRefusal(Control.Rescue rescue) {
    return rescue.classes().isEmpty()
        ? rescue.target() == null
        : rescue.classes().stream()
            .anyMatch(
                named ->
                    !(named instanceof Variable.Constant constant)
                        || EXPECTED.contains(constant.name()));
  }

  private @Nullable Type sequence(Control.Sequence sequence, Surroundings around) {
    List<String> known = new ArrayList<>();
    Type last = null;
    for (Expr statement : sequence.statements()) {
      if (statement instanceof Assignment.Assign assign
          && assign.target() instanceof Variable.Local local) {
        last = visit(assign.value(), around);
        if (last != null && around.writes().of(local.name()) == 1) {
          locals.put(local.name(), last);
          known.add(local.name());
        }
      } else {
        last = visit(statement, around);
      }
    }
    known.forEach(locals::remove);
    return last;
  }

  /** A lone name at top level is a binding if the host gives one, and a call on self if not. */
  private @Nullable Type bare(Invocation.Call call, Surroundings around) {
    Class<?> bound = bindings.get(call.name());
    if (bound != null) {
      return around.writes().of(call.name()) == 0
              && model.doubts.isSettled(call.name(), Integer.MAX_VALUE - 1)
          ? JavaCalls.stated(bound)
          : null;
    }
    return around.self() instanceof Type.OfJava self
        ? javaCalls.resultOf(Call.of(call), self)
        : null;
  }

  private @Nullable Type call(Invocation.Call syntax, List<Call> calls, Surroundings around) {
    Type receiver = syntax.receiver() == null ? around.self() : visit(syntax.receiver(), around);
    syntax.arguments().forEach(argument -> visit(argument, around));
    if (syntax.block() != null) {
      visit(syntax.block(), around);
    }
    Type result = null;
    for (Call call : calls) {
      Mistake mistake = null;
      if (receiver instanceof Type.OfJava java) {
        mistake = javaCalls.judge(call, java, around);
        result = javaCalls.resultOf(call, java);
      } else if (receiver instanceof Type.OfScript script) {
        mistake = scriptCalls.judge(call, script.sample(), around);
        RubyObject made = scriptCalls.instanceMadeBy(call, script.sample());
        result = made == null ? null : new Type.OfScript(made);
      }
      if (mistake != null) {
        mistakes.add(mistake);
        return null;
      }
    }
    return result;
  }

  private @Nullable Type constant(Expr node, Surroundings around) {
    if (node instanceof Variable.ScopedConstant scoped) {
      children(scoped, around);
      RubyModule holder = model.holderOf(around.scope(), scoped);
      if (holder != null && isHidden(holder, scoped)) {
        Object message =
            Constants.unreachable(model.evaluation, holder, scoped.name()).exception().message();
        mistakes.add(
            new Mistake(
                scoped.position(),
                String.valueOf(message),
                "name it as "
                    + scoped.name()
                    + " from inside "
                    + holder.displayName()
                    + ", or make it public"));
      }
    }
    RubyModule module = model.resolve(around.scope(), node);
    return module == null ? null : new Type.OfScript(module);
  }

  private boolean isHidden(RubyModule holder, Variable.ScopedConstant constant) {
    return Constants.findInherited(model.evaluation, holder, null, constant.name(), false) != null
        && Constants.findQualified(model.evaluation, holder, null, constant.name()) == null
        && model.doubts.isPrivacySettled(constant.name(), constant.position())
        && !Model.hasHook(holder.dispatchClass(), "const_missing")
        && !Model.hasHook(model.engine.type(CoreClass.CLASS), "const_missing");
  }

  private void definition(Definition node, Surroundings around) {
    Map<String, Type> outer = locals;
    if (node instanceof Definition.ClassDef type && type.superclass() != null) {
      visit(type.superclass(), around);
    }
    if (node instanceof Definition.TypeAlias alias) {
      visit(alias.type(), around);
    }
    locals = new HashMap<>();
    Writes writes = new Writes(node);
    RubyModule owner = model.owners.get(node);
    LexicalScope inner = model.bodies.get(node);
    Expr body = Trees.bodyOf(node);
    if (node instanceof Definition.Def def) {
      if (owner != null) {
        mistakes.addAll(SetterSlips.in(def, owner, writes));
      }
      visit(def.body(), new Surroundings(around.scope(), null, owner, writes, false));
    } else if (body != null) {
      visit(
          body,
          new Surroundings(
              inner,
              inner == null ? null : new Type.OfScript(inner.module()),
              null,
              writes,
              false));
    }
    locals = outer;
  }
}
