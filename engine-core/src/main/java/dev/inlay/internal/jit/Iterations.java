package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.library.collection.Sum;
import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyRange;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Describes a common iterator as a loop around a copy of its block. The loop does what the built-in
 * does, and charges the same steps.
 */
record Iterations(Linker linker, Op.Call call, Resolution found, Part.Literal block) {
  /**
   * Something to iterate over: whether the receiver is fit, and the loop that does a turn for each
   * element.
   */
  private record Elements(Op test, Function<UnaryOperator<Op>, Op> loop) {
    Op each(UnaryOperator<Op> turn) {
      return loop.apply(turn);
    }
  }

  /** Null if the method is no such iterator. */
  Ops.@Nullable Case link() {
    CoreClass owner = found.method().home().core();
    if (owner == null || !call.given().isPlain()) {
      return null;
    }
    String signature = found.method().originalName() + "/" + call.given().values().size();
    return switch (owner) {
      case KERNEL -> signature.equals("loop/0") ? charged(Ops.TRUE, forever()) : null;
      case INTEGER, NUMERIC -> found.layout() == Long.class ? ofInteger(signature) : null;
      case RANGE ->
          signature.equals("each/0")
              ? visiting(range(number(1)))
              : signature.equals("step/1") ? striding(range(argument(0))) : null;
      case ARRAY -> ofArray(signature);
      case ENUMERABLE -> ofEnumerable(signature);
      default -> null;
    };
  }

  private Ops.@Nullable Case ofInteger(String signature) {
    Op self = call.receiver();
    return switch (signature) {
      case "times/0" -> visiting(counting(number(0), self, Ops.TRUE, number(1)));
      case "upto/1" -> visiting(counting(self, argument(0), Ops.FALSE, number(1)));
      case "step/1" -> striding(counting(self, argument(0), Ops.FALSE, number(1)));
      case "downto/1" -> visiting(counting(self, argument(0), Ops.FALSE, number(-1)));
      case "step/2" -> striding(counting(self, argument(0), Ops.FALSE, argument(1)));
      default -> null;
    };
  }

  private Ops.@Nullable Case ofArray(String signature) {
    Op size = Ops.read(RubyArray.class, "size", call.receiver());
    return switch (signature) {
      case "each/0" -> visiting(array());
      case "each_index/0" -> visiting(indexes());
      case "map/0", "collect/0" ->
          charged(Ops.TRUE, mapping(array(), invoke(RubyArray.class, "withRoom", size)));
      case "select/0", "filter/0", "reject/0" -> folding(signature, array());
      case "sum/0", "sum/1", "count/0", "any?/0", "all?/0", "none?/0" ->
          folding(signature, stepping(array(), Ops.TRUE));
      default -> null;
    };
  }

  /** Enumerable reads an Array or a Range itself, while its {@code each} is the built-in. */
  private Ops.@Nullable Case ofEnumerable(String signature) {
    RubyClass type = found.type();
    Predicate<RubyClass> hasOwnEach =
        tested ->
            tested.methods().find("each") instanceof BuiltinMethod each
                && each.originalName().equals("each");
    Elements elements =
        found.layout() == RubyArray.class
            ? array()
            : found.layout() == RubyRange.class ? range(number(1)) : null;
    return elements == null || !hasOwnEach.test(type)
        ? null
        : folding(
            signature,
            stepping(elements, new Op.Holds("each", evaluation -> hasOwnEach.test(type))));
  }

  private Ops.@Nullable Case folding(String signature, Elements elements) {
    Op body =
        switch (signature) {
          case "map/0", "collect/0" -> mapping(elements, invoke(RubyArray.class, "empty"));
          case "select/0", "filter/0", "find_all/0" -> selecting(elements, true);
          case "reject/0" -> selecting(elements, false);
          case "each_with_index/0" ->
              withCounter(
                  index ->
                      Ops.series(
                          elements.each(
                              element -> Ops.series(yielding(element, index), increment(index))),
                          call.receiver()));
          case "each_with_object/1" ->
              Ops.series(elements.each(element -> yielding(element, argument(0))), argument(0));
          case "count/0" ->
              withCounter(
                  count ->
                      Ops.series(
                          elements.each(
                              element -> new Op.If(yielding(element), increment(count), Ops.NIL)),
                          count));
          case "any?/0" -> searching(elements, true, element -> Ops.TRUE, Ops.FALSE);
          case "none?/0" -> searching(elements, true, element -> Ops.FALSE, Ops.TRUE);
          case "all?/0" -> searching(elements, false, element -> Ops.FALSE, Ops.TRUE);
          case "find/0", "detect/0" -> searching(elements, true, element -> element, Ops.NIL);
          case "sum/0" -> summing(elements, number(0));
          case "sum/1" -> summing(elements, argument(0));
          case "inject/0", "reduce/0" -> injecting(elements, Ops.NIL, Ops.FALSE);
          case "inject/1", "reduce/1" -> injecting(elements, argument(0), Ops.TRUE);
          default -> null;
        };
    return body == null ? null : charged(elements.test, body);
  }

  private Ops.Case charged(Op test, Op body) {
    return new Ops.Case(test, Ops.series(new Op.Step(call.position()), body));
  }

