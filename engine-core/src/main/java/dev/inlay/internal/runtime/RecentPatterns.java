package dev.inlay.internal.runtime;

import dev.inlay.internal.regex.Regex;
import dev.inlay.internal.regex.RegexSyntaxException;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The small patterns that an engine compiled lately, so that an interpolated regexp in a loop is
 * compiled once.
 */
final class RecentPatterns implements Cache {
  private static final int SLOTS = 64;
  private static final int MAX_BYTES = 8192;

  /** Not a lambda, which would cost a script's first regexp many milliseconds. */
  private static final Supplier<RecentPatterns> MAKER =
      new Supplier<>() {
        @Override
        public RecentPatterns get() {
          return new RecentPatterns();
        }
      };

  /** Threads may race here, since a pattern is immutable. */
  private final @Nullable Regex[] patterns = new Regex[SLOTS];

  static Regex compile(Evaluation evaluation, String source, int options) {
    evaluation.budget().work(source.length());
    @Nullable Regex[] patterns = evaluation.realm().state(RecentPatterns.class, MAKER).patterns;
    int slot = (source.hashCode() + options) & (SLOTS - 1);
    Regex regex = patterns[slot];
    if (regex != null && regex.options() == options && regex.source().equals(source)) {
      return regex;
    }
    try {
      evaluation.budget().reserve(64L * source.length());
      regex = Regex.compile(source, options);
    } catch (RegexSyntaxException invalid) {
      evaluation.budget().check();
      throw Errors.of(
          evaluation,
          CoreClass.REGEXP_ERROR,
          invalid.reason()
              + ": /"
              + RubyRegexp.display(evaluation, source)
              + "/"
              + RubyRegexp.flagsOf(options));
    }
    evaluation.budget().work(regex.effort());
    if (regex.sizeInBytes() <= MAX_BYTES) {
      patterns[slot] = regex;
    }
    return evaluation.budget().track(regex, regex.sizeInBytes());
  }

  @Override
  public void empty() {
    Arrays.fill(patterns, null);
  }
}
