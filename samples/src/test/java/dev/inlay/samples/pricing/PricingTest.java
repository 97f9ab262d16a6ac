package dev.inlay.samples.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PricingTest {
  private static final Path FOLDER = Path.of("pricing");

  private static List<String> report(Path orders, String rule) throws IOException, ScriptException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Pricing.report(
        orders,
        List.of(FOLDER.resolve(rule)),
        new PrintStream(bytes, true, StandardCharsets.UTF_8));
    return bytes
        .toString(StandardCharsets.UTF_8)
        .lines()
        .skip(1)
        .map(line -> line.substring(line.indexOf("-> ") + 3))
        .toList();
  }

  @Test
  void theRulePricesEachOrder() throws IOException, ScriptException {
    assertThat(report(FOLDER.resolve("orders.csv"), "pricing.rb"))
        .containsExactly("108.00", "59.70", "210.00", "95.00");
  }

  @Test
  void anotherOrdersPrivateMethodIsRefusedWithFileAndLine() throws IOException, ScriptException {
    assertThat(report(FOLDER.resolve("orders.csv"), "snooping.rb").get(2))
        .isEqualTo(
            "snooping.rb:4:10: private method 'cost' called for an instance of dev.inlay.samples.pricing.Order (NoMethodError)");
  }

  @Test
  void aBadOrderLineIsNamed(@TempDir Path folder) throws IOException {
    Path orders =
        Files.writeString(folder.resolve("orders.csv"), "headings\nA-1,North,0,many,1,1\n");
    assertThatThrownBy(() -> report(orders, "pricing.rb"))
        .hasMessageContaining("orders.csv:2: the last four");
  }
}
