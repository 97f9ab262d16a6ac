package dev.inlay.samples.spark;

import static org.apache.spark.sql.functions.monotonically_increasing_id;

import dev.inlay.samples.pricing.Customer;
import dev.inlay.samples.pricing.Order;
import java.math.BigDecimal;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The pricing sample's file of orders, as rows. */
final class OrderRows {
  /** A column that grows with a row's place in the file. */
  static final String POSITION = "position";

  private static final List<String> COLUMNS =
      List.of("id", "customer", "loyalty_points", "quantity", "unit_price", "unit_cost");

  /** Where Spark puts a line that has too few or too many values. */
  private static final String MALFORMED = "_corrupt_record";

  private OrderRows() {}

  /** Every value is read as text, so that amounts keep all their digits. */
  static Dataset<Row> read(SparkSession spark, String file) {
    return spark
        .read()
        .option("header", true)
        .option("ignoreLeadingWhiteSpace", true)
        .option("ignoreTrailingWhiteSpace", true)
        .schema(String.join(" STRING, ", COLUMNS) + " STRING, " + MALFORMED + " STRING")
        .csv(file)
        .withColumn(POSITION, monotonically_increasing_id());
  }

  /** Throws an {@code IllegalArgumentException} that says what is wrong with a bad row. */
  static Order toOrder(Row row, @Nullable Order previous) {
    if (row.getAs(MALFORMED) != null
        || COLUMNS.stream().anyMatch(name -> row.getAs(name) == null)) {
      throw new IllegalArgumentException("expected one value for each of " + COLUMNS);
    }
    try {
      return new Order(
          row.getAs("id"),
          new Customer(row.getAs("customer"), Integer.parseInt(row.getAs("loyalty_points"))),
          Integer.parseInt(row.getAs("quantity")),
          new BigDecimal(row.<String>getAs("unit_price")),
          new BigDecimal(row.<String>getAs("unit_cost")),
          previous);
    } catch (NumberFormatException notANumber) {
      throw new IllegalArgumentException(
          "the last four of " + COLUMNS + " must be numbers", notANumber);
    }
  }
}
