package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts a call's arguments into the slots of its parameters, by Ruby's rules. */
public final class Binder {
  private static final Binder NONE = new Binder(List.of(), new Node[0], false);

  /**
   * The number of parameters if all are plain and required, so that a call can set them itself;
   * else -1.
   */
  final int plainCount;

  /** Whether a proc spreads a lone array over its parameters. */
  final boolean spreads;

  private final Parameters.Kind[] kinds;
  private final Symbol[] names;

  /** For each parameter, what gives its default or takes it apart. */
  private final @Nullable Node[] initializers;

  private final int required;
  private final int optional;
  private final boolean rest;
  private final boolean keywords;
  private final boolean keywordRest;
  private final boolean refusesKeywords;
  private boolean marksKeywords;

  private Binder(
      List<Parameters.Parameter> list, @Nullable Node[] initializers, boolean trailingComma) {
    this.initializers = initializers;
    kinds = new Parameters.Kind[list.size()];
    names = new Symbol[list.size()];
    boolean plain = kinds.length <= 3;
    for (int slot = 0; slot < kinds.length; slot++) {
      kinds[slot] = list.get(slot).kind();
      names[slot] = Symbol.of(list.get(slot).name());
      plain &= kinds[slot] == Parameters.Kind.REQUIRED && initializers[slot] == null;
    }
    required = count(Parameters.Kind.REQUIRED);
    optional = count(Parameters.Kind.OPTIONAL);
    rest = count(Parameters.Kind.REST) > 0;
    keywordRest = count(Parameters.Kind.KEYWORD_REST) > 0;
    keywords =
        keywordRest
            || count(Parameters.Kind.REQUIRED_KEYWORD) + count(Parameters.Kind.OPTIONAL_KEYWORD)
                > 0;
    refusesKeywords = count(Parameters.Kind.NO_KEYWORDS) > 0;
    plainCount = plain ? required : -1;
    spreads = required + optional > (rest || trailingComma ? 0 : 1);
  }

  static Binder of(Translator translator) {
    Parameters parameters = translator.scope.parameters;
    List<Parameters.Parameter> list = parameters.list();
    @Nullable Node[] initializers = new Node[list.size()];
    for (int slot = 0; slot < initializers.length; slot++) {
      Expr value = list.get(slot).value();
      if (value != null) {
        initializers[slot] =
            list.get(slot).kind() == Parameters.Kind.REQUIRED
                ? Assignments.to(translator, value, Locals.read(0, slot))
                : translator.value(value);
      }
    }
    return list.isEmpty() ? NONE : new Binder(list, initializers, parameters.trailingComma());
  }

  private int count(Parameters.Kind kind) {
    int count = 0;
    for (Parameters.Kind each : kinds) {
      count += each == kind ? 1 : 0;
    }
    return count;
  }

  /** Does what {@code ruby2_keywords} asks, where the parameters allow it. */
  void markKeywords() {
    if (rest && !keywords) {
      marksKeywords = true;
    }
  }

  void bind(Frame frame, Object[] arguments, @Nullable Proc block) {
    Evaluation evaluation = frame.evaluation;
    Keywords given = Arguments.keywords(arguments);
    Object[] values = arguments;
    int count = arguments.length;
    if (!given.isEmpty() && refusesKeywords) {
      throw Errors.argument(evaluation, "no keywords accepted");
    } else if (!given.isEmpty() && keywords) {
      count--;
    } else if (!given.isEmpty()) {
      values = Arguments.positional(evaluation, arguments);
      if (marksKeywords) {
        ((RubyHash) values[count - 1]).markAsKeywords();
      }
    }
    if (frame.proc == null || frame.lambda) {
      checkCount(evaluation, count, given);
    } else if (spreads && count == 1 && given.isEmpty()) {
      RubyArray array =
          Coerce.tryArray(evaluation, Coerce.insteadOfCopy(evaluation, values[0], "to_ary"));
      values = array == null ? values : rest ? array.toArray(evaluation) : leading(array);
      count = values.length;
    }
    bindPositional(frame, values, count, block);
    if (keywords) {
      bindKeywords(frame, given);
    }
    initialize(frame);
  }

