package dev.inlay.samples.pricing;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads orders from lines of comma-separated values, after a line of headings. */
final class OrderFile {
  private static final String COLUMNS = "id,customer,loyalty_points,quantity,unit_price,unit_cost";

  private OrderFile() {}

  static List<Order> read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<Order> orders = new ArrayList<>();
    Map<String, Order> latest = new HashMap<>();
    for (int index = 1; index < lines.size(); index++) {
      if (!lines.get(index).isBlank()) {
        orders.add(parse(lines.get(index), latest, file + ":" + (index + 1)));
      }
    }
    return orders;
  }

  private static Order parse(String line, Map<String, Order> latest, String place)
      throws IOException {
    String[] cells = line.strip().split("\\s*,\\s*", -1);
    if (cells.length != 6) {
      throw new IOException(
          place + ": expected " + COLUMNS + ", but found " + cells.length + " values");
    }
    try {
      Customer customer = new Customer(cells[1], Integer.parseInt(cells[2]));
      Order order =
          new Order(
              cells[0],
              customer,
              Integer.parseInt(cells[3]),
              new BigDecimal(cells[4]),
              new BigDecimal(cells[5]),
              latest.get(customer.getName()));
      latest.put(customer.getName(), order);
      return order;
    } catch (NumberFormatException notANumber) {
      throw new IOException(
          place + ": the last four of " + COLUMNS + " must be numbers", notANumber);
    }
  }
}
