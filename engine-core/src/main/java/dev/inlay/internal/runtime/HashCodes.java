package dev.inlay.internal.runtime;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongSupplier;

/**
 * Hash codes that input cannot be chosen to make collide, as Java's can: they start from a secret.
 */
public final class HashCodes {
  private static final long SECRET = ThreadLocalRandom.current().nextLong();

  /** The containers whose hash is being worked out. */
  private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

  private HashCodes() {}

  /** Folds one more part into a hash. */
  public static long combine(long hash, long part) {
    long mixed = (hash * 31 + SECRET ^ part) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
    return mixed ^ mixed >>> 32;
  }

  /** Folds one more value into a hash, alike for values that are {@code eql?}. */
  public static long combine(Evaluation evaluation, long hash, Object value) {
    return combine(hash, strengthen(evaluation, value, Values.hash(evaluation, value)));
  }

  /**
   * A value's hash, from its contents where its ordinary one has lost some. It runs no script code.
   */
  static long strengthen(Evaluation evaluation, Object value, int ordinary) {
    if (value instanceof Long number) {
      return number;
    } else if (value instanceof Double real) {
      return ~Double.doubleToLongBits(real + 0.0);
    } else if (value instanceof BigInteger big) {
      return ofText(evaluation, new String(big.toByteArray(), StandardCharsets.ISO_8859_1));
    } else if (value instanceof RubyString string && string.text().hashCode() == ordinary) {
      return ofText(evaluation, string.text());
    }
    return ordinary;
  }

  public static long ofText(Evaluation evaluation, String text) {
    evaluation.budget().work(text.length() >> 3);
    long hash = text.length();
    for (int index = 0; index < text.length(); index++) {
      hash = combine(hash, text.charAt(index));
    }
    return hash;
  }

  /**
   * The hash of something that may contain itself. All that lead into a cycle hash alike, since
   * they may be {@code eql?} however often they unroll it.
   */
  public static long ofContainer(Evaluation evaluation, Object value, LongSupplier contents) {
    Object container = Facade.unwrap(value);
    HashCodes state = evaluation.state(HashCodes.class, HashCodes::new);
    if (!state.open.add(container)) {
      throw new Jump(state, SECRET);
    }
    try {
      return contents.getAsLong();
    } catch (Jump jump) {
      if (state.open.size() > 1) {
        throw jump;
      }
      return (Long) jump.landAt(state);
    } finally {
      state.open.remove(container);
    }
  }
}
