package dev.inlay;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys that are settings. A misspelt one would leave a restriction off, so it is an error. */
final class SettingNames {
  static final List<String> ALL =
      List.of(
          "inlay.profile",
          "inlay.limits.time",
          "inlay.limits.steps",
          "inlay.limits.memory",
          "inlay.limits.output",
          "inlay.limits.depth",
          "inlay.limits",
          "inlay.host.access",
          "inlay.host.inside",
          "inlay.host.classes",
          "inlay.host.extend",
          "inlay.host.allow",
          "inlay.host.deny",
          "inlay.host.readonly",
          "inlay.require.path",
          Prelude.SETTING,
          "inlay.jit");

  private static final int MOST_EDITS = 2;

  private SettingNames() {}

  /** The settings that these properties or their defaults name. Refuses a misspelt one. */
  static Set<String> in(Properties properties) {
    Set<String> named = new HashSet<>();
    for (Object key : keysOf(properties)) {
      if (key instanceof String name && mayBeOurs(name)) {
        if (ALL.contains(name)) {
          named.add(name);
        } else {
          refuseIfMisspelt(name);
        }
      }
    }
    return named;
  }

  private static Iterable<?> keysOf(Properties properties) {
    try {
      // Only this shows a key of the defaults whose value is not a String.
      return Collections.list(properties.propertyNames());
    } catch (ClassCastException keyIsNoString) {
      Set<Object> keys = new HashSet<>(properties.keySet());
      keys.addAll(properties.stringPropertyNames());
      return keys;
    }
  }

  /**
   * A key that begins with nothing of "in" is another program's, though {@code play.profile} is
   * only two letters from a setting.
   */
  private static boolean mayBeOurs(String key) {
    return key.length() > 1
        && ("inIN".indexOf(key.charAt(0)) >= 0 || "inIN".indexOf(key.charAt(1)) >= 0);
  }

  private static void refuseIfMisspelt(String key) {
    String folded = key.regionMatches(true, 0, "inlay.", 0, 6) ? key.toLowerCase(Locale.ROOT) : key;
    String meant = nearTo(folded);
    if (meant == null && (folded.startsWith("inlay.host.") || folded.startsWith("inlay.limits."))) {
      meant = mostLike(folded);
    }
    if (meant != null) {
      throw new IllegalArgumentException(key + " is not a setting; did you mean " + meant + "?");
    }
  }

  private static @Nullable String nearTo(String key) {
    String nearest = null;
    int edits = MOST_EDITS;
    for (String setting : ALL) {
      while (isWithin(edits, key, 0, setting, 0)) {
        nearest = setting;
        edits--;
      }
    }
    return nearest;
  }

  /**
   * Whether the rests of two texts are so few edits apart; swapping two neighbours is one. It gives
   * up early, since each new engine asks about the system properties.
   */
  private static boolean isWithin(int edits, String left, int leftAt, String right, int rightAt) {
    int i = leftAt;
    int j = rightAt;
    if (edits < 0 || Math.abs(left.length() - i - (right.length() - j)) > edits) {
      return false;
    }
    while (i < left.length() && j < right.length() && left.charAt(i) == right.charAt(j)) {
      i++;
      j++;
    }
    return i == left.length()
        || j == right.length()
        || isWithin(edits - 1, left, i + 1, right, j + 1)
        || isWithin(edits - 1, left, i + 1, right, j)
        || isWithin(edits - 1, left, i, right, j + 1)
        || (left.regionMatches(i, right, j + 1, 1)
            && left.regionMatches(i + 1, right, j, 1)
            && isWithin(edits - 1, left, i + 2, right, j + 2));
  }

  /** The setting whose last word is in the key's, or else the one that begins most like it. */
  private static String mostLike(String key) {
    String ending = key.substring(key.indexOf('.', "inlay.".length()));
    String best = ALL.get(0);
    int most = 0;
    for (String setting : ALL) {
      int shared = 0;
      while (key.regionMatches(shared, setting, shared, 1)) {
        shared++;
      }
      if (ending.contains(setting.substring(setting.lastIndexOf('.') + 1))) {
        shared += key.length();
      }
      if (shared > most) {
        best = setting;
        most = shared;
      }
    }
    return best;
  }
}
