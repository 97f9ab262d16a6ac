package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyArray;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Choosing at random. The numbers are drawn as Ruby draws them, so a seed gives the same result.
 */
@Builtins(CoreClass.ARRAY)
final class ArraySampling {
  private static final int SMALL_SAMPLE = 10;

  private ArraySampling() {}

  @Builtin("shuffle")
  static RubyArray shuffle(Evaluation evaluation, RubyArray self, Keywords keywords) {
    return shuffleInPlace(evaluation, self.copy(evaluation), keywords);
  }

  @Builtin("shuffle!")
  static RubyArray shuffleInPlace(Evaluation evaluation, RubyArray self, Keywords keywords) {
    Object random = randomIn(evaluation, keywords);
    int size = self.size();
    self.permute(
        evaluation,
        array -> {
          for (int left = size; left > 1; left--) {
            int chosen = below(evaluation, random, left);
            if (self.size() != size) {
              throw Errors.runtime(evaluation, "modified during shuffle");
            }
            ArrayOrdering.swap(evaluation, array, left - 1, chosen);
          }
        });
    return self;
  }

  @Builtin("sample")
  static Object sample(
      Evaluation evaluation, RubyArray self, @Nullable Long count, Keywords keywords) {
    Object random = randomIn(evaluation, keywords);
    int size = self.size();
    if (count == null) {
      return self.get(below(evaluation, random, size));
    }
    int wanted =
        (int) Math.min(Counts.atLeast(evaluation, 0, count, "negative sample number"), size);
    RubyArray chosen = RubyArray.withRoom(evaluation, wanted);
    // A small sample counts among the places not yet taken; a large one is the start of a shuffle.
    Set<Integer> taken = new TreeSet<>();
    Map<Integer, Integer> swapped = new HashMap<>();
    for (int drawn = 0; drawn < wanted; drawn++) {
      int place = below(evaluation, random, size - drawn);
      if (wanted <= SMALL_SAMPLE) {
        for (int earlier : taken) {
          place += earlier <= place ? 1 : 0;
        }
        taken.add(place);
      } else {
        place += drawn;
        place =
            Objects.requireNonNullElse(
                swapped.put(place, swapped.getOrDefault(drawn, drawn)), place);
      }
      chosen.add(evaluation, self.get(place));
    }
    return chosen;
  }

  private static @Nullable Object randomIn(Evaluation evaluation, Keywords keywords) {
    return keywords.allowOnly(evaluation, "random").get(evaluation, "random");
  }

  private static int below(Evaluation evaluation, @Nullable Object random, long limit) {
    if (limit <= 1) {
      return 0;
    }
    Object drawn =
        random == null
            ? evaluation.callBuiltin(CoreClass.KERNEL, "rand", Nil.NIL, limit)
            : Dispatch.resolve(evaluation, Route.PUBLIC, random, "rand")
                .call(evaluation, random, limit, null, null, null);
    long number = Coerce.toLong(evaluation, drawn);
    if (number < 0 || number >= limit) {
      throw Errors.range(
          evaluation, "random number too " + (number < 0 ? "small " : "big ") + number);
    }
    return (int) number;
  }
}
