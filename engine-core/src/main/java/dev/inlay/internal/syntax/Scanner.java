package dev.inlay.internal.syntax;

/**
 * A cursor on the characters of a source.
 *
 * <p>Between tokens it rests on the first character of the next one, or on a line feed: whatever
 * consumes a token also skips the spaces and the comment after it. Beyond the text it reads {@link
 * #END}. Looking ahead changes nothing, and going back is setting {@link #position}.
 */
final class Scanner {
  static final char END = '\0';

  final Source source;
  final int length;
  private final String text;
  private final char[] chars;

  int position;

  /** The line feed after which heredoc bodies stand that have been read already, or -1. */
  int heredocLineEnd = -1;

  /** Where the code goes on after those bodies. */
  int heredocResume;

  /** Starts on the first token. */
  Scanner(Source source) {
    this.source = source;
    this.text = source.text();
    this.chars = text.toCharArray();
    this.length = chars.length;
    position = codeFrom(0);
    skipLines();
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  /** Ruby takes all beyond ASCII as letters; what a word processor slips in is better refused. */
  static boolean isWordStart(char c) {
    if (c < 0x80) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }
    return !isCurlyQuote(c) && !isNoBreakSpace(c);
  }

  static boolean isWordPart(char c) {
    return isWordStart(c) || isDigit(c);
  }

  static boolean isCurlyQuote(char c) {
    return c >= 0x2018 && c <= 0x201F;
  }

  static boolean isNoBreakSpace(char c) {
    return c == 0xA0 || c == 0x2007 || c == 0x202F || c == 0xFEFF;
  }

  static boolean isConstantName(String name) {
    char first = name.charAt(0);
    if (first < 0x80) {
      return first >= 'A' && first <= 'Z' && isVariableName(name);
    }
    int letter = name.codePointAt(0);
    return (Character.isUpperCase(letter) || Character.isTitleCase(letter)) && isVariableName(name);
  }

  /** Whether a method's name could be a variable's too: no operator, no {@code ?} or {@code !}. */
  static boolean isVariableName(String name) {
    return isWordPart(name.charAt(name.length() - 1));
  }

  char charAt(int index) {
    return index < length ? chars[index] : END;
  }

  char peek() {
    return charAt(position);
  }

  char peek(int ahead) {
    return charAt(position + ahead);
  }

  String text(int from, int to) {
    return text.substring(from, to);
  }

  boolean at(char c) {
    return peek() == c;
  }

  boolean at(String token) {
    return peek() == token.charAt(0) && text.startsWith(token, position);
  }

  /** As in Ruby, NUL, control-D and control-Z end a script too. */
  boolean atEnd() {
    char c = peek();
    return c == END || c == 0x04 || c == 0x1A;
  }

  boolean atTerminator() {
    return at('\n') || at(';');
  }

  boolean atKeyword(String keyword) {
    return at(keyword) && nameEnd(position) == position + keyword.length();
  }

  /** Whether {@code name:} stands here. */
  boolean atLabel() {
    if (!isWordStart(peek())) {
      return false;
    }
    int end = nameEnd(position);
    return charAt(end) == ':' && charAt(end + 1) != ':';
  }

  /** Whether a lone {@code =} stands here. */
  boolean atEquals() {
    return at('=') && peek(1) != '=' && peek(1) != '~' && peek(1) != '>';
  }

  boolean spaceBefore() {
    return position > 0 && isSpace(chars[position - 1]);
  }

  /** Whether this character stands here and touches the token before it. */
  boolean atAdjacent(char c) {
    return at(c) && !spaceBefore();
  }

  /** The last character before the cursor that is not a space. */
  char previous() {
    int index = position - 1;
    while (index > 0 && isSpace(chars[index])) {
      index--;
    }
    return chars[index];
  }

  /** The end of the run of letters, digits and underscores from this offset. */
  int wordEnd(int from) {
    int end = from;
    while (isWordPart(charAt(end))) {
      end++;
    }
    return end;
  }

  /** Like {@link #wordEnd}, with the {@code ?} or {@code !} that a method's name may have. */
  int nameEnd(int from) {
    int end = wordEnd(from);
    char c = charAt(end);
    if (c != '?' && c != '!') {
      return end;
    }
    char next = charAt(end + 2);
    boolean endsName =
        charAt(end + 1) != '=' || (c == '?' && (next == '>' || next == '=' || next == '~'));
    return endsName ? end + 1 : end;
  }

