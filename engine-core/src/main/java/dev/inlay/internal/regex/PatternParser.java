package dev.inlay.internal.regex;

import dev.inlay.internal.regex.Node.Anchor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a pattern into a tree, by recursive descent. */
final class PatternParser {
  /** {@code (?a)}: POSIX brackets and word boundaries know only ASCII. */
  static final int ASCII = 8;

  /** {@code (?u)}: {@code \d}, {@code \s} and {@code \w} know all of Unicode. */
  static final int UNICODE = 16;

  private static final int MAX_REPEAT = 100_000;
  private static final int MAX_LENGTH = 250_000;

  private final PatternReader in;
  private final GroupTable groups;
  private final ClassParser classes;
  private int options;

  private PatternParser(String source, int options, boolean plainGroupsCapture) {
    this.in = new PatternReader(source);
    this.groups = new GroupTable(in, plainGroupsCapture);
    this.classes = new ClassParser(in);
    this.options = options;
  }

  static Tree parse(String source, int options) {
    if (source.length() > MAX_LENGTH) {
      throw new RegexSyntaxException(
          "regular expression is too big (over " + MAX_LENGTH + " characters)",
          source.substring(0, 40) + "...");
    }
    PatternParser parser = new PatternParser(source, options, true);
    Node root = parser.pattern();
    if (parser.groups.mixesNamedAndPlain()) {
      // One named group anywhere stops plain groups from capturing, which renumbers the rest.
      parser = new PatternParser(source, options, false);
      root = parser.pattern();
    }
    return parser.groups.finish(source, root);
  }

  private Node pattern() {
    Node root = alternation();
    if (in.peek() != PatternReader.END) {
      throw in.error("unmatched close parenthesis");
    }
    return root;
  }

  private boolean has(int option) {
    return (options & option) != 0;
  }

  private Node alternation() {
    List<Node> branches = branches();
    return branches.size() == 1 ? branches.get(0) : new Node.Alternation(branches);
  }

  private List<Node> branches() {
    in.descend();
    List<Node> branches = new ArrayList<>();
    do {
      branches.add(sequence());
    } while (in.accept('|'));
    in.ascend();
    return branches;
  }

  private Node sequence() {
    List<Node> items = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    while (hasItem()) {
      Node item = quantified(atom());
      if (item instanceof Node.Text literal && literal.ignoreCase() == has(Regex.IGNORE_CASE)) {
        text.append(literal.text());
      } else {
        flush(text, items);
        items.add(item);
      }
    }
    flush(text, items);
    return items.size() == 1 ? items.get(0) : new Node.Sequence(items);
  }

  private void flush(StringBuilder text, List<Node> items) {
    if (text.length() > 0) {
      items.add(new Node.Text(text.toString(), has(Regex.IGNORE_CASE)));
      text.setLength(0);
    }
  }

  private boolean hasItem() {
    if (in.inUnicodeList()) {
      return true;
    }
    skipComments();
    int c = in.peek();
    return c != PatternReader.END && c != '|' && c != ')';
  }

  private void skipComments() {
    while (true) {
      if (in.accept("(?#")) {
        for (int c = in.next(); c != ')'; c = in.next()) {
          if (c == PatternReader.END || (c == '\\' && in.next() == PatternReader.END)) {
            throw in.error("end pattern in group");
          }
        }
      } else if (has(Regex.EXTENDED) && in.accept('#')) {
        while (in.peek() != PatternReader.END && in.peek() != '\n') {
          in.next();
        }
      } else if (has(Regex.EXTENDED) && " \t\n\r\f".indexOf(in.peek()) >= 0) {
        in.next();
      } else {
        return;
      }
    }
  }

  private Node quantified(Node atom) {
    if (in.inUnicodeList()) {
      return atom;
    }
    skipComments();
    Node repeated = quantifier(atom);
    if (repeated == null) {
      return atom;
    }
    in.descend();
    Node result = quantified(repeated);
    in.ascend();
    return result;
  }

  private @Nullable Node quantifier(Node body) {
    int c = in.peek();
    if (c == '{') {
      return interval(body);
    }
    if (c != '*' && c != '+' && c != '?') {
      return null;
    }
    in.next();
    boolean lazy = in.accept('?');
    Node repeat = new Node.Repeat(body, c == '+' ? 1 : 0, c == '?' ? 1 : Node.UNBOUNDED, !lazy);
    return !lazy && in.accept('+') ? new Node.Atomic(repeat) : repeat;
  }

  /** Null, with nothing read, when the brace is an ordinary character. */
  private @Nullable Node interval(Node body) {
    int start = in.position();
    in.next();
    int min = in.number(10, Integer.MAX_VALUE);
    boolean range = in.accept(',');
    int max = range ? in.number(10, Integer.MAX_VALUE) : min;
    if (min > MAX_REPEAT || max > MAX_REPEAT) {
      throw in.error("too big number for repeat range");
    }
    if ((min < 0 && max < 0) || !in.accept('}')) {
      in.moveTo(start);
      return null;
    }
    if (max >= 0 && max < min) {
      throw in.error("upper is smaller than lower in repeat range");
    }
    boolean lazy = range && in.accept('?');
    return new Node.Repeat(body, Math.max(min, 0), max < 0 ? Node.UNBOUNDED : max, !lazy);
  }

