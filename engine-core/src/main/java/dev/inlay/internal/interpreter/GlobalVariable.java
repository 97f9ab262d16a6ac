package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Activation;
import dev.inlay.internal.runtime.Environment;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Globals;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.ProgramArguments;
import dev.inlay.internal.runtime.RubyMatch;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Seal;
import dev.inlay.internal.runtime.SealedNamesakes;
import dev.inlay.internal.runtime.Unit;
import dev.inlay.internal.syntax.Variable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads or writes {@code $name}. It is the frame's if it concerns the last match, the evaluation's
 * if the host bound the name, and else the engine's.
 */
final class GlobalVariable extends Node {
  private final String name;
  private final int position;
  private final @Nullable Node value;

  private GlobalVariable(Variable.Global variable, @Nullable Node value) {
    this.name = variable.name();
    this.position = variable.position();
    this.value = value;
  }

  static Node read(Translator translator, Variable.Global variable) {
    note(translator, variable);
    return new GlobalVariable(variable, null);
  }

  static Node write(Translator translator, Variable.Global variable, Node value) {
    note(translator, variable);
    return new GlobalVariable(variable, value);
  }

  @Override
  Object run(Frame frame) {
    if (value == null) {
      return Nil.ifNull(find(frame, name));
    }
    Object result = value.run(frame);
    frame.position = position;
    assign(frame, result);
    return result;
  }

  /** Only a global with an ordinary name cannot be the frame's, short of an {@code alias}. */
  static boolean isOrdinary(String name) {
    return Names.isIdentifier(name, 1)
        && !name.equals("$_")
        && !name.contains("MATCH")
        && !name.startsWith("$LAST_")
        && !name.equals("$PROGRAM_NAME");
  }

  private static void note(Translator translator, Variable.Global variable) {
    if (!isOrdinary(variable.name())) {
      translator.scope.requireFrames();
    }
  }

  /** The variable's value, or null if it is not defined. */
  static @Nullable Object find(Frame frame, String name) {
    Evaluation evaluation = frame.evaluation;
    Globals globals = Globals.of(evaluation);
    String original = globals.resolve(name);
    if (isMatchPart(original)) {
      Object part =
          frame.lastMatch() instanceof RubyMatch match
              ? matchPart(evaluation, match, original)
              : Nil.NIL;
      return part == Nil.NIL ? null : part;
    }
    return switch (original) {
      case "$~" -> frame.lastMatch();
      case "$_" -> frame.lastLine();
      case "$!" -> evaluation.handledException();
      case "$@" ->
          evaluation.handledException() == Nil.NIL
              ? Nil.NIL
              : evaluation.call(evaluation.handledException(), "backtrace");
      case "$0" ->
          Objects.requireNonNullElseGet(
              globals.get(evaluation, original), () -> programName(frame));
      case "$*" ->
          Objects.requireNonNullElseGet(
              findOrdinary(evaluation, original), () -> ProgramArguments.of(evaluation));
      default -> findOrdinary(evaluation, original);
    };
  }

  private static @Nullable Object findOrdinary(Evaluation evaluation, String original) {
    Object bound = Bound.of(evaluation).get(evaluation, original);
    return bound != null ? bound : Globals.of(evaluation).get(evaluation, original);
  }

  private static boolean isMatchPart(String name) {
    return "&`'+123456789".indexOf(name.charAt(1)) >= 0;
  }

  private static Object matchPart(Evaluation evaluation, RubyMatch match, String name) {
    return switch (name.charAt(1)) {
      case '&' -> match.group(evaluation, 0);
      case '`' -> match.before(evaluation);
      case '\'' -> match.after(evaluation);
      case '+' -> {
        Object last = Nil.NIL;
        for (int group = match.size() - 1; group > 0 && last == Nil.NIL; group--) {
          last = match.group(evaluation, group);
        }
        yield last;
      }
      default ->
          name.length() > 9
              ? Nil.NIL
              : match.group(evaluation, Integer.parseInt(name.substring(1)));
    };
  }

  private static Object programName(Activation frame) {
    Activation outermost = frame;
    for (Activation caller = frame.caller(); caller != null; caller = caller.caller()) {
      outermost = caller;
    }
    return RubyString.of(frame.evaluation(), outermost.unit().source().name());
  }

