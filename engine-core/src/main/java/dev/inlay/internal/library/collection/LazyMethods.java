package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Activation;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Values;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Enumerator::Lazy: each method adds a {@link LazyStage}, and nothing runs until something asks for
 * elements.
 */
@Builtins(CoreClass.LAZY)
final class LazyMethods {
  private LazyMethods() {}

  @Builtin(value = "lazy", on = CoreClass.ENUMERABLE)
  static RubyEnumerator lazy(Evaluation evaluation, Object self) {
    return new LazyCall(evaluation, self, "").keepingSize().mapping(item -> item);
  }

  @Builtin("lazy")
  static Object itself(Object self) {
    return self;
  }

  @Builtin("initialize")
  static RubyEnumerator initialize(
      Evaluation evaluation,
      RubyEnumerator self,
      Object source,
      @Nullable Object size,
      @Nullable Proc block) {
    Proc script = needed(evaluation, block, "new");
    LazyStage.Step step =
        (item, downstream) -> {
          Generator output =
              Generator.of(
                  item.evaluation(),
                  (later, none, sink) -> Generator.running(script).run(later, item.values(), sink));
          return handOn(item.evaluation(), output, downstream);
        };
    return self.initialize(
        evaluation,
        new LazyStage(
            source,
            new MethodCall(source, "each", Arguments.NONE, Enumerators.given(evaluation, size)),
            later -> step,
            false));
  }

  @Builtin(
      value = {"force", "to_a"},
      forwards = true)
  static RubyArray force(Evaluation evaluation, Object self, Object[] arguments) {
    return EnumerableCollecting.toArray(evaluation, self, arguments);
  }

  @Builtin("eager")
  static RubyEnumerator eager(Evaluation evaluation, Object self) {
    return RubyEnumerator.of(
        evaluation,
        CoreClass.ENUMERATOR,
        new MethodCall(self, "each", Arguments.NONE, later -> Enumerators.sizeOf(later, self)));
  }

  /** A method that is lazy here would yield nothing, so its eager namesake runs. */
  @Builtin(
      value = {"to_enum", "enum_for"},
      forwards = true)
  static RubyEnumerator toEnum(
      Evaluation evaluation,
      Object self,
      @Nullable Object method,
      Object[] arguments,
      @Nullable Proc block) {
    MethodCall call = EnumeratorMethods.callOf(evaluation, self, method, arguments, block);
    RubyMethod target = Dispatch.find(evaluation, Route.PROTOCOL, self, call.method());
    boolean lazyHere = target != null && target.owner().core() == CoreClass.LAZY;
    return Enumerators.like(
        evaluation,
        self,
        lazyHere
            ? new MethodCall(eager(evaluation, self), call.method(), call.arguments(), call.sizer())
            : call);
  }

  @Builtin({"map", "collect"})
  static RubyEnumerator map(Evaluation evaluation, Object self, @Nullable Proc block) {
    Proc mapper = needed(evaluation, block, "map");
    return new LazyCall(evaluation, self, "map")
        .keepingSize()
        .mapping(item -> item.with(item.spreadTo(mapper)));
  }

  @Builtin({"select", "filter", "find_all"})
  static RubyEnumerator select(Evaluation evaluation, Object self, @Nullable Proc block) {
    Proc test = needed(evaluation, block, "select");
    return new LazyCall(evaluation, self, "select")
        .mapping(item -> item.passes(test) ? item : null);
  }

  @Builtin("reject")
  static RubyEnumerator reject(Evaluation evaluation, Object self, @Nullable Proc block) {
    Proc test = needed(evaluation, block, "reject");
    return new LazyCall(evaluation, self, "reject")
        .mapping(item -> item.passes(test) ? null : item);
  }

  @Builtin("filter_map")
  static RubyEnumerator filterMap(Evaluation evaluation, Object self, @Nullable Proc block) {
    Proc mapper = needed(evaluation, block, "filter_map");
    return new LazyCall(evaluation, self, "filter_map")
        .mapping(
            item -> {
              Object result = item.spreadTo(mapper);
              return Values.isTruthy(result) ? item.with(result) : null;
            });
  }

  @Builtin("compact")
  static RubyEnumerator compact(Evaluation evaluation, Object self) {
    return new LazyCall(evaluation, self, "compact")
        .mapping(item -> item.value() == Nil.NIL ? null : item);
  }

  @Builtin("grep")
  static RubyEnumerator grep(
      Evaluation evaluation, Object self, Object pattern, @Nullable Proc block) {
    return new LazyCall(evaluation, self, "grep", pattern)
        .mapping(matching(evaluation.frame(), pattern, true, block));
  }

  @Builtin("grep_v")
  static RubyEnumerator grepInverted(
      Evaluation evaluation, Object self, Object pattern, @Nullable Proc block) {
    return new LazyCall(evaluation, self, "grep_v", pattern)
        .mapping(matching(evaluation.frame(), pattern, false, block));
  }

