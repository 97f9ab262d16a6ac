package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.inlay.error.InlayException;
import dev.inlay.error.SyntaxException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole error reports, as a host sees them. */
class ErrorReportsTest {
  private static InlayException failure(String source) {
    return catchThrowableOfType(
        InlayException.class, () -> Inlay.create().compile("rule.rb", source).run(Context.empty()));
  }

  @Test
  void aSyntaxErrorShowsTheLineAndWhatWasExpected() {
    InlayException failure = failure("total = 1\nprice(total, ]");
    assertThat(failure)
        .isInstanceOf(SyntaxException.class)
        .hasMessageStartingWith("rule.rb:2:14: ")
        .hasMessageContaining("expected")
        .hasMessageEndingWith("(SyntaxError)\nprice(total, ]\n             ^");
    assertThat(List.of(failure.fileName(), failure.line(), failure.column()))
        .containsExactly("rule.rb", 2, 14);
  }

  @Test
  void aBadRegexIsASyntaxErrorEvenInAMethodThatNeverRuns() {
    assertThat(failure("def unused = /(/")).isInstanceOf(SyntaxException.class);
  }

  @Test
  void aRaiseCarriesTheScriptsFrames() {
    InlayException failure =
        failure(
            "class Cart\n  def total = [1].each { raise KeyError, 'no price' }\nend\nCart.new.total");
    assertThat(failure).hasMessage("rule.rb:2:26: no price (KeyError)");
    assertThat(Arrays.stream(failure.getStackTrace()).limit(3).map(String::valueOf))
        .containsExactly(
            "ruby.block in Cart#total(rule.rb:2)",
            "ruby.Cart#total(rule.rb:2)",
            "ruby.<main>(rule.rb:4)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'a'.upcaes | upcase",
        "total = 1; totl | total",
        "Strnig | String",
        "{price: 1}.fetch(:prise) | :price"
      },
      quoteCharacter = '"')
  void aMisspeltNameGetsASuggestion(String source, String suggestion) {
    assertThat(failure(source)).hasMessageContaining("\nDid you mean?  " + suggestion);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Thread.new {}",
        "ENV['HOME']",
        "File.read('x')",
        "system('ls')",
        "`ls`",
        "require 'socket'",
        "2i",
        "Marshal",
        "[1].pack('C')"
      })
  void aLeftOutFeatureSaysSo(String source) {
    assertThat(failure(source)).hasMessageContaining("is left out of Inlay: ");
  }

  @Test
  void anExceptionWhoseMessageFailsIsStillReported() {
    assertThat(failure("class Odd < StandardError; def message = raise; end; raise Odd, 'plain'"))
        .hasMessageEndingWith("plain (Odd)");
  }

  @Test
  void exitEndsTheScriptAlone() {
    assertThat(failure("exit 3").rubyClass()).isEqualTo("SystemExit");
  }
}
