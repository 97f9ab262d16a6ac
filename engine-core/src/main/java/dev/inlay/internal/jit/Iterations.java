package dev.inlay.internal.jit;

import static dev.inlay.internal.jit.Elements.increment;
import static dev.inlay.internal.jit.Elements.number;
import static dev.inlay.internal.jit.Elements.withCounter;

import dev.inlay.internal.host.collection.FacadeMethod;
import dev.inlay.internal.host.collection.JavaList;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.library.collection.Sum;
import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyRange;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Describes a common iterator as a loop around a copy of its block. The loop does what the built-in
 * does, and charges the same steps.
 *
 * @param block what the block does with these values
 */
record Iterations(Op.Call call, Resolution found, Function<List<Op>, Op> block) {

  /** Null if the method is no such iterator. */
  Ops.@Nullable Case link() {
    RubyMethod method = found.method();
    String signature = method.originalName() + "/" + call.given().values().size();
    if (!call.given().isPlain()) {
      return null;
    } else if (method instanceof FacadeMethod adapting) {
      return onFacade(adapting);
    } else if (!(method instanceof BuiltinMethod)) {
      return null;
    }
    CoreClass owner = method.home().core();
    return owner == null ? ofJava(signature) : ofCore(owner, signature);
  }

  /** A Java collection's class holds these built-ins as its own. */
  private Ops.@Nullable Case ofJava(String signature) {
    if (signature.equals("each/0") && isDeclaredOn(CoreClass.JAVA_ITERABLE, found.method())) {
      return visiting(Elements.ofJava(call.position(), call.receiver()));
    }
    return isDeclaredOn(CoreClass.ENUMERABLE, found.method()) ? ofEnumerable(signature) : null;
  }

  private Ops.@Nullable Case ofCore(CoreClass owner, String signature) {
    return switch (owner) {
      case KERNEL ->
          signature.equals("loop/0") && call.literal() != null
              ? charged(Ops.TRUE, forever())
              : null;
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

  private boolean isDeclaredOn(CoreClass owner, RubyMethod method) {
    RubyMethod declared =
        found.type().realm().builtins().method(owner, false, method.originalName());
    return declared != null && declared.body().equals(method.body());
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
    return signature.equals("each_index/0")
        ? visiting(Elements.ofIndexes(call.position(), call.receiver()))
        : ofElements(signature, array(), Ops.read(RubyArray.class, "size", call.receiver()));
  }

  private Ops.@Nullable Case ofElements(String signature, Elements elements, Op size) {
    return switch (signature) {
      case "each/0" -> visiting(elements);
      case "map/0", "collect/0" ->
          charged(Ops.TRUE, mapping(elements, invoke(RubyArray.class, "withRoom", size)));
      case "select/0", "filter/0", "reject/0" -> folding(signature, elements);
      case "sum/0", "sum/1", "count/0", "any?/0", "all?/0", "none?/0" ->
          folding(signature, elements.stepping(call.position()));
      default -> null;
    };
  }

  /** A Java list runs Array's method on its facade. */
  private Ops.@Nullable Case onFacade(FacadeMethod method) {
    if (!(method.underlying() instanceof BuiltinMethod builtin)
        || builtin.home().core() != CoreClass.ARRAY) {
      return null;
    }
    Op.Temporary facade = new Op.Temporary();
    Ops.Case way =
        new Iterations(call.on(facade), found, block)
            .ofElements(
                builtin.originalName() + "/" + call.given().values().size(),
                Elements.ofJavaList(call.position(), facade),
                invoke(JavaList.class, "size", facade));
    return way == null
        ? null
        : new Ops.Case(Ops.TRUE, Targets.around(call, method, facade, way.body()));
  }

  /** Enumerable reads an Array or a Range itself, and anything else through its {@code each}. */
  private Ops.@Nullable Case ofEnumerable(String signature) {
    if (found.layout() == RubyArray.class) {
      return throughEach(signature, CoreClass.ARRAY, array());
    } else if (found.layout() == RubyRange.class) {
      return throughEach(signature, CoreClass.RANGE, range(number(1)));
    }
    RubyMethod each = found.type().methods().find("each");
    if (each instanceof FacadeMethod adapting) {
      return throughFacade(signature, adapting);
    }
    Elements java = Elements.ofJava(call.position(), call.receiver());
    Elements called =
        new Elements(
            java.test(), turn -> Ops.series(new Op.Step(call.position()), java.each(turn)));
    return throughEach(signature, CoreClass.JAVA_ITERABLE, called);
  }

  private Ops.@Nullable Case throughFacade(String signature, FacadeMethod each) {
    Op opened = invoke(FacadeMethod.class, "open", new Op.Constant(each), call.receiver());
    Elements called =
        new Elements(
            Ops.TRUE,
            turn ->
                Ops.let(
                    opened,
                    facade ->
                        Ops.series(
                            new Op.Step(call.position()),
                            Elements.ofJavaList(call.position(), facade).each(turn))));
    return throughEach(signature, CoreClass.ARRAY, called);
  }

  private Ops.@Nullable Case throughEach(String signature, CoreClass owner, Elements elements) {
    Op intact = new Op.Holds("each", evaluation -> isIntact(found.type(), owner, "each"));
    return isIntact(found.type(), owner, "each")
        ? folding(signature, elements.stepping(call.position()).provided(intact))
        : null;
  }

  /** Whether the name still means the owner's built-in of that name. */
  private boolean isIntact(RubyClass type, CoreClass owner, String name) {
    RubyMethod method = type.methods().find(name);
    return method != null && method.originalName().equals(name) && isDeclaredOn(owner, method);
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
    return body == null ? null : charged(elements.test(), body);
  }

  private Ops.Case charged(Op test, Op body) {
    return new Ops.Case(test, Ops.series(new Op.Step(call.position()), body));
  }

  private Ops.Case visiting(Elements elements) {
    return charged(elements.test(), Ops.series(elements.each(this::yielding), call.receiver()));
  }

  /** Once operators are redefined, {@code step} calls them. */
  private Ops.@Nullable Case striding(Elements elements) {
    return found.type().realm().operatorsIntact()
        ? visiting(elements.provided(Ops.OPERATORS_INTACT))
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
    Object search = new Object();
    Op loop =
        elements.each(
            element -> when(element, wanted, new Linked.Leave(search, ifFound.apply(element))));
    return new Linked.Leavable(search, Ops.series(loop, otherwise));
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

  private Elements array() {
    return Elements.ofArray(call.position(), call.receiver());
  }

  private Elements range(Op stride) {
    return Elements.ofRange(call.position(), call.receiver(), stride);
  }

  private Elements counting(Op first, Op end, Op exclusive, Op stride) {
    return Elements.counting(call.position(), first, end, exclusive, stride);
  }

  private Op argument(int index) {
    return call.given().values().get(index);
  }

  private Op yielding(Op... values) {
    return block.apply(List.of(values));
  }

  private Op invoke(Class<?> owner, String name, Op... operands) {
    return Ops.invoke(call.position(), owner, name, operands);
  }
}
