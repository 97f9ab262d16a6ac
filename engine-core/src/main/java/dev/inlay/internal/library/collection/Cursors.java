package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Cursors on built-in iterations, which so need no thread.
 *
 * <p>The common and the endless ones have a cursor of their own. Any other that runs no script code
 * and changes nothing is replayed: run again from its start whenever more is wanted, twice as far
 * each time.
 */
final class Cursors {
  private static final Map<String, BiFunction<Evaluation, MethodCall, @Nullable Cursor>> OPENERS =
      Map.of(
          "each",
              (evaluation, call) ->
                  call.arguments().length == 0 ? ofEach(evaluation, call.receiver()) : null,
          "each_pair",
              (evaluation, call) ->
                  evaluation.realm().isA(call.receiver(), CoreClass.HASH)
                      ? ofEach(evaluation, call.receiver())
                      : null,
          "each_with_index", Cursors::indexed,
          "with_index", Cursors::indexed,
          "cycle", Cursors::cycling,
          "times",
              (evaluation, call) ->
                  Values.isInteger(call.receiver())
                      ? new Progression(0L, call.receiver(), 1L, true)
                          .terms(evaluation, call.receiver())
                      : null,
          "loop", (evaluation, call) -> Cursor.of(Nil.NIL, Item::ofAll));

  private static final Set<String> REPLAYABLE =
      Set.of(
          "each",
          "each_pair",
          "each_key",
          "each_value",
          "each_index",
          "each_entry",
          "each_with_index",
          "each_with_object",
          "with_index",
          "with_object",
          "each_slice",
          "each_cons",
          "reverse_each",
          "cycle",
          "upto",
          "downto",
          "step",
          "%",
          "each_char",
          "each_line",
          "each_byte",
          "each_codepoint",
          "each_grapheme_cluster",
          "combination",
          "permutation",
          "repeated_combination",
          "repeated_permutation");

  private Cursors() {}

  static @Nullable Cursor open(Evaluation evaluation, MethodCall call) {
    BiFunction<Evaluation, MethodCall, @Nullable Cursor> opener = OPENERS.get(call.method());
    Cursor cursor =
        opener != null && Iteration.isIntact(evaluation, call.receiver(), call.method())
            ? opener.apply(evaluation, call)
            : null;
    return cursor == null && isReplayable(evaluation, call) ? replaying(call) : cursor;
  }

  /** A cursor on what the source's {@code each} yields, if that needs no thread. */
  static @Nullable Cursor over(Evaluation evaluation, Object source) {
    return open(evaluation, new MethodCall(source, "each", Arguments.NONE, Enumerators.UNKNOWN));
  }

  private static @Nullable Cursor ofEach(Evaluation evaluation, Object source) {
    if (source instanceof RubyArray array) {
      return Cursor.counting(
          array, (later, index) -> index < array.size() ? array.get(index) : null);
    } else if (source instanceof RubyHash hash) {
      return ofEntries(hash, hash, HashAccess::pair);
    } else if (source instanceof RubySet set) {
      return ofEntries(set, set.members(), (later, entry) -> entry.key());
    } else if (source instanceof RubyRange range
        && !(range.begin() instanceof RubyString || range.end() instanceof Symbol)) {
      return RangeIterating.successors(evaluation, range);
    } else if (Values.isJava(source)) {
      return FacadeCursor.over(evaluation, source);
    }
    return source instanceof RubyEnumerator enumerator
        ? enumerator.enumeration(evaluation).cursor(evaluation)
        : null;
  }

  private static Cursor ofEntries(
      Object result, RubyHash hash, BiFunction<Evaluation, RubyHash.Entry, Object> element) {
    RubyHash.@Nullable Entry[] current = {null};
    return Cursor.counting(
        result,
        (evaluation, index) -> {
          RubyHash.Entry previous = current[0];
          RubyHash.Entry entry = previous == null ? hash.first() : previous.next();
          current[0] = entry;
          return entry == null ? null : element.apply(evaluation, entry);
        });
  }

  private static @Nullable Cursor indexed(Evaluation evaluation, MethodCall call) {
    Cursor source = over(evaluation, call.receiver());
    Object offset = Arguments.at(call.arguments(), 0);
    if (source == null || (offset != null && !(offset instanceof Long))) {
      return null;
    }
    Object[] index = {offset == null ? 0L : offset};
    return Cursor.of(
        call.receiver() instanceof RubyEnumerator ? source.result() : call.receiver(),
        later -> {
          Item item = source.next(later);
          Object current = index[0];
          index[0] = Arithmetic.add(later, current, 1L);
          return item == null ? null : Item.ofAll(later, item.value(), current);
        });
  }

  private static @Nullable Cursor cycling(Evaluation evaluation, MethodCall call) {
    Cursor firstRound = call.arguments().length == 0 ? over(evaluation, call.receiver()) : null;
    if (firstRound == null) {
      return null;
    } else if (call.receiver() instanceof RubyArray array) {
      return Cursor.counting(
          Nil.NIL, (later, index) -> array.isEmpty() ? null : array.get(index % array.size()));
    }
    RubyArray seen = RubyArray.empty(evaluation);
    return Cursor.counting(
        Nil.NIL,
        (later, index) -> {
          Item item = index == seen.size() ? firstRound.next(later) : null;
          if (item != null) {
            seen.add(later, item.value());
          }
          return seen.isEmpty() ? null : seen.get(index % seen.size());
        });
  }

  private static boolean isReplayable(Evaluation evaluation, MethodCall call) {
    Object source = call.receiver();
    if (!REPLAYABLE.contains(call.method())
        || !Iteration.isIntact(evaluation, source, call.method())) {
      return false;
    } else if (source instanceof RubyString || Values.isInteger(source)) {
      return true;
    }
    boolean inert =
        source instanceof RubyArray
            || source instanceof RubyHash
            || source instanceof RubySet
            || source instanceof Collection<?>
            || source instanceof Map<?, ?>
            || evaluation.realm().isA(source, CoreClass.STRUCT)
            || (source instanceof RubyRange range
                && (range.begin() instanceof RubyString || !(range.begin() instanceof RubyObject)))
            || (source instanceof RubyEnumerator enumerator
                && enumerator.enumeration instanceof MethodCall inner
                && isReplayable(evaluation, inner));
    return inert && Iteration.isIntact(evaluation, source, "each");
  }

  private static Cursor replaying(MethodCall call) {
    return new Cursor() {
      private final Deque<Object[]> ahead = new ArrayDeque<>();
      private long given;
      private @Nullable Object result;

      @Override
      public @Nullable Item next(Evaluation evaluation) {
        if (ahead.isEmpty() && result == null) {
          long[] skipped = {0};
          Iteration run =
              Iteration.of(evaluation, RubyEnumerator.of(evaluation, CoreClass.ENUMERATOR, call));
          Item last =
              run.find(
                  item ->
                      skipped[0]++ >= given
                          && ahead.add(evaluation.budget().track(item.values(), 32))
                          && ahead.size() > given + 16);
          result = last == null ? run.result() : null;
        }
        given++;
        return ahead.isEmpty() ? null : Item.ofAll(evaluation, ahead.remove());
      }

      @Override
      public Object result() {
        return Nil.ifNull(result);
      }
    };
  }
}
