package dev.inlay.samples.spark;

import dev.inlay.CompiledRuby;
import dev.inlay.Context;
import dev.inlay.error.InlayException;
import dev.inlay.samples.pricing.Order;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Prices one customer's orders in turn, since a rule may look at the previous one. Spark sends this
 * function to its executors, and the rule goes with it as any other field would.
 */
record PriceOrders(CompiledRuby rule) implements FlatMapGroupsFunction<String, Row, Row> {
  private static final int MAX_DIGITS = 38;
  private static final String PRICED =
      OrderRows.POSITION + " LONG, id STRING, price DECIMAL(" + MAX_DIGITS + ", 2), problem STRING";

  /** A row for each order, with either its price or its problem. */
  static Dataset<Row> of(Dataset<Row> orders, CompiledRuby rule) {
    MapFunction<Row, String> customer = row -> row.getAs("customer");
    return orders
        .groupByKey(customer, Encoders.STRING())
        .flatMapSortedGroups(
            new Column[] {orders.col(OrderRows.POSITION)},
            new PriceOrders(rule),
            Encoders.row(StructType.fromDDL(PRICED)));
  }

  @Override
  public Iterator<Row> call(String customer, Iterator<Row> rows) {
    List<Row> priced = new ArrayList<>();
    Order order = null;
    while (rows.hasNext()) {
      Row row = rows.next();
      try {
        order = OrderRows.toOrder(row, order);
        priced.add(outcome(row, price(order), null));
      } catch (IllegalArgumentException | InlayException badRow) {
        // If it escaped, Spark would retry the task and then give up the whole job.
        priced.add(outcome(row, null, badRow.getMessage()));
      }
    }
    return priced.iterator();
  }

  private BigDecimal price(Order order) {
    Object price = rule.run(Context.empty().withReceiver(order));
    if (price instanceof Number) {
      BigDecimal amount = new BigDecimal(price.toString()).setScale(2, RoundingMode.HALF_UP);
      if (amount.precision() <= MAX_DIGITS) {
        return amount;
      }
    }
    throw new IllegalArgumentException("the rule gave " + price + ", which is not a price");
  }

  private static Row outcome(Row order, @Nullable BigDecimal price, @Nullable String problem) {
    return RowFactory.create(order.getAs(OrderRows.POSITION), order.getAs("id"), price, problem);
  }
}
