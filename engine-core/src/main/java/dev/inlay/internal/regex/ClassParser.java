package dev.inlay.internal.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads character classes: brackets, shorthands such as {@code \d}, and properties. */
final class ClassParser {
  private static final List<String> POSIX_NAMES =
      List.of(
          "alnum", "alpha", "ascii", "blank", "cntrl", "digit", "graph", "lower", "print", "punct",
          "space", "upper", "xdigit", "word");

  private final PatternReader in;

  ClassParser(PatternReader in) {
    this.in = in;
  }

  /** Reads a class whose opening bracket has been read. */
  CharSet bracketed(int options) {
    in.descend();
    boolean negated = in.accept('^');
    if (in.sees("]") && in.rest().indexOf(']', 1) < 0) {
      throw in.error("empty char-class");
    }
    List<CharSet> operands = new ArrayList<>();
    do {
      operands.add(members(options, operands.isEmpty()));
    } while (in.accept("&&"));
    in.next();
    in.ascend();
    CharSet set = CharSet.intersection(operands);
    return negated ? set.complement() : set;
  }

  /** Reads up to the closing bracket or the next intersection. */
  private CharSet members(int options, boolean first) {
    List<CharSet> sets = new ArrayList<>();
    IntList ranges = new IntList();
    boolean bracketIsPlain = first && in.sees("]");
    while (bracketIsPlain || in.inUnicodeList() || !(in.sees("]") || in.sees("&&"))) {
      bracketIsPlain = false;
      boolean nested = in.sees("[") && !in.sees("[:");
      CharSet set = set(options);
      if (set != null) {
        if (!nested && acceptRangeDash()) {
          throw in.error("unmatched range specifier in char-class");
        }
        sets.add(set);
        continue;
      }
      int low = character();
      int high = low;
      if (acceptRangeDash()) {
        if (set(options) != null) {
          throw in.error("char-class value at end of range");
        }
        high = character();
        if (high < low) {
          throw in.error("empty range in char class");
        }
      }
      ranges.add(low, high);
    }
    if (ranges.size() > 0) {
      sets.add(folded(CharSet.ranges(ranges.toArray()), options));
    }
    return CharSet.union(sets);
  }

  private boolean acceptRangeDash() {
    if (in.inUnicodeList()
        || in.sees("-]")
        || in.sees("-&&")
        || (in.sees("-[") && !in.sees("-[:"))) {
      return false;
    }
    return in.accept('-');
  }

  private int character() {
    if (in.inUnicodeList()) {
      return in.nextInUnicodeList();
    }
    int c = in.next();
    if (c == PatternReader.END) {
      throw in.error("premature end of char-class");
    }
    return c != '\\' ? c : in.accept('b') ? '\b' : in.escapedCharacter();
  }

  /** Reads a member that is itself a set; null, with nothing read, if a character comes next. */
  private @Nullable CharSet set(int options) {
    if (in.inUnicodeList()) {
      return null;
    }
    if (in.accept('[')) {
      CharSet posix = posixBracket(options);
      return posix != null ? posix : bracketed(options);
    }
    int start = in.position();
    CharSet set = in.accept('\\') ? escapedSet(options) : null;
    if (set == null) {
      in.moveTo(start);
    }
    return set;
  }

  private @Nullable CharSet posixBracket(int options) {
    int start = in.position();
    if (in.accept(':')) {
      boolean negated = in.accept('^');
      StringBuilder letters = new StringBuilder();
      while (Character.isLetter(in.peek())) {
        letters.appendCodePoint(in.next());
      }
      if (in.accept(":]")) {
        String name = letters.toString();
        if (!POSIX_NAMES.contains(name)) {
          throw in.error("invalid POSIX bracket type");
        }
        CharSet set = property(name.equals("punct") ? "xposixpunct" : name, options);
        if ((options & PatternParser.ASCII) != 0) {
          set = CharSet.intersection(List.of(set, CharSet.ASCII));
        }
        return negated ? set.complement() : set;
      }
    }
    in.moveTo(start);
    return null;
  }

  /** After a backslash, reads a shorthand or a property; null, with nothing read, for others. */
  @Nullable CharSet escapedSet(int options) {
    int c = in.peek();
    boolean negated = c >= 'A' && c <= 'Z';
    boolean unicode = (options & PatternParser.UNICODE) != 0;
    CharSet set;
    if (in.accept("p{") || in.accept("P{")) {
      negated ^= in.accept('^');
      String name = in.until('}');
      if (name == null) {
        throw unknownProperty(in.rest());
      }
      set = property(name, options);
    } else {
      set =
          switch (c) {
            case 'd', 'D' -> unicode ? property("digit", 0) : CharSet.DIGIT;
            case 's', 'S' -> unicode ? property("space", 0) : CharSet.SPACE;
            case 'w', 'W' -> unicode ? property("word", 0) : CharSet.WORD;
            case 'h', 'H' -> CharSet.HEX_DIGIT;
            default -> null;
          };
      if (set == null) {
        return null;
      }
      in.next();
    }
    return negated ? set.complement() : set;
  }

  private CharSet property(String name, int options) {
    CharSet set = UnicodeProperties.named(name);
    if (set == null) {
      throw unknownProperty(name);
    }
    return set == CharSet.ASCII ? set : folded(set, options);
  }

  private RegexSyntaxException unknownProperty(String name) {
    return in.error("invalid character property name {" + name + "}");
  }

  private static CharSet folded(CharSet set, int options) {
    return (options & Regex.IGNORE_CASE) != 0 ? set.ignoringCase() : set;
  }
}
