package dev.inlay.internal.regex;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The sets that {@code \p{...}} and POSIX brackets name, at the JDK's version of Unicode. */
final class UnicodeProperties {
  /** The general categories, each at the index of its {@link Character#getType} constant. */
  private static final String[] CATEGORIES = {
    "cn unassigned",
    "lu uppercaseletter",
    "ll lowercaseletter",
    "lt titlecaseletter",
    "lm modifierletter",
    "lo otherletter",
    "mn nonspacingmark",
    "me enclosingmark",
    "mc spacingmark",
    "nd decimalnumber",
    "nl letternumber",
    "no othernumber",
    "zs spaceseparator",
    "zl lineseparator",
    "zp paragraphseparator",
    "cc control",
    "cf format",
    "- -",
    "co privateuse",
    "cs surrogate",
    "pd dashpunctuation",
    "ps openpunctuation",
    "pe closepunctuation",
    "pc connectorpunctuation",
    "po otherpunctuation",
    "sm mathsymbol",
    "sc currencysymbol",
    "sk modifiersymbol",
    "so othersymbol",
    "pi initialpunctuation",
    "pf finalpunctuation"
  };

  private UnicodeProperties() {}

  /** The set with this name, in which case, spaces, hyphens and underscores do not count. */
  static @Nullable CharSet named(String spelling) {
    String name = normalize(spelling);
    return switch (name) {
      case "any" -> CharSet.ANY;
      case "ascii" -> CharSet.ASCII;
      case "xdigit", "asciihexdigit", "ahex" -> CharSet.HEX_DIGIT;
      case "hexdigit", "hex" -> listed("30-39 41-46 61-66 ff10-ff19 ff21-ff26 ff41-ff46");
      case "alpha", "alphabetic" -> Binary.ALPHABETIC.set();
      case "upper", "uppercase" -> Binary.UPPERCASE.set();
      case "lower", "lowercase" -> Binary.LOWERCASE.set();
      case "ideographic", "ideo" -> Binary.IDEOGRAPHIC.set();
      case "idstart", "ids", "xidstart", "xids" -> Binary.ID_START.set();
      case "idcontinue", "idc", "xidcontinue", "xidc" -> Binary.ID_CONTINUE.set();
      case "word" -> Binary.WORD.set();
      case "cased" -> union(Binary.UPPERCASE.set(), Binary.LOWERCASE.set(), categories("lt"));
      case "alnum" -> union(Binary.ALPHABETIC.set(), categories("nd"));
      case "digit" -> categories("nd");
      case "cntrl" -> categories("cc");
      case "blank" -> union(categories("zs"), listed("9"));
      case "space", "whitespace", "wspace" -> union(categories("z"), listed("9-d 85"));
      case "graph" -> categories("z", "cc", "cn", "cs").complement();
      case "print" -> categories("cc", "cn", "cs").complement();
      case "xposixpunct" -> union(categories("p"), listed("24 2b 3c-3e 5e 60 7c 7e"));
      case "assigned" -> categories("cn").complement();
      case "joincontrol", "joinc" -> listed("200c-200d");
      case "variationselector", "vs" -> listed("180b-180d 180f fe00-fe0f e0100-e01ef");
      case "regionalindicator", "ri" -> listed("1f1e6-1f1ff");
      case "emoji" -> listed(EmojiRanges.EMOJI);
      case "emojipresentation", "epres" -> listed(EmojiRanges.EMOJI_PRESENTATION);
      case "emojimodifier", "emod" -> listed("1f3fb-1f3ff");
      case "emojimodifierbase", "ebase" -> listed(EmojiRanges.EMOJI_MODIFIER_BASE);
      case "emojicomponent", "ecomp" -> listed(EmojiRanges.EMOJI_COMPONENT);
      case "extendedpictographic", "extpict" -> listed(EmojiRanges.EXTENDED_PICTOGRAPHIC);
      case "l", "letter" -> categories("l");
      case "lc", "casedletter" -> categories("lu", "ll", "lt");
      case "m", "mark", "combiningmark" -> categories("m");
      case "n", "number" -> categories("n");
      case "p", "punct", "punctuation" -> categories("p");
      case "s", "symbol" -> categories("s");
      case "z", "separator" -> categories("z");
      case "c", "other" -> categories("c");
      default -> categoryScriptOrBlock(name);
    };
  }