  private Object[] leading(RubyArray array) {
    Object[] elements = new Object[Math.min(array.size(), required + optional)];
    for (int index = 0; index < elements.length; index++) {
      elements[index] = array.get(index);
    }
    return elements;
  }

  /** Supplies the defaults, and takes apart the parameters that are written so. */
  void initialize(Frame frame) {
    for (int slot = 0; slot < kinds.length; slot++) {
      Node initializer = initializers[slot];
      if (initializer != null
          && (frame.locals[slot] == null || kinds[slot] == Parameters.Kind.REQUIRED)) {
        frame.locals[slot] = initializer.run(frame);
      }
    }
  }

  private void checkCount(Evaluation evaluation, int count, Keywords given) {
    if (count < required || (!rest && count > required + optional)) {
      List<String> needed = new ArrayList<>();
      for (int slot = 0; slot < kinds.length; slot++) {
        if (kinds[slot] == Parameters.Kind.REQUIRED_KEYWORD && given.isEmpty()) {
          needed.add(names[slot].name());
        }
      }
      String note =
          needed.isEmpty()
              ? ""
              : "; required keyword"
                  + (needed.size() == 1 ? ": " : "s: ")
                  + String.join(", ", needed);
      throw Errors.argumentCount(
          evaluation, count, required, rest ? -1 : required + optional, note);
    }
  }

  private void bindPositional(Frame frame, Object[] values, int count, @Nullable Proc block) {
    int spare = Math.max(0, count - required);
    int next = 0;
    for (int slot = 0; slot < kinds.length; slot++) {
      Parameters.Kind kind = kinds[slot];
      if (kind == Parameters.Kind.REQUIRED) {
        frame.locals[slot] = next < count ? values[next++] : Nil.NIL;
      } else if (kind == Parameters.Kind.OPTIONAL && spare > 0) {
        frame.locals[slot] = values[next++];
        spare--;
      } else if (kind == Parameters.Kind.REST) {
        frame.locals[slot] =
            RubyArray.of(frame.evaluation, Arrays.copyOfRange(values, next, next + spare));
        next += spare;
      } else if (kind == Parameters.Kind.BLOCK) {
        frame.locals[slot] = block;
      }
    }
  }

  private void bindKeywords(Frame frame, Keywords given) {
    Evaluation evaluation = frame.evaluation;
    List<Symbol> missing = new ArrayList<>(0);
    int used = 0;
    for (int slot = 0; slot < kinds.length; slot++) {
      if (isNamedKeyword(slot)) {
        Object value = given.get(evaluation, names[slot]);
        frame.locals[slot] = value;
        used += value == null ? 0 : 1;
        if (value == null && kinds[slot] == Parameters.Kind.REQUIRED_KEYWORD) {
          missing.add(names[slot]);
        }
      }
    }
    if (!missing.isEmpty()) {
      throw Errors.keywords(evaluation, "missing", missing);
    } else if (keywordRest) {
      frame.locals[Arrays.asList(kinds).indexOf(Parameters.Kind.KEYWORD_REST)] =
          unclaimed(evaluation, given);
    } else if (used < given.size()) {
      List<Object> unknown = new ArrayList<>();
      for (RubyHash.Entry entry = unclaimed(evaluation, given).first();
          entry != null;
          entry = entry.next()) {
        unknown.add(entry.key());
      }
      throw Errors.keywords(evaluation, "unknown", unknown);
    }
  }

  private RubyHash unclaimed(Evaluation evaluation, Keywords given) {
    RubyHash others = given.toHash(evaluation);
    for (int slot = 0; slot < kinds.length; slot++) {
      if (isNamedKeyword(slot)) {
        others.remove(evaluation, names[slot]);
      }
    }
    return others;
  }

