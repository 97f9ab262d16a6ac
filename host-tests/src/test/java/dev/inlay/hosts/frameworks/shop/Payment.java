package dev.inlay.hosts.frameworks.shop;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public abstract class Payment {
  @Id long id = 1;
  int cents;

  public abstract String kind();

  public String reference() {
    return "none";
  }

  @SuppressWarnings("UnusedMethod") // Scripts call it.
  private int fee() {
    return cents / 100;
  }

  @Override
  public String toString() {
    return "payment";
  }
}