  private Ops.Case visiting(Elements elements) {
    return charged(elements.test, Ops.series(elements.each(this::yielding), call.receiver()));
  }

  /** Once operators are redefined, {@code step} calls them. */
  private Ops.@Nullable Case striding(Elements elements) {
    return found.type().realm().operatorsIntact()
        ? visiting(new Elements(Ops.all(Ops.OPERATORS_INTACT, elements.test), elements.loop))
        : null;
  }

  private Op mapping(Elements elements, Op start) {
    return Ops.let(
        start,
        results ->
            Ops.series(
                elements.each(
                    element -> invoke(RubyArray.class, "add", results, yielding(element))),
                results));
  }

  private Op selecting(Elements elements, boolean wanted) {
    return Ops.let(
        invoke(RubyArray.class, "empty"),
        kept ->
            Ops.series(
                elements.each(
                    element ->
                        when(element, wanted, invoke(RubyArray.class, "add", kept, element))),
                kept));
  }

  private Op searching(Elements elements, boolean wanted, UnaryOperator<Op> ifFound, Op otherwise) {
    return Ops.series(
        elements.each(
            element -> when(element, wanted, new Linked.Leave(block, ifFound.apply(element)))),
        otherwise);
  }

  private Op when(Op element, boolean verdict, Op action) {
    return new Op.If(yielding(element), verdict ? action : Ops.NIL, verdict ? Ops.NIL : action);
  }

  private Op summing(Elements elements, Op initial) {
    return Ops.let(
        invoke(Sum.class, "from", initial),
        sum ->
            Ops.series(
                elements.each(element -> invoke(Sum.class, "add", sum, yielding(element))),
                Ops.read(Sum.class, "total", sum)));
  }

  private Op injecting(Elements elements, Op initial, Op hasInitial) {
    Op.Temporary total = new Op.Temporary();
    Op.Temporary started = new Op.Temporary();
    Op loop =
        elements.each(
            element ->
                new Op.If(
                    started,
                    new Linked.Assign(total, yielding(total, element)),
                    Ops.series(
                        new Linked.Assign(total, element), new Linked.Assign(started, Ops.TRUE))));
    return new Op.Let(total, initial, new Op.Let(started, hasInitial, Ops.series(loop, total)));
  }

  private Op forever() {
    Op.Temporary thrown = new Op.Temporary();
    return new Op.Try(
        new Linked.Repeat(call.position(), Ops.TRUE, yielding()),
        thrown,
        Ops.read(Support.class, "endsLoop", thrown),
        Ops.read(Support.class, "resultOfLoop", thrown));
  }

  /** The same elements, for a step each. */
  private Elements stepping(Elements elements, Op test) {
    return new Elements(
        Ops.all(test, elements.test),
        turn ->
            elements.each(
                element -> Ops.series(new Op.Step(call.position()), turn.apply(element))));
  }

  private Elements indexes() {
    Op size = Ops.read(RubyArray.class, "size", call.receiver());
    return new Elements(
        Ops.TRUE,
        turn ->
            withCounter(
                index ->
                    new Linked.Repeat(
                        call.position(),
                        Ops.read(Support.class, "isBelow", index, size),
                        Ops.series(turn.apply(index), increment(index)))));
  }

  private Elements array() {
    return new Elements(
        Ops.TRUE,
        turn ->
            indexes()
                .each(
                    index ->
                        Ops.let(Ops.read(RubyArray.class, "get", call.receiver(), index), turn)));
  }

  private Elements range(Op stride) {
    Op range = call.receiver();
    return counting(
        Ops.read(RubyRange.class, "begin", range),
        Ops.read(RubyRange.class, "end", range),
        Ops.read(RubyRange.class, "isExclusive", range),
        stride);
  }

  private Elements counting(Op first, Op end, Op exclusive, Op stride) {
    Op test =
        Ops.all(
            Ops.is(first, Long.class),
            Ops.is(end, Long.class),
            Ops.is(stride, Long.class),
            Ops.read(Support.class, "canCount", end, stride));
    Op.Temporary index = new Op.Temporary();
    Op advance = new Linked.Assign(index, Ops.read(Support.class, "plus", index, stride));
    return new Elements(
        test,
        turn ->
            Ops.let(
                Ops.read(Support.class, "lastOf", end, exclusive, stride),
                last ->
                    new Op.Let(
                        index,
                        Ops.read(Support.class, "plus", first, number(0)),
                        new Linked.Repeat(
                            call.position(),
                            Ops.read(Support.class, "reaches", index, last, stride),
                            Ops.series(turn.apply(index), advance)))));
  }

  private static Op withCounter(Function<Op.Temporary, Op> body) {
    Op.Temporary counter = new Op.Temporary();
    return new Op.Let(counter, number(0), body.apply(counter));
  }

  private static Op increment(Op.Temporary counter) {
    return new Linked.Assign(counter, Ops.read(Support.class, "plus", counter, number(1)));
  }

  private static Op number(long value) {
    return new Op.Constant(value);
  }

  private Op argument(int index) {
    return call.given().values().get(index);
  }

  private Op yielding(Op... values) {
    return linker.inline(block, call.position(), List.of(values));
  }

  private Op invoke(Class<?> owner, String name, Op... operands) {
    return Ops.invoke(call.position(), owner, name, operands);
  }
}
