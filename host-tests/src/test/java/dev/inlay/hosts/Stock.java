package dev.inlay.hosts;

import java.util.function.Function;

/** A bean that script tasks call. It throws its process engine's error when it has too little. */
public final class Stock {
  private static final int AVAILABLE = 2;

  private final Function<String, RuntimeException> errorByCode;

  Stock(Function<String, RuntimeException> errorByCode) {
    this.errorByCode = errorByCode;
  }

  public int reserve(int count) {
    if (count > AVAILABLE) {
      throw errorByCode.apply("SOLD_OUT");
    }
    return count;
  }
}
