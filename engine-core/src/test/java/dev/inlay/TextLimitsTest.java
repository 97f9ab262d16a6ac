package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the text built-ins cost, counted in steps, and what they do without. */
class TextLimitsTest extends OnBothTiers {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "s = +''; N.times { s << 'é😀'; s.length; s[-1]; s.end_with?('x'); s.bytesize }",
        "s = 'a😀é' * N; s.length.times { s[it] }",
        "s = 'a€' * N; s.bytesize.times { s.getbyte(it) }",
        "s = 'a' * N; N.times { s[it] = 'b' }",
        "s = 'a€' * N; s.chop! until s.empty?",
        "s = 'a😀é' * N; s.slice!(0) until s.empty?",
        "s = 'ab' * N; N.times { s.slice!(0, 2); s << 'cd' }",
        "s = 'a😀 ' * N; at = 0; at += 1 while at = s.index(' ', at)",
        "('a€ ' * N).scan(/ /) { $~.begin(0) }",
        "require 'strscan'; s = StringScanner.new('é 12' * N); s.scan(/\\d+/) || s.getch until s.eos?"
      })
  void aLoopOverAStringTakesLinearSteps(String loop) {
    Inlay inlay = builder().withoutDefaultLimits().stepLimit(5_000_000).build();
    assertThat(inlay.eval("N = 50_000; " + loop + "; :done")).isEqualTo("done");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'ab' * 500_000_000",
        "'a'.center(2**40)",
        "format('%900000000d', 1)",
        "format('%.900000000f', 1.5)",
        "s = 'a' * 100_000; s.gsub('a', s)",
        "s = 'a' * 100_000; s.gsub(/a/, '\\`')",
        "s = +'ab'; loop { s << s }",
        "require 'json'; JSON.generate([['a' * 1_000_000] * 1000] * 1000)"
      })
  void aHugeTextIsRefused(String source) {
    Inlay inlay = builder().withoutDefaultLimits().memoryLimit(16 << 20).build();
    assertThatThrownBy(() -> inlay.eval(source)).hasMessageContaining("inlay.limits.memory");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "('a' * 1_000_000).index('a' * 100_000 + 'b')",
        "('a' * 1_000_000).rindex('a' * 100_000 + 'b')",
        "('a' * 1_000_000).count('b' * 100_000)",
        "('7' * 5_000_000).to_i",
        "'a'.upto('z' * 20) {}"
      })
  void longWorkIsStopped(String source) {
    Inlay inlay = builder().withoutDefaultLimits().stepLimit(2_000_000).build();
    assertThatThrownBy(() -> inlay.eval(source)).hasMessageContaining("inlay.limits.steps");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'a'.encode('UTF-16')",
        "Encoding::ISO_8859_1",
        "'a'.unpack('C')",
        "Symbol.all_symbols",
        "'1'.to_c"
      })
  void whatIsLeftOutSaysSo(String source) {
    assertThatThrownBy(() -> builder().build().eval(source)).hasMessageContaining("is left out");
  }

  @Test
  void threadsShareAFrozenString() {
    Inlay inlay = builder().build();
    inlay.eval("TEXT = (+'' << 'a😀é' * 20_000).freeze; nil");
    assertThat(
            IntStream.range(0, 8)
                .parallel()
                .mapToObj(
                    first ->
                        inlay.eval(
                            first
                                + ".step(19_999, 8).all? { TEXT[3 * it + 1] == '😀' && TEXT.getbyte(7 * it) == 97 }")))
        .containsOnly(true);
  }
}
