package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.error.StoppedException;
import dev.inlay.error.SyntaxException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionTest {
  private final Inlay engine = Inlay.create();
  private final Session session =
      engine.session("(repl)", Context.of(Map.of("total", 10, "label", "net")));

  @Test
  void itsInputsAreOneSource() {
    session.eval("x = 1; read = -> { x }");
    session.eval("private def hidden = 7");
    session.eval("private LIMIT = 3");
    assertThat(session.eval("x = 5; [read.call, hidden, LIMIT, x -1]")).isEqualTo("[5, 7, 3, 4]");
    assertThatThrownBy(() -> engine.eval("hidden"))
        .hasMessageContaining("undefined local variable or method 'hidden'");
  }

  @Test
  void seesBindings() {
    assertThat(session.eval("[1].map { total + it }")).isEqualTo("[11]");
    assertThat(session.eval("total += 1")).isEqualTo("11");
    assertThat(session.eval("[total, label]")).isEqualTo("[11, \"net\"]");
  }

  @Test
  void countsLinesOnAndSurvivesFailures() {
    session.eval("def f\n  1 / 0\nend");
    assertThatThrownBy(() -> session.eval("f")).hasMessageStartingWith("(repl):2:5: divided by 0");
    assertThatThrownBy(() -> session.eval("1 +* 2"))
        .isInstanceOf(SyntaxException.class)
        .hasMessageStartingWith("(repl):5:4:");
    assertThat(session.eval("nil")).isEqualTo("nil");
  }

  @Test
  void givesEachInputItsOwnLimits() {
    Session limited =
        Inlay.builder()
            .stepLimit(10_000)
            .build()
            .session("(repl)", Context.of(Map.of("label", "net")));
    assertThatThrownBy(() -> limited.eval("kept = 1; loop {}"))
        .isInstanceOf(StoppedException.class);
    assertThat(limited.eval("[kept, label]")).isEqualTo("[1, \"net\"]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "def f",
        "[1,",
        "1 +",
        "\"text",
        "<<A\nbody",
        "=begin",
        "x.",
        "if x\n  1\nelse",
        "1 \\",
        "f do |a|"
      })
  void waitsForMore(String text) {
    assertThat(session.isComplete(text)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1", "def f\nend", "1 +* 2", "end", "<<A\nbody\nA"})
  void takesWhatIsWholeOrWrong(String text) {
    assertThat(session.isComplete(text)).isTrue();
  }

  @Test
  void completesOnlyWhatIsVisible() {
    session.eval(
        "class Box; LID = 1; LINING = 2; private_constant :LINING; def sealed? = 1; protected def seam = 1; private def secret = 1; end");
    session.eval("box = Box.new; private def boxed = 1");
    assertThat(session.complete("box.se")).containsExactly("sealed?", "send");
    assertThat(session.complete("puts bo")).containsExactly("box", "boxed");
    assertThat(session.complete("Box::L")).containsExactly("LID");
    assertThat(session.complete("Bo")).containsExactly("Box");
    assertThat(session.complete("label.upc")).containsExactly("upcase", "upcase!");
    assertThat(session.complete("3.tim")).containsExactly("times");
  }

  @Test
  void completesWithoutRunningScriptCode() {
    session.eval(
        "def noisy = $ran = true; def method_missing(*) = $ran = true; def Object.const_missing(*) = $ran = true; $ran = nil");
    assertThat(session.complete("noisy.to_")).isEmpty();
    assertThat(session.complete("Absent.to_")).isEmpty();
    assertThat(session.eval("$ran")).isEqualTo("nil");
  }
}
