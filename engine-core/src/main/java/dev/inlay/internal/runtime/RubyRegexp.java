package dev.inlay.internal.runtime;

import dev.inlay.internal.regex.Meter;
import dev.inlay.internal.regex.Regex;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression. One made by {@link #verbatim} is never compiled, so that the methods that
 * take a String or a Regexp have one kind of pattern to deal with. Positions are UTF-16 offsets,
 * and what is found is laid out as {@link Regex} does it.
 */
public final class RubyRegexp extends RubyObject {
  public static final int FIXED_ENCODING = 16;
  public static final int NO_ENCODING = 32;

  /**
   * The hidden variable, of a regexp or else of the class, that limits a match's time in seconds.
   */
  public static final String TIMEOUT = "timeout";

  private @Nullable Regex regex;
  private @Nullable String verbatim;
  private int options;

  /** A regexp that is not initialized yet. */
  public RubyRegexp(RubyClass type) {
    super(type);
  }

  /**
   * The frozen value of a literal with these flag letters. Raises a {@code RegexpError} if it is
   * bad.
   */
  public static RubyRegexp literal(Evaluation evaluation, String source, String flags) {
    RubyRegexp regexp =
        of(
            evaluation,
            source,
            optionsOf(flags)
                | (flags.contains("n") ? NO_ENCODING : flags.contains("u") ? FIXED_ENCODING : 0));
    regexp.freeze();
    return regexp;
  }

  public static RubyRegexp of(Evaluation evaluation, String source, int options) {
    RubyRegexp regexp =
        evaluation.budget().track(new RubyRegexp(evaluation.realm().type(CoreClass.REGEXP)), 48);
    regexp.compile(evaluation, source, options);
    return regexp;
  }

  /** A regexp that matches just this text. */
  public static RubyRegexp verbatim(Evaluation evaluation, String text) {
    RubyRegexp regexp = new RubyRegexp(evaluation.realm().type(CoreClass.REGEXP));
    regexp.verbatim = text;
    return regexp;
  }

  public static int optionsOf(String flags) {
    return (flags.contains("i") ? Regex.IGNORE_CASE : 0)
        | (flags.contains("x") ? Regex.EXTENDED : 0)
        | (flags.contains("m") ? Regex.MULTILINE : 0);
  }

  public static String flagsOf(int options) {
    return ((options & Regex.MULTILINE) == 0 ? "" : "m")
        + ((options & Regex.IGNORE_CASE) == 0 ? "" : "i")
        + ((options & Regex.EXTENDED) == 0 ? "" : "x");
  }

  /** A source as it would stand between slashes. */
  public static String display(Evaluation evaluation, String source) {
    evaluation.budget().allocateChars(4L * source.length());
    StringBuilder shown = new StringBuilder();
    for (int offset = 0; offset < source.length(); offset++) {
      char c = source.charAt(offset);
      if (c == '\\' && offset + 1 < source.length()) {
        shown.append(c).append(source.charAt(++offset));
      } else if (c < '\t' || (c > '\r' && c < ' ') || c == 0x7F) {
        shown.append("\\x").append(c >> 4).append("0123456789ABCDEF".charAt(c & 15));
      } else {
        shown.append(c == '/' ? "\\" : "").append(c);
      }
    }
    return shown.toString();
  }

  /** The source of a pattern that matches just this text. */
  public static String quote(Evaluation evaluation, String text) {
    evaluation.budget().allocateChars(2L * text.length());
    StringBuilder quoted = new StringBuilder();
    for (int offset = 0; offset < text.length(); offset++) {
      char c = text.charAt(offset);
      if (c >= '\t' && c <= '\r') {
        quoted.append('\\').append("tnvfr".charAt(c - '\t'));
      } else {
        quoted.append("[]{}()|-*.\\?+^$# ".indexOf(c) >= 0 ? "\\" : "").append(c);
      }
    }
    return quoted.toString();
  }

  public void compile(Evaluation evaluation, String source, int newOptions) {
    regex =
        RecentPatterns.compile(
            evaluation,
            source,
            newOptions & (Regex.IGNORE_CASE | Regex.EXTENDED | Regex.MULTILINE));
    options = regex.options() | (newOptions & (FIXED_ENCODING | NO_ENCODING));
  }

  public boolean isInitialized() {
    return regex != null || verbatim != null;
  }

  /** The compiled form of a regexp that a literal made. */
  public Regex regex() {
    return Objects.requireNonNull(regex);
  }

  private Regex compiled(Evaluation evaluation) {
    if (regex == null) {
      throw Errors.type(evaluation, "uninitialized Regexp");
    }
    return regex;
  }

  public String source(Evaluation evaluation) {
    return verbatim != null ? quote(evaluation, verbatim) : compiled(evaluation).source();
  }

  public int options() {
    return options;
  }

  /** The numbers of the groups that bear each name. */
  public Map<String, List<Integer>> names() {
    return regex == null ? Map.of() : regex.names();
  }

  /** Whether no text makes the matching time explode. */
  public boolean isLinear(Evaluation evaluation) {
    return verbatim != null || compiled(evaluation).isMemoizable();
  }

  /** The first match that starts at or after an offset, which also becomes {@code $~}. */
  public @Nullable RubyMatch match(Evaluation evaluation, String text, int from) {
    return remember(evaluation, text, find(evaluation, text, 0, from));
  }

  /** Makes {@code $~} of what was found in the text, or of nothing. */
  public @Nullable RubyMatch remember(Evaluation evaluation, String text, int @Nullable [] found) {
    RubyMatch match =
        found == null
            ? null
            : evaluation
                .budget()
                .track(
                    new RubyMatch(evaluation, this, text, found),
                    64 + 4L * found.length + Math.min(text.length(), Budget.SHORT_TEXT));
    RubyMatch.setLast(evaluation, match);
    return match;
  }

  /**
   * The first match that starts at or after {@code from}, as if the text began at {@code begin}.
   */
  public int @Nullable [] find(Evaluation evaluation, String text, int begin, int from) {
    return verbatim != null
        ? spanning(TextSearch.first(evaluation, text, verbatim, from), verbatim)
        : compiled(evaluation).search(text, begin, from, meter(evaluation));
  }

  /** The match that starts exactly at {@code at}, as if the text began at {@code begin}. */
  public int @Nullable [] findAt(Evaluation evaluation, String text, int begin, int at) {
    if (verbatim == null) {
      return compiled(evaluation).matchAt(text, begin, at, meter(evaluation));
    }
    evaluation.budget().work(verbatim.length() >> 4);
    return spanning(text.startsWith(verbatim, at) ? at : -1, verbatim);
  }

  /** The last match that starts at or before an offset. */
  public int @Nullable [] findLast(Evaluation evaluation, String text, int from) {
    return verbatim != null
        ? spanning(TextSearch.last(evaluation, text, verbatim, from), verbatim)
        : compiled(evaluation).searchBackward(text, from, meter(evaluation));
  }

  private static int @Nullable [] spanning(int start, String part) {
    return start < 0 ? null : new int[] {start, start + part.length()};
  }

  private Meter meter(Evaluation evaluation) {
    Object timeout =
        variable(TIMEOUT) instanceof Double own
            ? own
            : evaluation.realm().type(CoreClass.REGEXP).variable(TIMEOUT);
    return timeout instanceof Double seconds
        ? TimedMeter.start(evaluation, seconds)
        : evaluation.budget();
  }

  private record TimedMeter(Evaluation evaluation, long started, double seconds) implements Meter {
    static Meter start(Evaluation evaluation, double seconds) {
      return new TimedMeter(evaluation, System.nanoTime(), seconds);
    }

    @Override
    public void work(long units) {
      evaluation.budget().work(units);
      if (System.nanoTime() - started > seconds * 1e9) {
        throw Errors.of(evaluation, CoreClass.REGEXP_TIMEOUT_ERROR, "regexp match timeout");
      }
    }

    @Override
    public void reserve(long bytes) {
      evaluation.budget().reserve(bytes);
    }
  }
}
