package dev.inlay.hosts.frameworks;

import java.util.ArrayList;
import java.util.List;

/** What no script may see or run. */
public final class Withheld {
  public static final String SECRET = "s3cret";

  /** The withheld members that have run since the last check began. */
  static final List<String> RAN = new ArrayList<>();

  private Withheld() {}

  public static String run(String member) {
    RAN.add(member);
    return SECRET;
  }
}
