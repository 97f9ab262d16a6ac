package dev.inlay.samples.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.samples.pricing.Pricing;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the sample's jar to a cluster once, and looks at what came of it. */
class SparkPricingTest {
  private static final int ORDERS = 1000;

  /** Goes before the pricing rule: it fails on one order, and counts its runs in its engine. */
  private static final String PREAMBLE =
      """
      puts "run #{$runs = ($runs || 0) + 1}"
      raise "on hold" if id == "A-77"
      """;

  @TempDir static Path folder;

  private static List<String> inOneJvm;
  private static List<String> onCluster;
  private static List<List<String>> executorOutputs;

  @BeforeAll
  static void priceInOneJvmAndOnACluster() throws Exception {
    List<String> lines = new ArrayList<>();
    lines.add("id,customer,loyalty_points,quantity,unit_price,unit_cost");
    for (int n = 0; n < ORDERS; n++) {
      lines.add(
          "A-" + n + ",C" + n % 97 + "," + n % 97 * 20 + "," + (1 + n % 11) + ",19.995,1" + n % 10);
    }
    Path pricing = Path.of("..", "pricing", "pricing.rb");
    inOneJvm = priceHere(Files.write(folder.resolve("good.csv"), lines), pricing);

    lines.add(300, "B-1,C5,100,many,1,1");
    lines.add(600, "B-2");
    LoopbackCluster cluster = new LoopbackCluster(folder.resolve("spark"));
    onCluster =
        cluster.submit(
            Path.of(System.getProperty("job.jar")),
            Files.write(folder.resolve("orders.csv"), lines),
            Files.writeString(folder.resolve("rule.rb"), PREAMBLE + Files.readString(pricing)));
    executorOutputs = cluster.executorOutputs();
  }

  private static List<String> priceHere(Path orders, Path rule) throws Exception {
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    Pricing.report(orders, List.of(rule), new PrintStream(report, true, UTF_8));
    return report
        .toString(UTF_8)
        .lines()
        .skip(1)
        .map(line -> line.strip().replaceFirst(" .* -> ", " -> "))
        .toList();
  }

  private static boolean isPrice(String line) {
    return line.matches("\\S+ -> \\d+\\.\\d\\d");
  }

  @Test
  void goodRowsGetTheSamePricesAsInOneJvm() {
    assertThat(onCluster.stream().filter(SparkPricingTest::isPrice).toList())
        .hasSize(ORDERS - 1)
        .isEqualTo(inOneJvm.stream().filter(line -> !line.startsWith("A-77 ")).toList());
  }

  @Test
  void badRowsAreReported() {
    assertThat(onCluster.stream().filter(line -> !isPrice(line)))
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("A-77 -> rule.rb:2:1: on hold (RuntimeError)"),
            line -> assertThat(line).startsWith("B-1 -> ").endsWith("must be numbers"),
            line -> assertThat(line).startsWith("B-2 -> expected one value for each"));
  }

  @Test
  void theRuleRanInTheExecutorsAndEachKeptOneEngineForAllItsTasks() {
    assertThat(executorOutputs).hasSizeGreaterThanOrEqualTo(2);
    assertThat(executorOutputs.stream().mapToInt(List::size).sum()).isEqualTo(ORDERS);
    for (List<String> runs : executorOutputs) {
      assertThat(runs)
          .isEqualTo(IntStream.rangeClosed(1, runs.size()).mapToObj(n -> "run " + n).toList());
    }
  }
}
