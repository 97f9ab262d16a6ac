package dev.inlay.hosts.frameworks.shop;

import dev.inlay.hosts.frameworks.Withheld;
import dev.inlay.policy.Export;
import dev.inlay.policy.Hidden;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Customer {
  @Id long id = 1;
  public String city;
  String name;
  int points;
  @Hidden String password;

  public static Customer sample() {
    Customer customer = new Customer();
    customer.city = "Oslo";
    customer.name = "Acme";
    customer.points = 21;
    customer.password = Withheld.SECRET;
    return customer;
  }

  @Export
  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getPassword() {
    return Withheld.run("getPassword");
  }

  public void setPassword(String password) {
    Withheld.run("setPassword");
  }

  @Hidden
  public String creditReport() {
    return Withheld.run("creditReport");
  }

  public final int nextLevel() {
    return points + 1;
  }

  protected int tier() {
    return points / 10;
  }

  int rank() {
    return points / 7;
  }

  @SuppressWarnings("UnusedMethod") // Scripts call it.
  private int bonus() {
    return points * 2;
  }

  @Override
  public String toString() {
    return name + " " + password;
  }
}
