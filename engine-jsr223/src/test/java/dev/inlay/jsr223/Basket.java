package dev.inlay.jsr223;

import java.util.List;

/** A host's class that needs only the JDK, so that a loader of its own can load it. */
public class Basket {
  /** An interface for a block to implement. */
  public interface Discount {
    int on(int price);
  }

  /** An exception for a script to rescue. */
  public static final class Refused extends Exception {
    private static final long serialVersionUID = 1L;
  }

  public List<Integer> getPrices() {
    return List.of(10, 20);
  }

  public int total(Discount discount) {
    return getPrices().stream().mapToInt(discount::on).sum();
  }

  public void pay() throws Refused {
    throw new Refused();
  }
}