  private void assign(Frame frame, Object result) {
    Evaluation evaluation = frame.evaluation;
    String original = Globals.of(evaluation).resolve(name);
    if (isMatchPart(original) || original.equals("$!")) {
      throw Globals.readOnly(evaluation, name);
    }
    switch (original) {
      case "$~" -> {
        if (result != Nil.NIL && !(result instanceof RubyMatch)) {
          throw Errors.wrongType(evaluation, result, "MatchData");
        }
        frame.setLastMatch(result);
      }
      case "$_" -> frame.setLastLine(result);
      case "$@" -> {
        if (evaluation.handledException() == Nil.NIL) {
          throw Errors.argument(evaluation, "$! not set");
        }
        evaluation.call(evaluation.handledException(), "set_backtrace", result);
      }
      default -> assignOrdinary(evaluation, original, result);
    }
  }

  private Object assignOrdinary(Evaluation evaluation, String original, Object result) {
    Bound bound = Bound.of(evaluation);
    if (bound.get(evaluation, original) != null) {
      Globals.checkUnsealed(evaluation, original);
      bound.replace(original, result);
    } else {
      Globals.of(evaluation).set(evaluation, name, result);
    }
    return result;
  }

  @Override
  Op lower(Lowering lowering) {
    Globals globals = Globals.of(lowering.realm());
    Unit unit = lowering.code().unit();
    boolean refused =
        value != null && unit.era() > 0 && Seal.barsGlobal(lowering.realm(), unit, name);
    if (refused || !isOrdinary(globals.resolve(name))) {
      return super.lower(lowering);
    } else if (value == null) {
      Op slow =
          new Op.Apply(
              position,
              (evaluation, a, b, c) -> Nil.ifNull(findOrdinary(evaluation, globals.resolve(name))));
      return lowerDirect(
          globals,
          cell -> new Op.OrElse(Ops.read(Globals.Cell.class, "value", cell), Ops.NIL),
          slow);
    }
    return Ops.let(
        value.lower(lowering),
        result ->
            Ops.series(
                lowerDirect(
                    globals,
                    cell -> Ops.read(Globals.Cell.class, "value", cell, result),
                    new Op.Apply(
                        position,
                        (evaluation, given, b, c) ->
                            assignOrdinary(evaluation, globals.resolve(name), given),
                        result)),
                result));
  }

  /**
   * Goes straight to a script's own variable, once the evaluation has found that the host does not
   * bind it.
   */
  private Op lowerDirect(Globals globals, UnaryOperator<Op> access, Op slow) {
    Globals.Cell cell = globals.plainCell(name);
    if (cell == null) {
      return new Op.Miss(slow);
    }
    Op applies =
        Ops.all(
            new Op.Holds(name, evaluation -> globals.plainCell(name) == cell),
            Ops.read(Evaluation.class, "knowsUnbound", new Op.Constant(cell.mark)));
    Op noteUnbound =
        new Op.Apply(
            Op.NOWHERE,
            (evaluation, a, b, c) -> {
              evaluation.noteUnbound(Bound.of(evaluation).isKnownUnbound(name) ? cell.mark : 0);
              return null;
            });
    return new Op.If(
        applies,
        access.apply(new Op.Constant(cell)),
        Ops.let(slow, result -> Ops.series(noteUnbound, result)));
  }

  /**
   * The bindings that one evaluation has used as globals. Assigning one does not reach the host.
   */
  private static final class Bound {
    private final Map<String, Optional<Object>> values = new HashMap<>();

    static Bound of(Evaluation evaluation) {
      return evaluation.state(Bound.class, Bound::new);
    }

    @Nullable Object get(Evaluation evaluation, String name) {
      Optional<Object> known = values.get(name);
      if (known == null) {
        Environment environment = evaluation.environment();
        Object value = Names.isIdentifier(name, 1) ? namesake(evaluation, name.substring(1)) : null;
        known = Optional.ofNullable(value != null ? value : environment.get(evaluation, name));
        values.put(name, known);
      }
      return known.orElse(null);
    }

    private static @Nullable Object namesake(Evaluation evaluation, String bare) {
      return SealedNamesakes.includes(evaluation.realm(), bare)
          ? SealedNamesakes.boundByHost(evaluation, bare)
          : evaluation.environment().get(evaluation, bare);
    }

    boolean isKnownUnbound(String name) {
      return Optional.empty().equals(values.get(name));
    }

    void replace(String name, Object value) {
      values.put(name, Optional.of(value));
    }
  }
}
