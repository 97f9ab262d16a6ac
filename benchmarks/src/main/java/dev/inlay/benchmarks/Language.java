package dev.inlay.benchmarks;

/** The shipping rule of {@link Parcel#checkFee}, as each engine's users would write it. */
enum Language {
  RUBY(
      """
      parcel.service == "express" && parcel.weight < LIMIT && parcel.address.domestic? ?
        parcel.weight * 1.5 : parcel.weight * 2.25 + parcel.items"""),
  JAVASCRIPT(
      """
      parcel.service === "express" && parcel.weight < LIMIT && parcel.address.domestic ?
        parcel.weight * 1.5 : parcel.weight * 2.25 + parcel.items"""),
  GROOVY(
      """
      parcel.service == "express" && parcel.weight < LIMIT && parcel.address.domestic ?
        parcel.weight * 1.5d : parcel.weight * 2.25d + parcel.items"""),
  LUA(
      """
      if parcel:getService() == "express" and parcel:getWeight() < LIMIT
        and parcel:getAddress():isDomestic() then return parcel:getWeight() * 1.5 end
      return parcel:getWeight() * 2.25 + parcel:getItems()"""),
  /** What MVEL and JEXL have in common. */
  EXPRESSION(
      """
      (parcel.service == "express" && parcel.weight < LIMIT && parcel.address.domestic) ?
        parcel.weight * 1.5 : (parcel.weight * 2.25 + parcel.items)""");

  private final String template;

  Language(String template) {
    this.template = template;
  }

  String rule(int limit) {
    return template.replace("LIMIT", Integer.toString(limit));
  }

  /** Defines the rule as the function {@code fee(parcel)}. */
  String function() {
    String rule = rule(Parcel.USUAL_LIMIT);
    return switch (this) {
      case RUBY -> "def fee(parcel)\n" + rule + "\nend";
      case JAVASCRIPT -> "function fee(parcel) { return " + rule + "; }";
      case GROOVY -> "def fee(parcel) { " + rule + " }";
      case LUA, EXPRESSION -> throw new IllegalArgumentException(this + " has no Invocable engine");
    };
  }
}
