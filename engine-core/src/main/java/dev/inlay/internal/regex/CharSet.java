package dev.inlay.internal.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of code points.
 *
 * <p>ASCII is answered from a bitmap. The rest, the "wide" characters, are answered by a {@link
 * Rule}, so that a Unicode property costs nothing to compile: it is asked, never enumerated.
 */
final class CharSet {
  /** Decides membership beyond ASCII. */
  interface Rule {
    boolean test(int c);
  }

  static final CharSet NONE = new CharSet(0, 0, null, 1);
  static final CharSet ANY = NONE.complement();
  static final CharSet ASCII = new CharSet(-1, -1, null, 1);
  static final CharSet NOT_NEWLINE = ranges('\n', '\n').complement();
  static final CharSet DIGIT = ranges('0', '9');
  static final CharSet HEX_DIGIT = ranges('0', '9', 'A', 'F', 'a', 'f');
  static final CharSet SPACE = ranges('\t', '\r', ' ', ' ');
  static final CharSet WORD = ranges('0', '9', 'A', 'Z', '_', '_', 'a', 'z');

  private final long low;
  private final long high;

  /** Null when no wide character belongs. */
  private final @Nullable Rule wide;

  private final int cost;

  private CharSet(long low, long high, @Nullable Rule wide, int cost) {
    this.low = low;
    this.high = high;
    this.wide = wide;
    this.cost = cost;
  }

  /** The set for a rule that also answers for ASCII. */
  static CharSet of(Rule rule, int cost) {
    long low = 0;
    long high = 0;
    for (int c = 0; c < 64; c++) {
      low |= rule.test(c) ? 1L << c : 0;
      high |= rule.test(c + 64) ? 1L << c : 0;
    }
    return new CharSet(low, high, rule, cost);
  }

  /** The set of inclusive ranges, given as first and last of each, in any order. */
  static CharSet ranges(int... bounds) {
    long low = 0;
    long high = 0;
    boolean hasWide = false;
    for (int i = 0; i < bounds.length; i += 2) {
      for (int c = bounds[i]; c <= Math.min(bounds[i + 1], 127); c++) {
        low |= c < 64 ? 1L << c : 0;
        high |= c < 64 ? 0 : 1L << (c - 64);
      }
      hasWide |= bounds[i + 1] > 127;
    }
    return new CharSet(low, high, hasWide ? new Ranges(bounds) : null, 1);
  }

  static CharSet union(List<CharSet> sets) {
    if (sets.size() == 1) {
      return sets.get(0);
    }
    long low = 0;
    long high = 0;
    int cost = 1;
    List<Rule> rules = new ArrayList<>();
    for (CharSet set : sets) {
      low |= set.low;
      high |= set.high;
      if (set.wide != null) {
        rules.add(set.wide);
        cost += set.cost;
      }
    }
    return new CharSet(low, high, rules.isEmpty() ? null : new AnyOf(rules, false), cost);
  }

  static CharSet intersection(List<CharSet> sets) {
    if (sets.size() == 1) {
      return sets.get(0);
    }
    List<CharSet> complements = new ArrayList<>();
    for (CharSet set : sets) {
      complements.add(set.complement());
    }
    return union(complements).complement();
  }

  CharSet complement() {
    return new CharSet(
        ~low, ~high, new AnyOf(wide == null ? List.of() : List.of(wide), true), cost);
  }

  /** Adds every character that differs from a member only in case. */
  CharSet ignoringCase() {
    if (wide != null) {
      return of(new AnyCase(this), 8 * cost);
    }
    long letters = (high | (high >>> 32)) & 0x7FF_FFFE;
    // The Kelvin sign and the long s are the only wide characters that fold into ASCII.
    boolean reachesWide = (letters & (1L << ('K' - 64) | 1L << ('S' - 64))) != 0;
    return new CharSet(
        low, high | letters | (letters << 32), reachesWide ? new AnyCase(this) : null, 8);
  }

  /** A superset of the union that is cheap to test: it has all wide characters or none. */
  CharSet roughUnion(CharSet other) {
    return new CharSet(
        low | other.low,
        high | other.high,
        wide == null && other.wide == null ? null : ANY.wide,
        1);
  }

  /** False when the sets share a character, or might. */
  boolean isDisjointFrom(CharSet other) {
    return (low & other.low) == 0
        && (high & other.high) == 0
        && (wide == null || other.wide == null);
  }

  boolean contains(int c) {
    return c < 128 ? containsAscii(c) : wide != null && wide.test(c);
  }

  boolean containsAscii(int c) {
    return ((c < 64 ? low : high) >>> c & 1) != 0;
  }

  /** Whether a member might begin with this UTF-16 unit. */
  boolean mayStartWith(char unit) {
    return unit < 128 ? containsAscii(unit) : wide != null;
  }

  /** The units of work in testing one wide character. */
  int cost() {
    return cost;
  }

  private static final class Ranges implements Rule {
    /** Ascending: a first member, the first non-member after it, and so on. */
    private final int[] edges;

    Ranges(int[] bounds) {
      long[] sorted = new long[bounds.length / 2];
      for (int i = 0; i < sorted.length; i++) {
        sorted[i] = (long) bounds[2 * i] << 32 | (bounds[2 * i + 1] + 1);
      }
      Arrays.sort(sorted);
      IntList merged = new IntList();
      for (long range : sorted) {
        int last = merged.size() - 1;
        if (last > 0 && (int) (range >> 32) <= merged.get(last)) {
          merged.set(last, Math.max(merged.get(last), (int) range));
        } else {
          merged.add((int) (range >> 32), (int) range);
        }
      }
      edges = merged.toArray();
    }

    @Override
    public boolean test(int c) {
      int index = Arrays.binarySearch(edges, c);
      return ((index >= 0 ? index : -index) & 1) == 0;
    }
  }

  private static final class AnyOf implements Rule {
    private final Rule[] rules;
    private final boolean negated;

    AnyOf(List<Rule> rules, boolean negated) {
      this.rules = rules.toArray(new Rule[0]);
      this.negated = negated;
    }

    @Override
    public boolean test(int c) {
      for (Rule rule : rules) {
        if (rule.test(c)) {
          return !negated;
        }
      }
      return negated;
    }
  }

  private record AnyCase(CharSet set) implements Rule {
    @Override
    public boolean test(int c) {
      return CaseFolding.hasVariantIn(set, c);
    }
  }
}
