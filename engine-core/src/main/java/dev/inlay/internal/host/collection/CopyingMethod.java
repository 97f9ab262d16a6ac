package dev.inlay.internal.host.collection;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.library.collection.RubySet;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.internal.syntax.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One of Array's, Hash's or Set's methods on a Java collection: it runs on a copy, and any change
 * is written back.
 */
public final class CopyingMethod extends RubyMethod {
  private final CoreClass twin;
  private final String builtin;

  public CopyingMethod(CoreClass twin, String builtin) {
    super(Visibility.PUBLIC);
    this.twin = twin;
    this.builtin = builtin;
  }

  public boolean runsOnArray() {
    return twin == CoreClass.ARRAY;
  }

  @Override
  public Object apply(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    RubyObject copy;
    Object result;
    if (twin == CoreClass.ARRAY) {
      RubyArray array = JavaSequences.toArray(evaluation, self);
      Object[] before = array.snapshot(evaluation);
      result = evaluation.apply(array, builtin, arguments, block);
      if (!array.hasExactly(before)) {
        writeBack(evaluation, self, before, array.toArray(evaluation));
      }
      copy = array;
    } else if (twin == CoreClass.SET) {
      RubySet set = JavaSequences.toSet(evaluation, self);
      RubyHash before = set.members().copy(evaluation);
      Object[] operands =
          Arrays.stream(arguments)
              .map(
                  argument ->
                      argument instanceof Set<?>
                          ? JavaSequences.toSet(evaluation, argument)
                          : argument)
              .toArray();
      result = evaluation.apply(set, builtin, operands, block);
      writeBack(evaluation, self, before, set);
      copy = set;
    } else {
      RubyHash hash = JavaMaps.toHash(evaluation, self);
      RubyHash before = hash.copy(evaluation);
      result = evaluation.apply(hash, builtin, arguments, block);
      writeBack(evaluation, self, before, hash);
      copy = hash;
    }
    return result == copy && !builtin.startsWith("to_") ? self : result;
  }

  private static void writeBack(
      Evaluation evaluation, Object self, Object[] before, Object[] after) {
    List<@Nullable Object> list = JavaSequences.list(evaluation, self);
    IntPredicate isChanged = index -> index >= before.length || before[index] != after[index];
    @Nullable Object[] converted = new Object[evaluation.budget().allocateSlots(after.length)];
    evaluation.budget().reserve(StoredElements.slotBytes(list) * (after.length - before.length));
    for (int index = 0; index < after.length; index++) {
      if (isChanged.test(index)) {
        converted[index] = JavaSequences.element(evaluation, self, after[index]);
      }
    }
    ExceptionTranslator.guard(
        evaluation,
        () -> {
          // The length changes first, so that a list of fixed size refuses before anything is lost.
          if (after.length < before.length) {
            list.subList(after.length, before.length).clear();
          }
          for (int index = before.length; index < after.length; index++) {
            list.add(converted[index]);
          }
          for (int index = 0; index < Math.min(before.length, after.length); index++) {
            if (isChanged.test(index)) {
              list.set(index, converted[index]);
            }
          }
          return list;
        });
    for (int index = 0; index < after.length; index++) {
      if (isChanged.test(index)) {
        StoredElements.count(evaluation, list, converted[index]);
      }
    }
  }

  private static void writeBack(
      Evaluation evaluation, Object self, RubyHash before, RubyHash after) {
    before.forEach(
        evaluation,
        (key, value) -> {
          if (!after.containsKey(evaluation, key)) {
            JavaMaps.delete(evaluation, self, key, null);
          }
        });
    after.forEach(
        evaluation,
        (key, value) -> {
          if (before.get(evaluation, key) != value) {
            JavaMaps.put(evaluation, self, key, value);
          }
        });
  }

  private static void writeBack(
      Evaluation evaluation, Object self, RubyHash before, RubySet after) {
    Set<?> elements = JavaSequences.as(evaluation, self, Set.class);
    after
        .members()
        .forEach(
            evaluation,
            (element, present) -> {
              if (!before.containsKey(evaluation, element)) {
                JavaSequences.append(evaluation, self, element);
              }
            });
    before.forEach(
        evaluation,
        (element, present) -> {
          if (!after.contains(evaluation, element)) {
            Object gone = JavaSequences.element(evaluation, self, element);
            ExceptionTranslator.guard(evaluation, () -> elements.remove(gone));
          }
        });
  }

  @Override
  public Parameters parameters() {
    return Arguments.unnamed(0, true);
  }

  @Override
  public Object body() {
    return builtin;
  }
}
