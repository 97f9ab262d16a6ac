package dev.inlay.hosts.frameworks.shop;

import dev.inlay.hosts.frameworks.Withheld;
import dev.inlay.policy.Hidden;
import jakarta.persistence.Entity;

/** A lazy proxy for it extends only Payment, and so bears none of the marks here. */
@Entity
public class CardPayment extends Payment {
  @Hidden String cardNumber;

  public static CardPayment sample() {
    CardPayment payment = new CardPayment();
    payment.cents = 700;
    payment.cardNumber = Withheld.SECRET;
    return payment;
  }

  @Override
  public String kind() {
    return "card";
  }

  public String network() {
    return "visa";
  }

  @Hidden
  @Override
  public String reference() {
    return Withheld.run("reference");
  }

  @Override
  public String toString() {
    return "card " + cardNumber;
  }
}
