package dev.inlay.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SyntaxFailureTest {
  @Test
  void namesTheConstructThatLacksItsEnd() {
    assertThat(Trees.failure("x = 1\nif x > 0\n  puts x\n\n"))
        .hasMessage(
            """
        rule.rb:3:9: unexpected end of the script; expected 'end' to close the 'if' on line 2
          puts x
                ^""");
  }

  @Test
  void pointsAtAMissingOperand() {
    assertThat(Trees.failure("total = (price * )"))
        .hasMessage(
            """
        rule.rb:1:18: unexpected ')'; expected an expression
        total = (price * )
                         ^""");
  }

  @Test
  void pointsAtTheStartOfAnOpenString() {
    assertThat(Trees.failure("puts \"hello\nputs 1\n"))
        .hasMessage(
            """
        rule.rb:1:6: unterminated string: the script ends before its closing "
        puts "hello
             ^""");
  }

  @Test
  void namesACurlyQuote() {
    assertThat(Trees.failure("name == “Ann”"))
        .hasMessage(
            """
        rule.rb:1:9: found the curly quote “, as word processors write it; use a straight quote, " or '
        name == “Ann”
                ^""");
  }

  @Test
  void namesACurlyQuoteThatFailsToEndAString() {
    assertThat(Trees.failure("name == \"Ann”\n1").problem())
        .endsWith("the curly quote ” in column 13 does not close it");
  }

  @Test
  void namesANoBreakSpace() {
    SyntaxFailure failure = Trees.failure("total\u00A0> 1");
    assertThat(failure.position()).isEqualTo(5);
    assertThat(failure.problem()).startsWith("found a no-break space (U+00A0)");
  }

  @Test
  void countsLinesAcrossAHeredoc() {
    assertThat(Trees.failure("a(<<A,\ntext\nA\n  1 2)"))
        .hasMessage(
            """
        rule.rb:4:5: unexpected '2'; expected ',' or ')'
          1 2)
            ^""");
  }

  @Test
  void clipsALongLine() {
    assertThat(Trees.failure("a + ".repeat(50) + ")" + " + b".repeat(50)))
        .hasMessage(
            "rule.rb:1:201: unexpected ')'; expected an expression\n..."
                + "a + ".repeat(15)
                + ")"
                + " + b".repeat(14)
                + " + ...\n"
                + " ".repeat(63)
                + "^");
  }
}
