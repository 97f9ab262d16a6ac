package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A mutable text. It holds a Java string until something is appended, so the boundary copies
 * nothing.
 */
public final class RubyString extends RubyObject {
  private static final int BYTES = 64;

  /** The text; null when only the buffer has it. */
  private @Nullable String text;

  private @Nullable StringBuilder buffer;

  private RubyString(RubyClass type, String text) {
    super(type);
    this.text = text;
  }

  public static RubyString of(Evaluation evaluation, String text) {
    return of(evaluation, evaluation.realm().type(CoreClass.STRING), text);
  }

  public static RubyString of(Evaluation evaluation, RubyClass type, String text) {
    return evaluation.budget().track(new RubyString(type, text), BYTES + 2L * text.length());
  }

  /** A string over text that is held elsewhere anyway: a literal, or the host's. */
  public static RubyString sharing(Evaluation evaluation, String text) {
    return evaluation
        .budget()
        .track(new RubyString(evaluation.realm().type(CoreClass.STRING), text), BYTES);
  }

  public static RubyString frozen(Evaluation evaluation, String text) {
    RubyString string = of(evaluation, text);
    string.freeze();
    return string;
  }

  /** Whether it is of the class String itself, with no singleton methods. */
  public boolean isPlain() {
    return dispatchClass().core() == CoreClass.STRING;
  }

  public String text() {
    String known = text;
    if (known == null) {
      known = String.valueOf(buffer);
      text = known;
    }
    return known;
  }

  public boolean hasSameText(Evaluation evaluation, RubyString other) {
    evaluation.budget().work(text().length() >> 5);
    return text().equals(other.text());
  }

  public void append(Evaluation evaluation, String more) {
    checkMutable(evaluation);
    StringBuilder grown = buffer;
    if (grown == null) {
      evaluation.budget().allocateChars(text().length());
      grown = evaluation.budget().track(new StringBuilder(text()), 2L * text().length());
    }
    evaluation.budget().allocateChars(more.length());
    buffer = evaluation.budget().track(grown.append(more), 2L * more.length());
    text = null;
  }

  public void setText(Evaluation evaluation, String newText) {
    checkMutable(evaluation);
    text = evaluation.budget().track(newText, 2L * newText.length());
    buffer = null;
  }

  @Override
  public String toString() {
    return text();
  }
}
