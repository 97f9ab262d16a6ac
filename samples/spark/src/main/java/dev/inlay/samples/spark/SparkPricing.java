package dev.inlay.samples.spark;

import dev.inlay.CompiledRuby;
import dev.inlay.Inlay;
import dev.inlay.error.SyntaxException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Runs a rule on each order: {@code SparkPricing ORDERS.csv RULE.rb}. It runs in local mode unless
 * it is given a master URL, as by {@code spark-submit --master}.
 */
public final class SparkPricing {
  private SparkPricing() {}

  public static void main(String[] arguments) {
    if (arguments.length != 2) {
      System.err.println("usage: SparkPricing ORDERS.csv RULE.rb");
      System.exit(2);
    }
    try {
      report(arguments[0], Path.of(arguments[1]));
    } catch (NoSuchFileException absent) {
      System.err.println("no such file: " + absent.getFile());
      System.exit(1);
    } catch (IOException | SyntaxException | AnalysisException failure) {
      System.err.println(failure.getMessage());
      System.exit(1);
    }
  }

  private static void report(String orderFile, Path ruleFile)
      throws IOException, AnalysisException {
    Inlay engine = Inlay.builder().properties(System.getProperties()).build();
    CompiledRuby rule =
        engine.compile(String.valueOf(ruleFile.getFileName()), Files.readAllBytes(ruleFile));
    SparkConf settings =
        new SparkConf().setAppName("pricing").setIfMissing("spark.master", "local[*]");
    try (SparkSession spark = SparkSession.builder().config(settings).getOrCreate()) {
      Dataset<Row> prices = PriceOrders.of(OrderRows.read(spark, orderFile), rule);
      // Sorted here, since Spark would run the rule a second time to sample what it sorts.
      prices.collectAsList().stream()
          .sorted(Comparator.comparingLong(row -> row.<Long>getAs(OrderRows.POSITION)))
          .forEach(SparkPricing::print);
    }
  }

  private static void print(Row priced) {
    Object outcome = Objects.requireNonNullElse(priced.getAs("price"), priced.getAs("problem"));
    System.out.println(priced.getAs("id") + " -> " + outcome);
  }
}
