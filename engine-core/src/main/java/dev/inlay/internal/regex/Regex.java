package dev.inlay.internal.regex;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A compiled pattern. It is immutable and safe to share between threads.
 *
 * <p>Positions are UTF-16 offsets and must not split a surrogate pair. A match is an array of start
 * and end for each group, the whole match first, with -1 for a group that took no part.
 */
public final class Regex {
  public static final int IGNORE_CASE = 1;
  public static final int EXTENDED = 2;

  /** Ruby's {@code m}: a dot matches a newline too. */
  public static final int MULTILINE = 4;

  private final String source;
  private final int options;
  private final Map<String, List<Integer>> names;
  private final Program program;
  private final StartFinder starts;
  private final long effort;

  private Regex(String source, int options) {
    this.source = source;
    this.options = options;
    Tree tree = PatternParser.parse(source, options & (IGNORE_CASE | EXTENDED | MULTILINE));
    Analysis analysis = new Analysis();
    this.names = tree.names();
    this.program = Generator.generate(tree, analysis);
    this.starts = new StartFinder(tree, analysis);
    this.effort = source.length() + analysis.effort;
  }

  /**
   * Compiles a pattern.
   *
   * @throws RegexSyntaxException if it is malformed, nested too deeply or too big
   */
  public static Regex compile(String source, int options) {
    return new Regex(source, options);
  }

  public String source() {
    return source;
  }

  public int options() {
    return options;
  }

  /** The number of capturing groups, not counting the whole match. */
  public int groupCount() {
    return program.groupCount();
  }

  /** The numbers of the groups that bear each name, in order of appearance. */
  public Map<String, List<Integer>> names() {
    return names;
  }

  /** Whether memoisation applies, so that no text makes the matching time explode. */
  public boolean isMemoizable() {
    return program.memoizable();
  }

  /** The work that compiling it took, in the units of a {@link Meter}. */
  public long effort() {
    return effort;
  }

  /** An estimate of the memory that the compiled form holds. */
  public long sizeInBytes() {
    return 400 + 4L * program.code().length + 48L * program.sets().length + 4L * source.length();
  }

  /** The first match that starts at or after {@code from}. */
  public int @Nullable [] search(String text, int from, Meter meter) {
    return search(text, 0, from, meter);
  }

  /** As {@link #search(String, int, Meter)}, as if the text began at {@code begin}. */
  public int @Nullable [] search(String text, int begin, int from, Meter meter) {
    int start = starts.next(text, begin, from, from);
    if (start < 0) {
      meter.work(starts.costOfMiss(text, from));
      return null;
    }
    Backtracker matcher = new Backtracker(program, text, begin, from, meter);
    matcher.charge(start - from);
    while (!matcher.matchesAt(start)) {
      int next = starts.after(text, begin, from, start);
      matcher.charge(next < 0 ? starts.costOfMiss(text, start) : next - start);
      if (next < 0) {
        return matcher.finish(false);
      }
      start = next;
    }
    return matcher.finish(true);
  }

  /** The match that starts exactly at {@code at}. */
  public int @Nullable [] matchAt(String text, int at, Meter meter) {
    return matchAt(text, 0, at, meter);
  }

  /** As {@link #matchAt(String, int, Meter)}, as if the text began at {@code begin}. */
  public int @Nullable [] matchAt(String text, int begin, int at, Meter meter) {
    if (!starts.allows(text, at)) {
      return null;
    }
    Backtracker matcher = new Backtracker(program, text, begin, at, meter);
    return matcher.finish(matcher.matchesAt(at));
  }

  /** The last match that starts at or before {@code from}. */
  public int @Nullable [] searchBackward(String text, int from, Meter meter) {
    if (from < 0 || from > text.length()) {
      return null;
    }
    Backtracker matcher = new Backtracker(program, text, 0, from, meter);
    int start = from;
    while (!matcher.matchesAt(start)) {
      if (start == 0) {
        return matcher.finish(false);
      }
      start -= Character.charCount(text.codePointBefore(start));
    }
    return matcher.finish(true);
  }

  @Override
  public String toString() {
    return "/" + source + "/";
  }
}