  /** The name or keyword that stands here, or the empty string. */
  String peekName() {
    return isWordStart(peek()) ? text(position, nameEnd(position)) : "";
  }

  /** Consumes the text up to this offset as one token. */
  String take(int end) {
    String token = text(position, end);
    advance(end - position);
    return token;
  }

  /** Consumes a token of this length. */
  void advance(int count) {
    position = spacesEnd(position + count);
  }

  /** Consumes a token of this length after which the expression may go on in a later line. */
  void advanceOverLines(int count) {
    position += count;
    skipLines();
  }

  boolean accept(char c) {
    if (!at(c)) {
      return false;
    }
    advance(1);
    return true;
  }

  /** Consumes this token, if it stands here, and the line ends after it. */
  boolean acceptOverLines(String token) {
    if (!at(token)) {
      return false;
    }
    advanceOverLines(token.length());
    return true;
  }

  boolean acceptKeyword(String keyword) {
    if (!atKeyword(keyword)) {
      return false;
    }
    advance(keyword.length());
    return true;
  }

  void skipLines() {
    position = spacesEnd(position);
    while (at('\n')) {
      position = spacesEnd(codeFrom(lineAfter(position)));
    }
  }

  void skipTerminators() {
    skipLines();
    while (at(';')) {
      advanceOverLines(1);
    }
  }

  /** At a line end, moves to the dot that leads the next line of code, if one does. */
  boolean skipToLeadingDot() {
    int next = position;
    do {
      int lineStart = codeFrom(lineAfter(next));
      next = spacesEnd(lineStart);
      if (charAt(next) == '\n' && text(lineStart, next).isBlank()) {
        return false;
      }
    } while (charAt(next) == '\n');
    boolean dot = charAt(next) == '.' ? charAt(next + 1) != '.' : text.startsWith("&.", next);
    if (dot) {
      position = next;
    }
    return dot;
  }

  /** The offset of the line feed that ends this offset's line, or the text's length. */
  int lineEnd(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? length : end;
  }

  /** The start of the line after this line feed, beyond any heredoc bodies. */
  int lineAfter(int lineFeed) {
    return lineFeed == heredocLineEnd ? heredocResume : Math.min(lineFeed + 1, length);
  }

  /** The end of the spaces, escaped line ends and comment from this offset. */
  int spacesEnd(int from) {
    int index = from;
    while (true) {
      char c = charAt(index);
      if (c == '#') {
        return lineEnd(index);
      } else if (c == '\\' && charAt(index + 1) == '\n') {
        index = lineAfter(index + 1);
      } else if (c != '\n' && isSpace(c)) {
        index++;
      } else {
        return index;
      }
    }
  }

  /** Passes over {@code =begin} comments, and all after {@code __END__}, at the start of a line. */
  private int codeFrom(int lineStart) {
    int start = lineStart;
    while (charAt(start) == '=' && isMarker("=begin", start)) {
      int opening = start;
      do {
        start = lineAfter(lineEnd(start));
        if (start == length) {
          throw failure(opening, "this '=begin' comment has no '=end' at the start of a line")
              .cutShort();
        }
      } while (!isMarker("=end", start));
      start = lineAfter(lineEnd(start));
    }
    boolean data =
        charAt(start) == '_'
            && text.startsWith("__END__", start)
            && lineEnd(start) == start + "__END__".length();
    return data ? length : start;
  }

  private boolean isMarker(String marker, int start) {
    int end = start + marker.length();
    return text.startsWith(marker, start) && (end == length || isSpace(chars[end]));
  }

  /** Consumes the bracket that closes the one at {@code opening}. */
  void close(char closer, int opening) {
    if (!accept(closer)) {
      throw unclosed(String.valueOf(closer), String.valueOf(chars[opening]), opening);
    }
  }

  /** Consumes the {@code end} of the construct whose keyword stands at {@code opening}. */
  void closeWithEnd(int opening) {
    if (!acceptKeyword("end")) {
      throw unclosed("end", text(opening, wordEnd(opening)), opening);
    }
  }

  SyntaxFailure unclosed(String closer, String opener, int opening) {
    return expected(
        "'" + closer + "' to close the '" + opener + "' on line " + source.line(opening));
  }

  /** The failure for finding something else here than what is described. */
  SyntaxFailure expected(String what) {
    return Surprise.at(this, what);
  }

  SyntaxFailure failure(int place, String problem) {
    return new SyntaxFailure(source, place, problem);
  }
}
