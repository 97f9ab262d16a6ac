package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Values;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Several collections, one after another. */
@Builtins(CoreClass.CHAIN)
final class Chain implements Enumeration {
  private final List<Object> parts;

  /** How many of them have been started, and so need rewinding. */
  private int started;

  private Chain(Evaluation evaluation, Object[] parts) {
    this.parts = Arrays.asList(Enumerators.kept(evaluation, parts));
  }

  @Builtin("initialize")
  static RubyEnumerator initialize(Evaluation evaluation, RubyEnumerator self, Object[] parts) {
    return self.initialize(evaluation, new Chain(evaluation, parts));
  }

  @Builtin(value = "chain", on = CoreClass.ENUMERABLE)
  static Object chain(Evaluation evaluation, Object self, Object[] others) {
    Object[] parts = Arguments.prepend(self, others);
    RubyEnumerator chain =
        RubyEnumerator.of(evaluation, CoreClass.CHAIN, new Chain(evaluation, parts));
    boolean lazy =
        Arrays.stream(parts).anyMatch(part -> evaluation.realm().isA(part, CoreClass.LAZY));
    return lazy ? LazyMethods.lazy(evaluation, chain) : chain;
  }

  @Builtin(value = "+", on = CoreClass.ENUMERATOR)
  static Object plus(Evaluation evaluation, Object self, Object other) {
    return chain(evaluation, self, new Object[] {other});
  }

  @Builtin(value = "each", forwards = true)
  static RubyEnumerator eachPart(
      Evaluation evaluation, RubyEnumerator self, Object[] arguments, @Nullable Proc block) {
    if (block != null) {
      self.enumeration(evaluation).each(evaluation, arguments, block);
    }
    return self;
  }

  @Override
  public Object each(Evaluation evaluation, Object[] arguments, Proc block) {
    for (int index = 0; index < parts.size(); index++) {
      started = index + 1;
      evaluation.apply(parts.get(index), "each", arguments, block);
    }
    return Nil.NIL;
  }

  @Override
  public @Nullable Cursor cursor(Evaluation evaluation) {
    Deque<Cursor> left = new ArrayDeque<>();
    for (Object part : parts) {
      Cursor cursor = Cursors.over(evaluation, part);
      if (cursor == null) {
        return null;
      }
      left.add(cursor);
    }
    return Cursor.of(
        Nil.NIL,
        later -> {
          for (; !left.isEmpty(); left.remove()) {
            Item item = left.element().next(later);
            if (item != null) {
              return item;
            }
          }
          return null;
        });
  }

  @Override
  public Object size(Evaluation evaluation) {
    Object total = 0L;
    for (Object part : parts) {
      Object size = Enumerators.sizeOf(evaluation, part);
      if (!Values.isInteger(size)) {
        return size;
      }
      total = Arithmetic.add(evaluation, total, size);
    }
    return total;
  }

  @Override
  public String describe(Evaluation evaluation) {
    return Values.inspect(evaluation, RubyArray.copyOf(evaluation, parts));
  }

  @Override
  public void rewind(Evaluation evaluation) {
    while (started > 0) {
      Dispatch.tryCall(evaluation, parts.get(--started), "rewind");
    }
  }
}
