package dev.inlay.benchmarks;

/** The Java object that rules read. It has getters, since every engine understands those. */
public final class Parcel {
  static final int USUAL_LIMIT = 20;

  private static final int SAMPLE_COUNT = 256;
  private static final Parcel[] SAMPLES = new Parcel[SAMPLE_COUNT];

  static {
    for (int i = 0; i < SAMPLE_COUNT; i++) {
      SAMPLES[i] = new Parcel(i);
    }
  }

  private final String service;
  private final double weight;
  private final int items;
  private final Address address;

  private Parcel(int seed) {
    service = seed % 3 == 0 ? "standard" : "express";
    weight = 0.25 + seed % 31;
    items = 1 + seed % 7;
    address = new Address(seed % 5 != 0);
  }

  /** Consecutive numbers take different branches of the rule. */
  static Parcel sample(int number) {
    return SAMPLES[number & (SAMPLE_COUNT - 1)];
  }

  public String getService() {
    return service;
  }

  public double getWeight() {
    return weight;
  }

  public int getItems() {
    return items;
  }

  public Address getAddress() {
    return address;
  }

  /** Checks a script's answer against the same rule in Java. */
  double checkFee(int limit, Object answer) {
    boolean reduced = service.equals("express") && weight < limit && address.isDomestic();
    return Answers.check(reduced ? weight * 1.5 : weight * 2.25 + items, answer);
  }

  /** Where a parcel goes. */
  public static final class Address {
    private final boolean domestic;

    private Address(boolean domestic) {
      this.domestic = domestic;
    }

    public boolean isDomestic() {
      return domestic;
    }
  }
}
