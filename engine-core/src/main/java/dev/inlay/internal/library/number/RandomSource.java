package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.runtime.Values;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Random bits, and the numbers that Ruby draws from them. */
interface RandomSource {
  int nextWord();

  /** The 32-bit words of a number that is not negative, the highest first. */
  static int[] wordsOf(BigInteger value) {
    int[] words = new int[(value.bitLength() + 31) / 32];
    byte[] bytes = value.toByteArray();
    for (int index = 0; index < Math.min(bytes.length, 4 * words.length); index++) {
      words[words.length - 1 - index / 4] |=
          (bytes[bytes.length - 1 - index] & 0xFF) << (index % 4 * 8);
    }
    return words;
  }

  /** From zero up to one, but never one. */
  default double nextFraction() {
    return ((long) (nextWord() >>> 5) << 26 | nextWord() >>> 6) * 0x1p-53;
  }

  private double nextFractionOrOne() {
    BigInteger bits =
        new BigInteger(1, ByteBuffer.allocate(8).putInt(nextWord()).putInt(nextWord()).array());
    return bits.shiftLeft(53).add(bits).shiftRight(Long.SIZE).doubleValue() * 0x1p-53;
  }

  /**
   * An Integer from zero to the limit. Words are drawn from the top, and a draw starts again as
   * soon as it is too high.
   */
  default Object upTo(Evaluation evaluation, Object limit) {
    if (limit instanceof Long small && small >> Integer.SIZE == 0) {
      long mask = 2 * Long.highestOneBit(small) - 1;
      long drawn = small == 0 ? 0 : Long.MAX_VALUE;
      while (drawn > small) {
        drawn = nextWord() & mask;
      }
      return drawn;
    }
    BigMath.allocate(evaluation, IntegerBits.bitLength(limit));
    int[] bounds = wordsOf(Values.big(limit));
    ByteBuffer drawn = ByteBuffer.allocate(4 * bounds.length);
    boolean atBound = true;
    while (drawn.hasRemaining()) {
      int index = drawn.position() / 4;
      int word =
          index == 0 ? nextWord() & -1 >>> Integer.numberOfLeadingZeros(bounds[0]) : nextWord();
      int order = atBound ? Integer.compareUnsigned(word, bounds[index]) : -1;
      atBound = order >= 0;
      drawn.putInt(word).position(order > 0 ? 0 : drawn.position());
    }
    return Values.integer(evaluation, new BigInteger(1, drawn.array()));
  }

  /** A number below a Float or an Integer, or within a Range; null if there is none. */
  default @Nullable Object draw(Evaluation evaluation, Object limit) {
    if (limit instanceof RubyRange range) {
      return within(evaluation, range);
    } else if (limit instanceof Double real) {
      return finite(evaluation, real) < 0 ? null : (real == 0 ? 1 : real) * nextFraction();
    }
    Object count = Coerce.toInteger(evaluation, limit);
    return IntegerComparing.signum(count) > 0
        ? upTo(evaluation, IntegerArithmetic.predecessor(evaluation, count))
        : null;
  }

  private @Nullable Object within(Evaluation evaluation, RubyRange range) {
    if (range.begin() == Nil.NIL || range.end() == Nil.NIL) {
      throw outOfDomain(evaluation);
    }
    Object span = Dispatch.tryCall(evaluation, range.end(), "-", range.begin());
    if (span == null) {
      throw invalid(evaluation, range);
    }
    Object whole = span instanceof Double ? null : Dispatch.tryCall(evaluation, span, "to_int");
    if (whole != null && Values.isInteger(whole)) {
      Object offset =
          draw(evaluation, IntegerArithmetic.add(evaluation, whole, range.isExclusive() ? 0L : 1L));
      return offset == null ? null : evaluation.call(range.begin(), "+", offset);
    }
    double width = Coerce.toDouble(evaluation, span);
    if (width < 0 || (width == 0 && range.isExclusive())) {
      return null;
    }
    double fraction = width == 0 ? 0 : range.isExclusive() ? nextFraction() : nextFractionOrOne();
    if (Double.isFinite(width)) {
      return evaluation.call(range.begin(), "+", fraction * width);
    }
    double low = finite(evaluation, Coerce.toDouble(evaluation, range.begin())) / 2;
    double high = finite(evaluation, Coerce.toDouble(evaluation, range.end())) / 2;
    return (fraction - 0.5) * (high - low) * 2 + (high + low);
  }

  default byte[] nextBytes(Evaluation evaluation, long count) {
    if (count < 0) {
      throw Errors.argument(evaluation, "negative string size (or size too big)");
    }
    byte[] bytes = new byte[evaluation.budget().allocateChars(count)];
    int word = 0;
    for (int index = 0; index < bytes.length; index++) {
      evaluation.budget().step();
      word = index % 4 == 0 ? nextWord() : word >>> 8;
      bytes[index] = (byte) word;
    }
    return bytes;
  }

  /** Random bytes as a String holds them: a character for each. */
  default String nextByteText(Evaluation evaluation, long count) {
    return new String(nextBytes(evaluation, count), StandardCharsets.ISO_8859_1);
  }

  /** {@code rand}, which needs a limit that leaves something to draw. */
  default Object rand(Evaluation evaluation, @Nullable Object limit) {
    Object drawn =
        limit == null ? (Object) nextFraction() : limit == Nil.NIL ? null : draw(evaluation, limit);
    if (drawn == null) {
      throw invalid(evaluation, Nil.ifNull(limit));
    }
    return drawn;
  }

  /** {@code random_number}, which falls back on a fraction. */
  default Object randomNumber(Evaluation evaluation, @Nullable Object limit) {
    if (limit != null
        && limit != Nil.NIL
        && !(limit instanceof RubyRange)
        && !Dispatch.respondsTo(evaluation, limit, "to_int", true)) {
      throw invalid(evaluation, limit);
    }
    Object drawn = limit == null || limit == Nil.NIL ? null : draw(evaluation, limit);
    return drawn != null ? drawn : nextFraction();
  }

  private static double finite(Evaluation evaluation, double value) {
    if (!Double.isFinite(value)) {
      throw outOfDomain(evaluation);
    }
    return value;
  }

  private static RubyError outOfDomain(Evaluation evaluation) {
    return Errors.of(evaluation, CoreClass.SYSTEM_CALL_ERROR, "Numerical argument out of domain");
  }

  private static RubyError invalid(Evaluation evaluation, Object limit) {
    return Errors.argument(evaluation, "invalid argument - " + Values.display(evaluation, limit));
  }
}
