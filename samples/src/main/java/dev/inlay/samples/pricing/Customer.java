package dev.inlay.samples.pricing;

/** A customer. Rules are never inside one, so they see its public methods only. */
public final class Customer {
  private static final int VIP_POINTS = 1000;

  private final String name;
  private final int loyaltyPoints;

  public Customer(String name, int loyaltyPoints) {
    this.name = name;
    this.loyaltyPoints = loyaltyPoints;
  }

  public String getName() {
    return name;
  }

  public boolean isVip() {
    return hasPoints(VIP_POINTS);
  }

  @SuppressWarnings("ProtectedMembersInFinalClass") // It shows what rules cannot call.
  protected int getLoyaltyPoints() {
    return loyaltyPoints;
  }

  private boolean hasPoints(int wanted) {
    return getLoyaltyPoints() >= wanted;
  }
}
