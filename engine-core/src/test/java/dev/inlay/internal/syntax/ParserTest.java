package dev.inlay.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
  @Test
  void listsTopLevelLocalsInOrder() {
    assertThat(Trees.parse("b = 1; for a in x do c = 2 end; y { d = 3; b = 4 }").locals())
        .containsExactly("b", "a", "c");
  }

  @Test
  void evalSeesItsCallersLocalsWithoutListingThem() {
    Program program =
        Parser.parseEval(new Source("eval", "total -1; total = rest = 2"), List.of("total"));
    assertThat(TreePrinter.print(program.body()))
        .isEqualTo("(sequence [(- <total> 1) (assign <total> (assign <rest> 2))])");
    assertThat(program.locals()).containsExactly("rest");
  }

  @Test
  void evalYieldsOnlyInAMethod() {
    Source source = new Source("eval", "yield");
    assertThat(Parser.parseEval(source, List.of(), true).body())
        .isInstanceOf(Invocation.Yield.class);
    assertThatThrownBy(() -> Parser.parseEval(source, List.of()))
        .hasMessageContaining("Invalid yield");
  }

  @ParameterizedTest
  @CsvSource({
    "a, BARE",
    "a(), PLAIN",
    "a?, PLAIN",
    "a {}, PLAIN",
    "a -1, COMMAND",
    "a [0], COMMAND",
    "a.b 1, PLAIN",
    "a&.b 1, SAFE"
  })
  void recordsHowACallWasWritten(String code, Invocation.Style style) {
    assertThat(((Invocation.Call) Trees.parse(code).body()).style()).isEqualTo(style);
  }

  @Test
  void placesACallAtItsName() {
    assertThat(Trees.parse("order\n  .total").body().position()).isEqualTo(9);
    assertThat(Trees.parse("a + b").body().position()).isEqualTo(2);
  }

  @Test
  void knowsTheFileAndLine() {
    Program program = Parser.parse(new Source("rule.rb", "\n[__FILE__, __LINE__]", 10));
    assertThat(TreePrinter.print(program.body())).isEqualTo("(array [\"rule.rb\" 11])");
  }

  @Test
  void usesTheNarrowestNumberType() {
    assertThat(number("-9223372036854775808")).isEqualTo(Long.MIN_VALUE);
    assertThat(number("9223372036854775808")).isEqualTo(BigInteger.ONE.shiftLeft(63));
    assertThat(number("0.1")).isEqualTo(0.1);
    assertThat(number("0.30000000000000004")).isEqualTo(0.1 + 0.2);
  }

  @Test
  void readsMagicCommentsOnlyBeforeTheCode() {
    assertThat(Trees.parse("#!/bin/ruby\n\n# frozen_string_literal: true\n1").frozenStrings())
        .isTrue();
    assertThat(Trees.parse("# -*- coding: utf-8; Frozen-String-Literal: TRUE -*-").frozenStrings())
        .isTrue();
    assertThat(Trees.parse("# frozen_string_literal: false\n1").frozenStrings()).isFalse();
    assertThat(Trees.parse("1\n# frozen_string_literal: true").frozenStrings()).isFalse();
  }

  @Test
  void protectsByNamespaceOnACommentOrTheExtension() {
    assertThat(Trees.parse("# protected: namespace\n1").namespaceProtected()).isTrue();
    assertThat(Parser.parse(new Source("rule.cr", "1")).namespaceProtected()).isTrue();
    assertThat(Trees.parse("# see protected: namespace\n1").namespaceProtected()).isFalse();
  }

  @Test
  void readsWindowsLineEnds() {
    assertThat(Trees.tree("\uFEFFa <<A\r\nb\r\nA\r\n")).isEqualTo("(a \"b\\n\")");
  }

  private static Number number(String code) {
    return ((Literal.Numeral) Trees.parse(code).body()).value();
  }
}
