package dev.inlay.internal.runtime;

import java.nio.CharBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A mutable Unicode text. It holds a Java string until it is edited, so the boundary copies
 * nothing.
 *
 * <p>Scripts count in code points, called indexes here, or in the bytes of UTF-8. Java counts in
 * UTF-16 units, called offsets. The three agree in ASCII text; elsewhere {@link Landmarks} convert
 * between them.
 *
 * <p>Reading only fills caches, each with a single write, so threads may share a frozen string.
 */
public final class RubyString extends RubyObject {
  private static final int BYTES = 64;

  /** The text; null when only the buffer has it. */
  private @Nullable String text;

  private @Nullable StringBuilder buffer;

  /**
   * How much of the buffer's start is no longer part of the text, so that cutting there moves
   * nothing.
   */
  private int dropped;

  /** The counts of code points and of bytes; zero until someone asks. Edits keep them right. */
  private int length;

  private long byteSize;

  private volatile @Nullable Landmarks landmarks;

  private boolean chilled;

  private RubyString(RubyClass type, String text) {
    super(type);
    this.text = text;
  }

  public static RubyString of(Evaluation evaluation, String text) {
    return of(evaluation, evaluation.realm().type(CoreClass.STRING), text);
  }

  public static RubyString of(Evaluation evaluation, RubyClass type, String text) {
    Budget budget = evaluation.budget();
    return text.length() <= Budget.SHORT_TEXT
        ? budget.track(new RubyString(type, text), BYTES + 2L * text.length())
        : budget.track(new RubyString(type, budget.trackText(text)), BYTES);
  }

  /** A string over text that is held elsewhere anyway: a literal, or the host's. */
  public static RubyString sharing(Evaluation evaluation, String text) {
    RubyString string = new RubyString(evaluation.realm().type(CoreClass.STRING), text);
    string.chilled = true;
    return evaluation.budget().track(string, BYTES);
  }

  public static RubyString frozen(Evaluation evaluation, String text) {
    RubyString string = of(evaluation, text);
    string.freeze();
    return string;
  }

  /** A new string of the text between two offsets. */
  public static RubyString slice(Evaluation evaluation, String text, int start, int end) {
    evaluation.budget().allocateChars(end - start);
    return of(evaluation, Letters.substring(text, start, end));
  }

  /** Whether it is of the class String itself, with no singleton methods. */
  public boolean isPlain() {
    return dispatchClass().core() == CoreClass.STRING;
  }

  /** Whether it is still as a literal or the host made it. Unary plus copies such a string. */
  public boolean isChilled() {
    return chilled;
  }

  public String text() {
    String known = text;
    if (known == null) {
      known =
          dropped == 0 ? String.valueOf(buffer) : Objects.requireNonNull(buffer).substring(dropped);
      text = known;
    }
    return known;
  }

  /** The text, charged for one quick pass over it. */
  public String read(Evaluation evaluation) {
    evaluation.budget().work(units() >> 4);
    return snapshot(evaluation);
  }

  /**
   * The text, charged only if an edit makes it cost a copy. For searches, which charge as they go.
   */
  public String snapshot(Evaluation evaluation) {
    String known = text;
    if (known == null) {
      evaluation.budget().allocateChars(units());
      known = evaluation.budget().track(text(), 2L * units());
    }
    return known;
  }

  /** The text without a copy, valid until the next edit. */
  public CharSequence chars() {
    String known = text;
    if (known != null) {
      return known;
    }
    StringBuilder edited = Objects.requireNonNull(buffer);
    return dropped == 0 ? edited : CharBuffer.wrap(edited, dropped, edited.length());
  }

  /** The number of UTF-16 units. */
  public int units() {
    String known = text;
    return known != null ? known.length() : Objects.requireNonNull(buffer).length() - dropped;
  }

  /** The number of code points. */
  public int length() {
    int known = length;
    if (known == 0) {
      String whole = text();
      known = whole.codePointCount(0, whole.length());
      length = known;
    }
    return known;
  }

  public long byteSize() {
    long known = byteSize;
    if (known == 0) {
      known = Landmarks.bytesBetween(chars(), 0, units());
      byteSize = known;
    }
    return known;
  }

  public boolean isAscii() {
    return byteSize() == units();
  }

  /** Where a code point starts. The index is at most the length. */
  public int offsetOf(int index) {
    return length() == units() ? index : landmarks().offsetOf(chars(), index);
  }

  /** How many code points come before an offset. */
  public int indexAt(int offset) {
    return length() == units() ? offset : landmarks().indexAt(chars(), offset);
  }

  /** Where the code point that holds this byte starts. The byte is at most the size. */
  public int offsetOfByte(long position) {
    return isAscii() ? (int) position : landmarks().offsetOfByte(chars(), position);
  }

  /** How many bytes come before an offset. */
  public long bytesBefore(int offset) {
    return isAscii() ? offset : landmarks().bytesBefore(chars(), offset);
  }

