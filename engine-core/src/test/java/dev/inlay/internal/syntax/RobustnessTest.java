package dev.inlay.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RobustnessTest {
  private static final long SMALL_STACK = 512 * 1024;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(",
        "[",
        "{a: ",
        "a(",
        "a ",
        "a { ",
        "a do ",
        "\"#{",
        "if ",
        "if a then ",
        "->(a = ",
        "a = ",
        "!",
        "not ",
        "a ** ",
        "a ? b : ",
        "class ",
        "def a(b: ",
        "case a when ",
        "for ",
        "<<A\n#{",
        "*a = 1 rescue ",
        "a, (",
        "a in [->{"
      })
  void refusesEndlessNestingOnASmallStack(String opening) throws Exception {
    FutureTask<SyntaxFailure> parse = new FutureTask<>(() -> Trees.failure(opening.repeat(5000)));
    new Thread(null, parse, "small stack", SMALL_STACK).start();
    assertThat(parse.get().problem()).contains("nested too deeply");
  }

  @Test
  void acceptsAHundredLevels() {
    assertThat(Trees.tree("(".repeat(100) + "1" + ")".repeat(100))).isEqualTo("1");
    assertThat(Trees.parse("a {".repeat(100) + "}".repeat(100)).body())
        .isInstanceOf(Invocation.Call.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {" + a", ".a", "[0]", " && a", " or a", " if a"})
  void limitsChains(String link) {
    assertThat(Trees.parse("a" + link.repeat(2000)).body().position()).isGreaterThan(2000);
    assertThat(Trees.failure("a" + link.repeat(3000)).problem()).contains("operations are chained");
  }

  @Test
  void addsUpChainsThatHoldEachOther() {
    String chain = " + a".repeat(2000);
    assertThat(Trees.failure("(a" + chain + ")" + chain).problem())
        .contains("operations are chained");
    assertThat(Trees.failure("if a\n" + "elsif a\n".repeat(3000) + "end").problem())
        .contains("operations are chained");
  }

  @Test
  void doesNotLimitFlatLists() {
    assertThat(
            ((Literal.Array) Trees.parse("[" + "a.b + 1,".repeat(20_000) + "]").body()).elements())
        .hasSize(20_000);
    assertThat(((Control.Sequence) Trees.parse("a.b + 1\n".repeat(20_000)).body()).statements())
        .hasSize(20_000);
  }

  @Test
  void limitsDigits() {
    assertThat(Trees.failure("9".repeat(30_000)).problem()).contains("more than 20000 digits");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "operators",
        "calls",
        "assignments",
        "literals",
        "control",
        "patterns",
        "definitions",
        "refusals"
      })
  void damagedCodeParsesOrFailsWithAPlace(String table) {
    List<String> snippets = Trees.rows(table).map(Trees.Row::code).toList();
    Random random = new Random(1);
    for (String code : snippets) {
      for (int cut = 0; cut < code.length(); cut++) {
        String other = snippets.get(random.nextInt(snippets.size()));
        parsesOrFails(code.substring(0, cut));
        parsesOrFails(code.substring(0, cut) + code.substring(cut + 1));
        parsesOrFails(code.substring(0, cut) + other.substring(random.nextInt(other.length())));
      }
    }
  }

  private static void parsesOrFails(String code) {
    int position;
    try {
      position = Trees.parse(code).body().position();
    } catch (SyntaxFailure failure) {
      position = failure.position();
    }
    assertThat(position).as(code).isBetween(0, code.length());
  }
}
