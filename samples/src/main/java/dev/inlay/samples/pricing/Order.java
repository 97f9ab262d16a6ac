package dev.inlay.samples.pricing;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** An order. A rule runs inside the one that it prices. */
public class Order {
  private final String id;
  private final Customer customer;
  private final int quantity;
  private final BigDecimal unitPrice;
  private final BigDecimal unitCost;
  private final @Nullable Order previous;

  public Order(
      String id,
      Customer customer,
      int quantity,
      BigDecimal unitPrice,
      BigDecimal unitCost,
      @Nullable Order previous) {
    this.id = id;
    this.customer = customer;
    this.quantity = quantity;
    this.unitPrice = unitPrice;
    this.unitCost = unitCost;
    this.previous = previous;
  }

  public String getId() {
    return id;
  }

  public Customer getCustomer() {
    return customer;
  }

  public BigDecimal getTotal() {
    return unitPrice.multiply(BigDecimal.valueOf(quantity));
  }

  /** The same customer's order before this one. */
  public @Nullable Order getPrevious() {
    return previous;
  }

  /** Protected: a rule may ask its own order, and any other order. */
  protected int getQuantity() {
    return quantity;
  }

  /** Private: a rule may ask its own order, and no other. */
  @SuppressWarnings("UnusedMethod") // Rules call it.
  private BigDecimal getCost() {
    return unitCost.multiply(BigDecimal.valueOf(quantity));
  }
}