  private Landmarks landmarks() {
    Landmarks known = landmarks;
    if (known == null) {
      known = new Landmarks();
      landmarks = known;
    }
    return known;
  }

  /** The text between two offsets. */
  public String between(Evaluation evaluation, int start, int end) {
    evaluation.budget().allocateChars(end - start);
    String known = text;
    return known != null
        ? Letters.substring(known, start, end)
        : Objects.requireNonNull(buffer).substring(dropped + start, dropped + end);
  }

  /** Whether this text stands at the offset, which may be out of bounds. */
  public boolean hasAt(Evaluation evaluation, String part, int offset) {
    evaluation.budget().work(part.length() >> 4);
    String known = text;
    return known != null
        ? known.startsWith(part, offset)
        : offset >= 0
            && offset <= units() - part.length()
            && between(evaluation, offset, offset + part.length()).equals(part);
  }

  public boolean hasSameText(Evaluation evaluation, RubyString other) {
    return units() == other.units() && read(evaluation).equals(other.text());
  }

  /** Compares with a literal, free of charge, since the limit on sources bounds that. */
  public boolean isLiteral(String literal) {
    return units() == literal.length() && TextSearch.isLiteral(text(), literal);
  }

  /** Orders by code point, which is the order of UTF-8's bytes: -1, 0 or 1. */
  public int compare(Evaluation evaluation, RubyString other) {
    evaluation.budget().work(Math.min(units(), other.units()) >> 4);
    String left = snapshot(evaluation);
    String right = other.snapshot(evaluation);
    if (length() != left.length() || other.length() != right.length()) {
      for (int offset = 0; offset < Math.min(left.length(), right.length()); offset++) {
        if (left.codePointAt(offset) != right.codePointAt(offset)) {
          return Integer.compare(left.codePointAt(offset), right.codePointAt(offset));
        }
      }
    }
    return Integer.signum(left.compareTo(right));
  }

  public void append(Evaluation evaluation, String more) {
    StringBuilder edited = edit(evaluation, more.length());
    if (length != 0 || byteSize != 0) {
      recount(edited, edited.length(), edited.length(), more);
    }
    edited.append(more);
  }

  /** Replaces the text between two offsets. It costs what is replaced, and what has to move. */
  public void splice(Evaluation evaluation, int start, int end, String replacement) {
    StringBuilder edited = edit(evaluation, replacement.length());
    int from = dropped + start;
    int to = dropped + end;
    recount(edited, from, to, replacement);
    Landmarks known = landmarks;
    if (known != null) {
      evaluation.budget().work(known.forgetAfter(start));
    }
    if (start == 0 && replacement.isEmpty()) {
      dropped = to;
    } else if (end - start == replacement.length()) {
      for (int offset = from; offset < to; offset++) {
        edited.setCharAt(offset, replacement.charAt(offset - from));
      }
    } else {
      evaluation.budget().work((edited.length() - from) >> 6);
      edited.replace(from, to, replacement);
    }
  }

  /** The buffer, with room for more text, as the only holder of the text. */
  private StringBuilder edit(Evaluation evaluation, int more) {
    checkMutable(evaluation);
    StringBuilder edited = buffer;
    long needed = (long) units() + more;
    if (edited == null || dropped + needed > edited.capacity()) {
      int capacity =
          evaluation.budget().allocateChars(needed + (edited == null ? 0 : needed >> 1) + 16);
      edited = new StringBuilder(capacity).append(dropped == 0 ? chars() : text());
      dropped = 0;
      buffer = evaluation.budget().track(edited, 2L * capacity);
    }
    evaluation.budget().work(more >> 3);
    text = null;
    chilled = false;
    return edited;
  }

  private void recount(StringBuilder before, int start, int end, String replacement) {
    // A lone surrogate from the host may find its other half.
    boolean joins =
        (start > dropped && Character.isHighSurrogate(before.charAt(start - 1)))
            || (end < before.length() && Character.isLowSurrogate(before.charAt(end)));
    length =
        length == 0 || joins
            ? 0
            : length
                - before.codePointCount(start, end)
                + replacement.codePointCount(0, replacement.length());
    byteSize =
        byteSize == 0 || joins
            ? 0
            : byteSize
                - Landmarks.bytesBetween(before, start, end)
                + Landmarks.bytesBetween(replacement, 0, replacement.length());
  }

  public void setText(Evaluation evaluation, String newText) {
    checkMutable(evaluation);
    text = evaluation.budget().trackText(newText);
    buffer = null;
    dropped = 0;
    chilled = false;
    length = 0;
    byteSize = 0;
    if (landmarks != null) {
      landmarks = null;
    }
  }

  /** Sets the text as a bang method does: the result is this string, or null if nothing changed. */
  public @Nullable RubyString update(Evaluation evaluation, String newText) {
    checkMutable(evaluation);
    if (newText.equals(text())) {
      return null;
    }
    setText(evaluation, newText);
    return this;
  }

  @Override
  public String toString() {
    return text();
  }
}
