package dev.inlay.internal.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Random;
import org.jcodings.specific.UTF8Encoding;
import org.joni.Matcher;
import org.joni.Option;
import org.joni.Region;
import org.joni.Syntax;
import org.joni.WarnCallback;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Compares the matcher with joni, a port of Ruby's own, on seeded random patterns and texts. */
class RegexAgainstJoniTest {
  private static final int ROUNDS = Integer.getInteger("regex.rounds", 4000);
  private static final String[] LETTERS = {"a", "a", "b", "b", "c", "A", "1", " ", "\n", "é", "😀"};
  private static final String[] SETS = {
    ".", "[ab]", "[^a]", "\\w", "\\W", "\\d", "\\s", "[a-c&&[^b]]", "\\p{L}", "[é1]"
  };
  private static final String[] ANCHORS = {
    "^", "$", "\\A", "\\z", "\\Z", "\\b", "\\B", "(?<=a)", "(?<!b|ca)"
  };
  private static final String[] QUANTIFIERS = {
    "*", "+", "?", "*?", "+?", "??", "*+", "++", "{2}", "{1,3}", "{2,}", "{,2}", "{1,2}?"
  };
  private static final String[] OPENERS = {"(", "(", "(?:", "(?:", "(?>", "(?i:", "(?m:"};

  private static final String[] ASCII_ENDINGS = {"a", "b", "a\n"};

  private final Random random = new Random(20_240_607);
  private int closedGroups;

  @Test
  void findsTheSameMatchesAndCaptures() {
    for (int round = 0; round < ROUNDS; round++) {
      String pattern = pattern();
      if (countsEmptyRounds(PatternParser.parse(pattern, 0).root())) {
        continue;
      }
      Regex ours = Regex.compile(pattern, 0);
      byte[] bytes = pattern.getBytes(UTF_8);
      org.joni.Regex theirs =
          new org.joni.Regex(
              bytes,
              0,
              bytes.length,
              Option.NONE,
              UTF8Encoding.INSTANCE,
              Syntax.RUBY,
              WarnCallback.NONE);
      for (int i = 0; i < 8; i++) {
        // Unlike CRuby, joni misses an end anchor that comes straight after a multibyte character.
        String text =
            text()
                + (pattern.contains("\\z") || pattern.contains("\\Z") ? pick(ASCII_ENDINGS) : "");
        assertThat(ours.search(text, 0, CountingMeter.generous()))
            .as("/%s/ on \"%s\"", pattern, text)
            .isEqualTo(search(theirs, text));
      }
    }
  }

  @Test
  void memoisingChangesNoResult() {
    for (int round = 0; round < ROUNDS; round++) {
      String pattern = "(?:" + pattern() + ")" + pick(QUANTIFIERS) + pick(LETTERS);
      Program program = Generator.generate(PatternParser.parse(pattern, 0), new Analysis());
      String text = text();
      Backtracker memoising = new Backtracker(program, text, 0, 0, CountingMeter.generous());
      memoising.charge(1_000_000);
      int start = 0;
      boolean matched = memoising.matchesAt(start);
      while (!matched && start < text.length()) {
        start = text.offsetByCodePoints(start, 1);
        matched = memoising.matchesAt(start);
      }
      assertThat(memoising.finish(matched))
          .as("/%s/ on \"%s\"", pattern, text)
          .isEqualTo(Regex.compile(pattern, 0).search(text, 0, CountingMeter.generous()));
    }
  }

  @Test
  void noiseCompilesOrIsRefused() {
    String[] pieces = {
      "(", ")", "(?", "[", "]", "\\", "<", ">", "k<", "\\g<", "1", "0", "a", "-", "+", "*", "{",
      "}", ",", "|", "~", "&&", "^", ":", "=", "!", "\\u", "\\p", "\\c", "\\K", "\\X", "😀"
    };
    for (int round = 0; round < 10 * ROUNDS; round++) {
      StringBuilder noise = new StringBuilder();
      for (int i = random.nextInt(9); i >= 0; i--) {
        noise.append(pick(pieces));
      }
      assertThatCode(() -> searchIfValid(noise.toString()))
          .as("/%s/", noise)
          .doesNotThrowAnyException();
    }
  }

  private void searchIfValid(String pattern) {
    try {
      Regex.compile(pattern, 0).search(text(), 0, CountingMeter.generous());
    } catch (RegexSyntaxException refused) {
      assertThat(refused.reason()).isNotEmpty();
    }
  }

  private static int @Nullable [] search(org.joni.Regex regex, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    Matcher matcher = regex.matcher(bytes);
    if (matcher.search(0, bytes.length, Option.NONE) < 0) {
      return null;
    }
    Region region = matcher.getEagerRegion();
    int[] match = new int[2 * region.getNumRegs()];
    for (int i = 0; i < match.length; i++) {
      int offset = i % 2 == 0 ? region.getBeg(i / 2) : region.getEnd(i / 2);
      match[i] = offset < 0 ? -1 : new String(bytes, 0, offset, UTF_8).length();
    }
    return match;
  }

  /**
   * Whether an empty round ends a counted loop depends, in Ruby, on the size of the loop's compiled
   * code. Here it never does.
   */
  private static boolean countsEmptyRounds(Node node) {
    return (node instanceof Node.Repeat repeat
            && (repeat.min() > 1 || (repeat.max() > 1 && repeat.max() != Node.UNBOUNDED))
            && new Analysis().start(repeat.body()).nullable())
        || node.children().stream().anyMatch(RegexAgainstJoniTest::countsEmptyRounds);
  }

  private String pick(String[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(10); i > 0; i--) {
      text.append(pick(LETTERS));
    }
    return text.toString();
  }

  private String pattern() {
    closedGroups = 0;
    return alternation(0);
  }

  private String alternation(int depth) {
    StringBuilder pattern = new StringBuilder();
    for (int i = random.nextInt(3); i >= 0; i--) {
      pattern.append(item(depth));
    }
    return random.nextInt(4) == 0 ? pattern + "|" + alternation(depth) : pattern.toString();
  }

  private String item(int depth) {
    int kind = random.nextInt(depth < 2 ? 12 : 8);
    if (kind == 0) {
      return pick(ANCHORS);
    }
    if (kind == 1 && depth == 0 && closedGroups > 0) {
      return "\\k<1>";
    }
    if (kind == 8) {
      return (random.nextBoolean() ? "(?=" : "(?!") + alternation(2) + ")";
    }
    String atom = kind < 5 ? pick(LETTERS) : pick(SETS);
    if (kind > 8) {
      String opener = pick(OPENERS);
      atom = opener + alternation(depth + 1) + ")";
      closedGroups += opener.equals("(") ? 1 : 0;
    }
    return random.nextInt(5) < 2 ? atom + pick(QUANTIFIERS) : atom;
  }
}
