package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.error.InlayException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Script text that reaches the host's log stays one record. */
class LogRecordsTest extends OnBothTiers {
  private static final Context CONTEXT =
      Context.of(Map.of("text", "a\nb\rc\u2028d\u0085e\033f {}"))
          .withOutput(Writer.nullWriter(), Writer.nullWriter());

  private List<String> recordsOfFailing(String script) {
    Inlay engine = builder().stepLimit(1_000_000).outputLimit(10_000).build();
    List<String> records =
        RecordedLog.during(
            () ->
                assertThatThrownBy(() -> engine.eval(script, CONTEXT))
                    .isInstanceOf(InlayException.class));
    assertThat(records)
        .allSatisfy(record -> assertThat(record).doesNotContainPattern("\\R|\\p{Cc}"));
    return records.stream().filter(record -> !record.startsWith("DEBUG Compiling")).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          require "logger"; Logger.new($stdout).warn(text); raise      | WARN
          require "logger"; Logger.new($stdout).error(text) { 1 }; raise | ERROR
          send(text)                                                     | DEBUG Refused
          raise SecurityError, text                                      | DEBUG Refused
          eval("loop {}", nil, text)                                     | INFO Stopped
          """)
  void lineEndsAndControlCharactersAreTakenOut(String script, String start) {
    assertThat(recordsOfFailing(script))
        .singleElement()
        .asString()
        .startsWith(start)
        .contains("\\nb\\rc d e f {}");
  }

  @Test
  void aRefusalIsCutShort() {
    assertThat(recordsOfFailing("raise NameError, text * 10_000"))
        .singleElement()
        .asString()
        .hasSizeLessThan(2000);
  }

  @Test
  void loggingIsOutput() {
    assertThat(
            recordsOfFailing(
                "require 'logger'; log = Logger.new('app.log'); loop { log.info(text * 10) }"))
        .hasSizeBetween(50, 100)
        .last()
        .asString()
        .contains("inlay.limits.output");
  }
}
