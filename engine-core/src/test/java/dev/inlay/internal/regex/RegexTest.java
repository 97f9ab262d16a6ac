package dev.inlay.internal.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class RegexTest {
  private static List<@Nullable String> groups(String pattern, String text) {
    int[] match = Regex.compile(pattern, 0).search(text, 0, CountingMeter.generous());
    List<@Nullable String> groups = new ArrayList<>();
    for (int i = 0; match != null && i < match.length; i += 2) {
      groups.add(match[i] < 0 ? null : text.substring(match[i], match[i + 1]));
    }
    return groups;
  }

  private static void assertRefused(String pattern, String reason) {
    assertThatThrownBy(() -> Regex.compile(pattern, 0))
        .isInstanceOf(RegexSyntaxException.class)
        .hasMessage(reason + ": /" + pattern + "/");
  }

  @Test
  void namedGroupsStopPlainOnesFromCapturing() {
    Regex regex = Regex.compile("(x)(?<b>.)(?<a>.)|(?<b>y)", 0);
    assertThat(regex.groupCount()).isEqualTo(3);
    assertThat(regex.names())
        .containsExactly(Map.entry("b", List.of(1, 3)), Map.entry("a", List.of(2)));
  }

  @Test
  void matchesByCodePoint() {
    assertThat(groups("(.)(.{2})\\z", "a😀b😀")).containsExactly("😀b😀", "😀", "b😀");
    assertThat(groups("(?<=😀)[^a]", "😀a😀😁")).containsExactly("😁");
    assertThat(groups("\\X", "e\u0301x")).containsExactly("e\u0301");
    assertThat(groups("\\u{61 62}+\\xC3\\xA9", "abbé")).containsExactly("abbé");
  }

  @Test
  void knowsPropertiesAndIntersections() {
    assertThat(groups("\\p{Greek}+\\P{L}\\p{^Lu}", "aβγ1x")).containsExactly("βγ1x");
    assertThat(groups("[a-z&&[^aeiou]]+", "audit")).containsExactly("d");
    assertThat(groups("[[:upper:]][[:^alpha:]]\\p{Emoji}", "É-🚀")).containsExactly("É-🚀");
    assertThat(groups("\\w+ (?u)\\w+", "été été")).isEmpty();
  }

  @Test
  void foldsCase() {
    assertThat(groups("(?i)straße", "STRASSE")).containsExactly("STRASSE");
    assertThat(groups("(?i)[α-ω]+", "ΟΔΟΣ")).containsExactly("ΟΔΟΣ");
    assertThat(groups("(?i)(é)\\1", "éÉ")).containsExactly("éÉ", "é");
    assertThat(groups("(?i)i", "ıİ")).isEmpty();
  }

  @Test
  void callsSubexpressions() {
    assertThat(groups("(?<list>\\[(?:\\d|\\g<list>)*\\])", "[[1][2[3]]"))
        .containsExactly("[1]", "[1]");
    String palindrome = "\\A(?<p>|.|(?<end>.)\\g<p>\\k<end+0>)\\z";
    assertThat(groups(palindrome, "level")).startsWith("level");
    assertThat(groups(palindrome, "lever")).isEmpty();
    assertThat(groups("<\\g<0>?>", "<<<>>")).containsExactly("<<>>");
  }

  @Test
  void knowsTheRarerForms() {
    assertThat(groups("/\\*(?~\\*/)\\*/", "/* a */ b */")).containsExactly("/* a */");
    assertThat(groups("(<)?\\d(?(1)>|;)", "<1; 2>")).containsExactly("1;", null);
    assertThat(groups("\\$\\K\\d+\\R", "$12\r\n")).containsExactly("12\r\n");
    assertThat(groups("(?x) a + # why\n b", "aab")).containsExactly("aab");
    assertThat(groups("(?:(?=(a)))*", "a")).containsExactly("", "a");
  }

  @Test
  void searchesFromAnyPlaceInEitherDirection() {
    Meter meter = CountingMeter.generous();
    Regex digits = Regex.compile("\\d+", 0);
    assertThat(digits.search("1 22 333", 3, meter)).containsExactly(3, 4);
    assertThat(digits.searchBackward("1 22 x", 5, meter)).containsExactly(3, 4);
    assertThat(digits.matchAt("1 22", 1, meter)).isNull();
    assertThat(Regex.compile("\\Gb", 0).search("abb", 1, meter)).containsExactly(1, 2);
    assertThat(Regex.compile("\\Ab", 0).matchAt("ab", 1, 1, meter)).containsExactly(1, 2);
  }

  @Test
  void refusesBadPatternsInRubysWords() {
    assertRefused("(a", "end pattern with unmatched parenthesis");
    assertRefused("a)", "unmatched close parenthesis");
    assertRefused("[a", "premature end of char-class");
    assertRefused("[z-a]", "empty range in char class");
    assertRefused("+", "target of repeat operator is not specified");
    assertRefused("(?<=a+)", "invalid pattern in look-behind");
    assertRefused("\\2(a)", "invalid backref number/name");
    assertRefused("\\p{Nope}", "invalid character property name {Nope}");
    assertRefused("(?<a>x\\g<a>)", "never ending recursion");
    assertRefused("(?<a>\\g<b>|x)(?<b>\\g<a>y)", "never ending recursion");
  }

  @Test
  void limitsNestingAndSize() {
    assertRefused("(".repeat(5000), "parse depth limit over");
    assertRefused("[".repeat(5000), "parse depth limit over");
    assertRefused("a" + "{1}".repeat(5000), "parse depth limit over");
    assertRefused("(?:(?:ab){9999}){9999}", "regular expression is too big");
    assertRefused("(?:(?:){99999}){99999}", "regular expression is too big");
  }

  @Test
  void longTextsNeedNoJavaStack() {
    String quoted = "\"" + "ab\\\"".repeat(250_000) + "\"";
    assertThat(groups("\"(?:[^\"\\\\]|\\\\.)*\"", quoted)).containsExactly(quoted);
  }

  @Test
  void explosivePatternsTakeLinearWork() {
    String text = "a".repeat(20_000) + "!";
    for (String pattern :
        List.of(
            "^(a*)*$",
            "(a|aa)+$",
            "(a+?)+b",
            "a*a*a*a*b",
            "(\\w+\\s?)+$",
            "(?:a{1,5})+b",
            "(?=(a+)+b)",
            ".*?.*?b")) {
      CountingMeter meter = CountingMeter.generous();
      assertThat(Regex.compile(pattern, 0).search(text, 0, meter)).as(pattern).isNull();
      assertThat(meter.total()).as(pattern).isLessThan(200L * text.length());
    }
  }

  @Test
  void theMeterStopsAMatch() {
    String text = "a".repeat(100_000);
    assertThatThrownBy(
            () ->
                Regex.compile("(a*)*\\1b", 0)
                    .search(text, 0, new CountingMeter(1_000_000, Long.MAX_VALUE)))
        .hasMessage("too much work");
    assertThatThrownBy(
            () ->
                Regex.compile("(a|b)*", 0)
                    .search(text, 0, new CountingMeter(Long.MAX_VALUE, 10_000)))
        .hasMessage("too much memory");
  }
}
