package dev.inlay.internal.regex;

import java.util.Locale;

/** Unicode case folding, derived from the JDK's case mappings. */
public final class CaseFolding {
  private static final int DOTTED_CAPITAL_I = 0x130;
  private static final int DOTLESS_I = 0x131;

  /** Characters that neither the upper, lower nor title case of their fold leads back to. */
  private static final int[] STRAYS = {
    0xB5, 0x17F, 0x345, 0x3C2, 0x3D0, 0x3D1, 0x3D5, 0x3D6, 0x3F0, 0x3F1, 0x3F4, 0x3F5, 0x1E9B,
    0x1E9E, 0x1FBE, 0x2126, 0x212A, 0x212B
  };

  private static final int[] STRAY_FOLDS = new int[STRAYS.length];

  static {
    for (int i = 0; i < STRAYS.length; i++) {
      STRAY_FOLDS[i] = simple(STRAYS[i]);
    }
  }

  private CaseFolding() {}

  /** The fold of one character to one character. */
  static int simple(int c) {
    if (c < 128) {
      return c >= 'A' && c <= 'Z' ? c + 32 : c;
    }
    return c == DOTTED_CAPITAL_I || c == DOTLESS_I
        ? c
        : Character.toLowerCase(Character.toUpperCase(c));
  }

  /** The full fold, in which a character may become several, as the sharp s becomes "ss". */
  public static String full(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (mayExpand(c)) {
        String upper = Character.toString(c).toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
        for (int j = 0; j < upper.length(); j++) {
          folded.appendCodePoint(simple(upper.charAt(j)));
        }
      } else {
        folded.appendCodePoint(simple(c));
      }
    }
    return folded.toString();
  }

  private static boolean mayExpand(int c) {
    return switch (c) {
      case 0xDF, DOTTED_CAPITAL_I, 0x149, 0x1F0, 0x390, 0x3B0, 0x587 -> true;
      default ->
          (c >= 0x1E96 && c <= 0x1E9E)
              || (c >= 0x1F50 && c <= 0x1FFC)
              || (c >= 0xFB00 && c <= 0xFB17);
    };
  }

  /** The end of the text at {@code start} whose full fold is {@code folded}, or -1. */
  static int match(String text, int start, String folded) {
    int position = start;
    for (int i = 0; i < folded.length(); ) {
      if (position >= text.length()) {
        return -1;
      }
      int c = text.codePointAt(position);
      position += Character.charCount(c);
      if (c >= 128 && mayExpand(c)) {
        String expansion = full(Character.toString(c));
        if (!folded.startsWith(expansion, i)) {
          return -1;
        }
        i += expansion.length();
      } else if (simple(c) == folded.codePointAt(i)) {
        i += Character.charCount(c);
      } else {
        return -1;
      }
    }
    return position;
  }

  /** Whether the set holds {@code c} in any case. */
  static boolean hasVariantIn(CharSet set, int c) {
    if (c == DOTTED_CAPITAL_I || c == DOTLESS_I) {
      return set.contains(c);
    }
    int fold = simple(c);
    if (set.contains(c)
        || set.contains(fold)
        || set.contains(Character.toUpperCase(fold))
        || set.contains(Character.toTitleCase(fold))) {
      return true;
    }
    for (int i = 0; i < STRAYS.length; i++) {
      if (STRAY_FOLDS[i] == fold && set.contains(STRAYS[i])) {
        return true;
      }
    }
    return false;
  }
}
