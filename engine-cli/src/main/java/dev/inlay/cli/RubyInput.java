package dev.inlay.cli;

import dev.inlay.Session;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells the line editor where a Ruby input ends, and what can complete the word at the cursor. */
final class RubyInput implements Parser, Completer {
  private final Session session;
  private final Set<String> bindings;

  RubyInput(Session session, Set<String> bindings) {
    this.session = session;
    this.bindings = bindings;
  }

  @Override
  public ParsedLine parse(String text, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && !session.isComplete(text)) {
      throw new EOFError(-1, -1, "the input goes on");
    }
    int start = cursor;
    while (start > 0
        && (Character.isLetterOrDigit(text.charAt(start - 1)) || text.charAt(start - 1) == '_')) {
      start--;
    }
    return new LastWord(text, cursor, text.substring(start, cursor));
  }

  /** A backslash belongs to the Ruby code. */
  @Override
  public boolean isEscapeChar(char character) {
    return false;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    String text = line.line().substring(0, line.cursor());
    Set<String> names = new TreeSet<>(session.complete(text));
    String before = text.substring(0, text.length() - line.word().length());
    if (!before.endsWith(".") && !before.endsWith(":")) {
      names.addAll(bindings);
    }
    names.forEach(name -> candidates.add(new Candidate(name, name, null, null, null, null, false)));
  }

  /** An input whose only word of interest ends at the cursor, and needs no quoting. */
  private record LastWord(String line, int cursor, String word) implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
