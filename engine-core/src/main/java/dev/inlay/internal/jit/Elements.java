package dev.inlay.internal.jit;

import dev.inlay.internal.host.collection.JavaCursor;
import dev.inlay.internal.host.collection.JavaList;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyRange;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Something that {@link Iterations} go through.
 *
 * @param test whether the receiver is fit
 * @param loop the loop that does a turn for each element
 */
record Elements(Op test, Function<UnaryOperator<Op>, Op> loop) {
  Op each(UnaryOperator<Op> turn) {
    return loop.apply(turn);
  }

  Elements provided(Op condition) {
    return new Elements(Ops.all(condition, test), loop);
  }

  /** The same elements, for a step each. */
  Elements stepping(int position) {
    return new Elements(
        test, turn -> each(element -> Ops.series(new Op.Step(position), turn.apply(element))));
  }

  static Elements ofIndexes(int position, Op array) {
    Op size = Ops.read(RubyArray.class, "size", array);
    return new Elements(
        Ops.TRUE,
        turn ->
            withCounter(
                index ->
                    new Linked.Repeat(
                        position,
                        Ops.read(Support.class, "isBelow", index, size),
                        Ops.series(turn.apply(index), increment(index)))));
  }

  static Elements ofArray(int position, Op array) {
    return new Elements(
        Ops.TRUE,
        turn ->
            ofIndexes(position, array)
                .each(index -> Ops.let(Ops.read(RubyArray.class, "get", array, index), turn)));
  }

  /** Unlike an Array's, a facade's size and elements come from code that may raise. */
  static Elements ofJavaList(int position, Op facade) {
    Op size = Ops.invoke(position, JavaList.class, "size", facade);
    return new Elements(
        Ops.TRUE,
        turn ->
            withCounter(
                index ->
                    new Linked.Repeat(
                        position,
                        Ops.read(Support.class, "isBelow", index, size),
                        Ops.series(
                            Ops.let(
                                Ops.invoke(position, JavaList.class, "get", facade, index), turn),
                            increment(index)))));
  }

  static Elements ofJava(int position, Op iterable) {
    return new Elements(
        Ops.TRUE,
        turn ->
            Ops.let(
                Ops.invoke(position, JavaCursor.class, "over", iterable),
                cursor ->
                    new Linked.Repeat(
                        position,
                        Ops.invoke(position, JavaCursor.class, "advance", cursor),
                        Ops.let(Ops.invoke(position, JavaCursor.class, "value", cursor), turn))));
  }

  static Elements ofRange(int position, Op range, Op stride) {
    return counting(
        position,
        Ops.read(RubyRange.class, "begin", range),
        Ops.read(RubyRange.class, "end", range),
        Ops.read(RubyRange.class, "isExclusive", range),
        stride);
  }

  static Elements counting(int position, Op first, Op end, Op exclusive, Op stride) {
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
                            position,
                            Ops.read(Support.class, "reaches", index, last, stride),
                            Ops.series(turn.apply(index), advance)))));
  }

  static Op withCounter(Function<Op.Temporary, Op> body) {
    Op.Temporary counter = new Op.Temporary();
    return new Op.Let(counter, number(0), body.apply(counter));
  }

  static Op increment(Op.Temporary counter) {
    return new Linked.Assign(counter, Ops.read(Support.class, "plus", counter, number(1)));
  }

  static Op number(long value) {
    return new Op.Constant(value);
  }
}
