package dev.inlay.internal.syntax;

/** Reads {@code key: value} settings from the comments that lead a script. */
final class MagicComments {
  private static final String EDITOR_MARK = "-*-";

  private MagicComments() {}

  /** Whether the last comment that sets this key gives it this value. */
  static boolean says(String header, String key, String value) {
    boolean says = false;
    for (String line : header.split("\n", -1)) {
      for (String setting : settings(line.strip())) {
        int colon = setting.indexOf(':');
        if (colon > 0
            && setting.substring(0, colon).strip().replace('-', '_').equalsIgnoreCase(key)) {
          says = setting.substring(colon + 1).strip().equalsIgnoreCase(value);
        }
      }
    }
    return says;
  }

  private static String[] settings(String line) {
    if (!line.startsWith("#")) {
      return new String[0];
    }
    int from = line.indexOf(EDITOR_MARK) + EDITOR_MARK.length();
    int to = line.lastIndexOf(EDITOR_MARK);
    return from <= to ? line.substring(from, to).split(";", -1) : new String[] {line.substring(1)};
  }
}
