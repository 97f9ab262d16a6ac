package dev.inlay.hosts.frameworks.shop;

import dev.inlay.policy.Export;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Line {
  @Id long id;
  int quantity;

  static Line of(long id, int quantity) {
    Line line = new Line();
    line.id = id;
    line.quantity = quantity;
    return line;
  }

  @Export
  public int getQuantity() {
    return quantity;
  }

  public void setQuantity(int quantity) {
    this.quantity = quantity;
  }

  @Override
  public String toString() {
    return "line of " + quantity;
  }
}