  static boolean isWord(int c) {
    return c < 128 ? CharSet.WORD.containsAscii(c) : Binary.WORD.test(c);
  }

  private static String normalize(String name) {
    return name.replace(" ", "").replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
  }

  private static @Nullable CharSet categoryScriptOrBlock(String name) {
    for (String category : CATEGORIES) {
      if (name.equals(category.substring(0, 2))
          || (name.length() > 1 && name.equals(category.substring(3)))) {
        return categories(category);
      }
    }
    for (Character.UnicodeScript script : Character.UnicodeScript.values()) {
      if (normalize(script.name()).equals(name)) {
        return CharSet.of(new InScript(script), 4);
      }
    }
    try {
      return name.startsWith("in")
          ? CharSet.of(new InBlock(Character.UnicodeBlock.forName(name.substring(2))), 4)
          : CharSet.of(new InScript(Character.UnicodeScript.forName(name)), 4);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  private static CharSet categories(String... prefixes) {
    int mask = 0;
    for (String prefix : prefixes) {
      for (int type = 0; type < CATEGORIES.length; type++) {
        mask |= CATEGORIES[type].startsWith(prefix) ? 1 << type : 0;
      }
    }
    return CharSet.of(new InCategories(mask), 1);
  }

  private static CharSet union(CharSet... sets) {
    return CharSet.union(List.of(sets));
  }

  /** Reads hexadecimal code points and ranges, separated by spaces. */
  private static CharSet listed(String list) {
    PatternReader in = new PatternReader(list);
    IntList bounds = new IntList();
    do {
      int first = in.number(16, 6);
      bounds.add(first, in.accept('-') ? in.number(16, 6) : first);
    } while (in.accept(' '));
    return CharSet.ranges(bounds.toArray());
  }

  private record InCategories(int mask) implements CharSet.Rule {
    @Override
    public boolean test(int c) {
      return (mask >>> Character.getType(c) & 1) != 0;
    }
  }

  private record InScript(Character.UnicodeScript script) implements CharSet.Rule {
    @Override
    public boolean test(int c) {
      return Character.UnicodeScript.of(c) == script;
    }
  }

  private record InBlock(Character.UnicodeBlock block) implements CharSet.Rule {
    @Override
    public boolean test(int c) {
      return block.equals(Character.UnicodeBlock.of(c));
    }
  }

  private enum Binary implements CharSet.Rule {
    ALPHABETIC,
    UPPERCASE,
    LOWERCASE,
    IDEOGRAPHIC,
    ID_START,
    ID_CONTINUE,
    WORD;

    private static final int WORD_CATEGORIES =
        1 << Character.NON_SPACING_MARK
            | 1 << Character.ENCLOSING_MARK
            | 1 << Character.COMBINING_SPACING_MARK
            | 1 << Character.DECIMAL_DIGIT_NUMBER
            | 1 << Character.CONNECTOR_PUNCTUATION;

    CharSet set() {
      return CharSet.of(this, 2);
    }

    @Override
    public boolean test(int c) {
      return switch (this) {
        case ALPHABETIC -> Character.isAlphabetic(c);
        case UPPERCASE -> Character.isUpperCase(c);
        case LOWERCASE -> Character.isLowerCase(c);
        case IDEOGRAPHIC -> Character.isIdeographic(c);
        case ID_START -> Character.isUnicodeIdentifierStart(c);
        case ID_CONTINUE ->
            Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
        case WORD ->
            Character.isAlphabetic(c)
                || (WORD_CATEGORIES >>> Character.getType(c) & 1) != 0
                || c == 0x200C
                || c == 0x200D;
      };
    }
  }
}
