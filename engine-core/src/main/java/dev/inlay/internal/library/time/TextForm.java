package dev.inlay.internal.library.time;

import com.google.common.base.Suppliers;
import dev.inlay.internal.regex.Regex;
import dev.inlay.internal.runtime.Evaluation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A pattern for some way to write a date. It ignores case, and compiles when it is first used. */
final class TextForm {
  static final String MONTH = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
  static final String WEEKDAY = "sun|mon|tue|wed|thu|fri|sat";

  /** The named groups that took part in a match, and the text around it. */
  record Match(Map<String, String> groups, String before, String after) {
    boolean has(String name) {
      return groups.containsKey(name);
    }

    /** Empty if the group took no part. */
    String text(String name) {
      return groups.getOrDefault(name, "");
    }
  }

  private final Supplier<Regex> regex;

  TextForm(String source) {
    regex = Suppliers.memoize(() -> Regex.compile(source, Regex.IGNORE_CASE));
  }

  @Nullable Match match(Evaluation evaluation, String text) {
    int[] spans = regex.get().search(text, 0, evaluation.budget());
    if (spans == null) {
      return null;
    }
    Map<String, String> groups = new LinkedHashMap<>();
    regex
        .get()
        .names()
        .forEach(
            (name, numbers) -> {
              for (int number : numbers) {
                if (spans[2 * number] >= 0) {
                  groups.put(name, text.substring(spans[2 * number], spans[2 * number + 1]));
                }
              }
            });
    return new Match(groups, text.substring(0, spans[0]), text.substring(spans[1]));
  }
}