  private static Function<Item, @Nullable Item> matching(
      @Nullable Activation caller, Object pattern, boolean wanted, @Nullable Proc block) {
    return item -> {
      if (item.matches(pattern, caller) != wanted) {
        return null;
      }
      return block == null ? item : item.with(item.passTo(block));
    };
  }

  @Builtin({"flat_map", "collect_concat"})
  static RubyEnumerator flatMap(Evaluation evaluation, Object self, @Nullable Proc block) {
    Proc mapper = needed(evaluation, block, "flat_map");
    return new LazyCall(evaluation, self, "flat_map")
        .unbounded()
        .stepping(
            later ->
                (item, downstream) -> {
                  Object result = item.spreadTo(mapper);
                  boolean lazy =
                      !(result instanceof RubyArray)
                          && Dispatch.respondsTo(later, result, "force", false)
                          && Dispatch.respondsTo(later, result, "each", false);
                  Object several = lazy ? result : Coerce.tryArray(later, result);
                  return several == null
                      ? downstream.test(item.with(result))
                      : handOn(later, several, downstream);
                });
  }

  /** Hands on elements for as long as they are wanted, and says whether more are. */
  private static boolean handOn(
      Evaluation evaluation, Object elements, Predicate<Item> downstream) {
    return Iteration.ofElements(evaluation, elements).find(downstream.negate()) == null;
  }

  @Builtin("take")
  static RubyEnumerator take(Evaluation evaluation, Object self, long count) {
    LazyCall call = new LazyCall(evaluation, self, "take", Counts.toTake(evaluation, count));
    call.resizing((later, size) -> size instanceof Long all && all < count ? all : (Long) count);
    return call.from(count == 0 ? RubyArray.empty(evaluation) : self)
        .stepping(
            later -> {
              long[] left = {count};
              return (item, downstream) -> downstream.test(item) && --left[0] > 0;
            });
  }

  @Builtin("take_while")
  static RubyEnumerator takeWhile(Evaluation evaluation, Object self, @Nullable Proc block) {
    Proc test = needed(evaluation, block, "take_while");
    return new LazyCall(evaluation, self, "take_while")
        .stepping(later -> (item, downstream) -> item.passesSpread(test) && downstream.test(item));
  }

  @Builtin("drop")
  static RubyEnumerator drop(Evaluation evaluation, Object self, long count) {
    LazyCall call = new LazyCall(evaluation, self, "drop", Counts.toDrop(evaluation, count));
    return call.resizing(
            (later, size) ->
                size instanceof Long all && all < count ? 0L : Arithmetic.add(later, size, -count))
        .mappingAfresh(
            later -> {
              long[] left = {count};
              return item -> left[0]-- > 0 ? null : item;
            });
  }

  @Builtin("drop_while")
  static RubyEnumerator dropWhile(Evaluation evaluation, Object self, @Nullable Proc block) {
    Proc test = needed(evaluation, block, "drop_while");
    return new LazyCall(evaluation, self, "drop_while")
        .mappingAfresh(
            later -> {
              boolean[] dropping = {true};
              return item -> {
                dropping[0] = dropping[0] && item.passesSpread(test);
                return dropping[0] ? null : item;
              };
            });
  }

  @Builtin("uniq")
  static RubyEnumerator uniq(Evaluation evaluation, Object self, @Nullable Proc block) {

    return new LazyCall(evaluation, self, "uniq")
        .mappingAfresh(
            later -> {
              RubyHash seen = RubyHash.empty(later);
              return item ->
                  seen.addKey(item.evaluation(), block == null ? item.value() : item.passTo(block))
                      ? item
                      : null;
            });
  }

  @Builtin("zip")
  static @Nullable Object zip(
      Evaluation evaluation, Object self, Object[] others, @Nullable Proc block) {
    if (block != null) {
      return EnumerableCollecting.zip(evaluation, self, others, block);
    }
    Object[] columns = Zipper.check(evaluation, others);
    return new LazyCall(evaluation, self, "zip", others)
        .keepingSize()
        .mappingAfresh(
            later -> {
              Zipper zipper = new Zipper(columns);
              return item -> item.with(zipper.rowFor(item));
            });
  }

  @Builtin({"with_index", "each_with_index"})
  static RubyEnumerator withIndex(
      Evaluation evaluation, Object self, @Nullable Object offset, @Nullable Proc block) {
    Object first = offset == null || offset == Nil.NIL ? 0L : Coerce.toInteger(evaluation, offset);
    return new LazyCall(evaluation, self, "with_index", first)
        .keepingSize()
        .mappingAfresh(
            later -> {
              Object[] index = {first};
              return item -> {
                Item indexed = Item.ofAll(item.evaluation(), item.value(), index[0]);
                index[0] = Arithmetic.add(item.evaluation(), index[0], 1L);
                if (block != null) {
                  indexed.spreadTo(block);
                }
                return item.with(block == null ? indexed.value() : item.value());
              };
            });
  }

  private static Proc needed(Evaluation evaluation, @Nullable Proc block, String method) {
    return Blocks.required(evaluation, block, "tried to call lazy " + method + " without a block");
  }
}
