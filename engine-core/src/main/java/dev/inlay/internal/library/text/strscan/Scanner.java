package dev.inlay.internal.library.text.strscan;

import dev.inlay.internal.library.text.StringBytes;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyMatch;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyRegexp;
import dev.inlay.internal.runtime.RubyString;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A StringScanner: a string, a position in it, and the last match. Scripts count the position in
 * bytes.
 */
final class Scanner extends RubyObject {
  private @Nullable RubyString string;

  /** The UTF-16 offset of the character at the position, and how many of its bytes are behind. */
  private int offset;

  private int bytesInto;
  private int previousOffset;
  private int previousBytesInto;

  boolean fixedAnchor;
  @Nullable RubyMatch match;

  /** The pattern tried last, whether or not it matched. */
  @Nullable RubyRegexp pattern;

  Scanner(RubyClass type) {
    super(type);
  }

  boolean isInitialized() {
    return string != null;
  }

  RubyString string(Evaluation evaluation) {
    if (string == null) {
      throw Errors.argument(evaluation, "uninitialized StringScanner object");
    }
    return string;
  }

  void start(RubyString text) {
    string = text;
    offset = 0;
    bytesInto = 0;
    match = null;
  }

  void copyFrom(Scanner original) {
    string = original.string;
    offset = original.offset;
    bytesInto = original.bytesInto;
    previousOffset = original.previousOffset;
    previousBytesInto = original.previousBytesInto;
    fixedAnchor = original.fixedAnchor;
    match = original.match;
    pattern = original.pattern;
  }

  /** The offset, kept within a string that a script may have shortened. */
  int offset(Evaluation evaluation) {
    return Math.min(offset, string(evaluation).units());
  }

  boolean isAtEnd(Evaluation evaluation) {
    return offset >= string(evaluation).units();
  }

  long position(Evaluation evaluation) {
    RubyString text = string(evaluation);
    return Math.min(text.bytesBefore(offset(evaluation)) + bytesInto, text.byteSize());
  }

  void moveTo(Evaluation evaluation, long position) {
    offset = string(evaluation).offsetOfByte(position);
    bytesInto = (int) (position - string(evaluation).bytesBefore(offset));
  }

  void moveBack() {
    offset = previousOffset;
    bytesInto = previousBytesInto;
    match = null;
  }

  /** Matches at the position, or anywhere after it, and says whether it did. */
  boolean seek(Evaluation evaluation, Object sought, boolean anchored, boolean advance) {
    RubyRegexp regexp =
        sought instanceof RubyRegexp given
            ? given
            : RubyRegexp.verbatim(evaluation, Coerce.toText(evaluation, sought));
    String text = string(evaluation).snapshot(evaluation);
    int begin = fixedAnchor ? 0 : offset;
    int[] found =
        offset > text.length()
            ? null
            : anchored
                ? regexp.findAt(evaluation, text, begin, offset)
                : regexp.find(evaluation, text, begin, offset);
    pattern = regexp;
    match = null;
    if (found != null) {
      record(new RubyMatch(evaluation, regexp, text, found));
      offset = advance ? found[1] : offset;
      bytesInto = advance ? 0 : bytesInto;
    }
    return found != null;
  }

  /** Passes so many bytes as a match of their own, and gives their text. Null if there are none. */
  @Nullable String take(Evaluation evaluation, long count) {
    RubyString text = string(evaluation);
    long start = position(evaluation);
    pattern = null;
    match = null;
    if (count == 0 || start + count > text.byteSize()) {
      return null;
    }
    String taken = StringBytes.between(evaluation, text, start, start + count);
    int[] found = {offset, text.offsetOfByte(start + count)};
    record(
        new RubyMatch(
            evaluation, RubyRegexp.verbatim(evaluation, taken), text.snapshot(evaluation), found));
    moveTo(evaluation, start + count);
    return taken;
  }

  private void record(RubyMatch found) {
    match = found;
    previousOffset = offset;
    previousBytesInto = bytesInto;
  }

  /** The text from where the last search started to the end of its match. */
  RubyString passed(Evaluation evaluation) {
    RubyMatch found = Objects.requireNonNull(match);
    return RubyString.slice(evaluation, found.text(), previousOffset, found.end(0));
  }

  /** The number of bytes in that text. */
  long passedBytes(Evaluation evaluation) {
    RubyString text = string(evaluation);
    return text.bytesBefore(Objects.requireNonNull(match).end(0))
        - text.bytesBefore(previousOffset);
  }
}