  private Node atom() {
    if (in.inUnicodeList()) {
      return literal(in.nextInUnicodeList());
    }
    if (quantifier(Node.Sequence.EMPTY) != null) {
      throw in.error("target of repeat operator is not specified");
    }
    int c = in.next();
    return switch (c) {
      case '.' -> new Node.OneOf(has(Regex.MULTILINE) ? CharSet.ANY : CharSet.NOT_NEWLINE);
      case '^' -> Anchor.LINE_START;
      case '$' -> Anchor.LINE_END;
      case '[' -> new Node.OneOf(classes.bracketed(options));
      case '(' -> in.accept('?') ? extendedGroup() : capture(null);
      case '\\' -> escape();
      default -> literal(c);
    };
  }

  private Node literal(int c) {
    return new Node.Text(Character.toString(c), has(Regex.IGNORE_CASE));
  }

  private Node escape() {
    CharSet set = classes.escapedSet(options);
    if (set != null) {
      return new Node.OneOf(set);
    }
    int start = in.position();
    Node node =
        switch (in.next()) {
          case 'A' -> Anchor.TEXT_START;
          case 'z' -> Anchor.TEXT_END;
          case 'Z' -> Anchor.TEXT_END_OR_LAST_NEWLINE;
          case 'G' -> Anchor.SEARCH_START;
          case 'b' -> has(ASCII) ? Anchor.ASCII_WORD_BOUNDARY : Anchor.WORD_BOUNDARY;
          case 'B' -> has(ASCII) ? Anchor.NOT_ASCII_WORD_BOUNDARY : Anchor.NOT_WORD_BOUNDARY;
          case 'K' -> Node.Special.KEEP;
          case 'X' -> Node.Special.GRAPHEME;
          case 'R' -> lineBreak();
          case 'k' -> groups.seesName() ? groups.backreference(has(Regex.IGNORE_CASE)) : null;
          case 'g' -> groups.seesName() ? groups.call() : null;
          case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
            in.moveTo(start);
            yield groups.numberedBackreference(has(Regex.IGNORE_CASE));
          }
          default -> null;
        };
    if (node != null) {
      return node;
    }
    in.moveTo(start);
    return literal(in.escapedCharacter());
  }

  private static Node lineBreak() {
    Node single = new Node.OneOf(CharSet.ranges('\n', '\r', 0x85, 0x85, 0x2028, 0x2029));
    return new Node.Atomic(new Node.Alternation(List.of(new Node.Text("\r\n", false), single)));
  }

  private Node capture(@Nullable String name) {
    if (name == null && !groups.plainGroupsCapture()) {
      return body();
    }
    int group = groups.open(name);
    return groups.close(new Node.Capture(body(), group));
  }

  private Node body() {
    Node body = alternation();
    closeGroup();
    return body;
  }

  private void closeGroup() {
    if (!in.accept(')')) {
      throw in.error("end pattern with unmatched parenthesis");
    }
  }

  /** What follows an opening parenthesis and a question mark. */
  private Node extendedGroup() {
    if (in.accept("<=")) {
      return new Node.Look(body(), /* behind= */ true, /* negative= */ false);
    }
    if (in.accept("<!")) {
      return new Node.Look(body(), /* behind= */ true, /* negative= */ true);
    }
    if (groups.seesName()) {
      return capture(groups.definedName());
    }
    int start = in.position();
    return switch (in.next()) {
      case ':' -> body();
      case '=' -> new Node.Look(body(), /* behind= */ false, /* negative= */ false);
      case '!' -> new Node.Look(body(), /* behind= */ false, /* negative= */ true);
      case '>' -> new Node.Atomic(body());
      case '~' -> new Node.Absence(body());
      case '(' -> conditional();
      case ')' -> throw in.error("undefined group option");
      default -> {
        in.moveTo(start);
        yield optionGroup();
      }
    };
  }

  private Node conditional() {
    List<Integer> tested = groups.condition();
    List<Node> branches = branches();
    closeGroup();
    if (branches.size() > 2) {
      throw in.error("invalid conditional pattern");
    }
    return new Node.Conditional(
        tested, branches.get(0), branches.size() == 2 ? branches.get(1) : Node.Sequence.EMPTY);
  }

  /** Without a colon, options govern all the rest of the enclosing group, later branches too. */
  private Node optionGroup() {
    int outer = options;
    boolean off = false;
    int c = in.next();
    for (; c != ':' && c != ')'; c = in.next()) {
      int plain = "ixm".indexOf(c);
      if (c == '-') {
        off = true;
      } else if (plain >= 0) {
        options = off ? options & ~(1 << plain) : options | (1 << plain);
      } else if (!off && (c == 'a' || c == 'u' || c == 'd')) {
        options = (options & ~(ASCII | UNICODE)) | (c == 'a' ? ASCII : c == 'u' ? UNICODE : 0);
      } else {
        throw in.error(c == PatternReader.END ? "end pattern in group" : "undefined group option");
      }
    }
    Node body = c == ':' ? body() : alternation();
    options = outer;
    return body;
  }
}