  private boolean isNamedKeyword(int slot) {
    return kinds[slot] == Parameters.Kind.REQUIRED_KEYWORD
        || kinds[slot] == Parameters.Kind.OPTIONAL_KEYWORD;
  }

  /** The body, after what {@link #initialize} does. */
  Op initializing(Lowering lowering, Op body) {
    List<Op> steps = new ArrayList<>();
    for (int slot = 0; slot < kinds.length; slot++) {
      Node initializer = initializers[slot];
      if (initializer != null) {
        Op.Variable parameter = lowering.variable(0, slot);
        Op store = new Op.Store(parameter, initializer.lower(lowering));
        steps.add(
            kinds[slot] == Parameters.Kind.REQUIRED
                ? store
                : new Op.If(
                    new Op.IsSet(parameter),
                    Ops.NIL,
                    Ops.series(new Op.Store(parameter, Ops.NIL), store)));
      }
    }
    steps.add(body);
    return new Op.Series(steps);
  }

  /**
   * What {@link #bind} would give each of a method's parameters, for held values; null if it would
   * do more than that, or raise.
   */
  public @Nullable List<Op> arrange(int position, Op.Given given, Op block) {
    int count = given.values().size() - given.keywords().size();
    if (given.spread()
        || keywordRest
        || count < required
        || (!rest && count > required + optional)) {
      return null;
    }
    List<Op> parameters = new ArrayList<>();
    int spare = count - required;
    int next = 0;
    int named = 0;
    for (int slot = 0; slot < kinds.length; slot++) {
      Parameters.Kind kind = kinds[slot];
      int keyword = isNamedKeyword(slot) ? given.keywords().indexOf(names[slot]) : -1;
      if (kind == Parameters.Kind.REQUIRED || (kind == Parameters.Kind.OPTIONAL && spare > 0)) {
        parameters.add(given.values().get(next++));
        spare -= kind == Parameters.Kind.OPTIONAL ? 1 : 0;
      } else if (kind == Parameters.Kind.REST) {
        parameters.add(
            new Op.Apply(
                position,
                (evaluation, all, b, c) -> RubyArray.of(evaluation, (Object[]) all),
                new Op.Gather(given.values().subList(next, next + spare))));
        next += spare;
      } else if (keyword >= 0) {
        parameters.add(given.values().get(count + keyword));
        named++;
      } else if (kind == Parameters.Kind.REQUIRED_KEYWORD) {
        return null;
      } else {
        parameters.add(
            kind == Parameters.Kind.BLOCK
                ? new Op.OrElse(block, Ops.NIL)
                : new Op.Constant(Op.UNSET));
      }
    }
    return named == given.keywords().size() ? parameters : null;
  }

  public int size() {
    return kinds.length;
  }

  public boolean takesBlock() {
    return count(Parameters.Kind.BLOCK) > 0;
  }

  /** Whether a block's parameters are simple enough for {@link #arrangeForBlock}. */
  public boolean areAllRequired() {
    return required == kinds.length;
  }

  /**
   * What each of a block's parameters gets when these values are yielded, before any {@link
   * #spreading}.
   */
  public List<Op> arrangeForBlock(List<Op> values) {
    return IntStream.range(0, kinds.length)
        .mapToObj(slot -> slot < values.size() ? values.get(slot) : Ops.NIL)
        .toList();
  }

  /** A block's body, after the spreading of a lone value over its parameters, if it does that. */
  public Op spreading(Lowering lowering, int yielded, Op body) {
    if (!spreads || yielded != 1) {
      return body;
    }
    Op spread =
        Ops.let(
            new Op.Load(lowering.variable(0, 0)),
            whole ->
                Ops.let(
                    Destructuring.lowerElements(lowering.code().position, whole),
                    array ->
                        new Op.Series(
                            IntStream.range(0, kinds.length)
                                .<Op>mapToObj(
                                    slot ->
                                        new Op.Store(
                                            lowering.variable(0, slot),
                                            Destructuring.lowerElement(array, slot)))
                                .toList())));
    return Ops.series(spread, body);
  }
}
