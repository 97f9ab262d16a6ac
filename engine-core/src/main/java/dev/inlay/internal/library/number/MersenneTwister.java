package dev.inlay.internal.library.number;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * MT19937, seeded as Ruby seeds it, so that a seed gives the same numbers. Threads may share one.
 */
final class MersenneTwister implements RandomSource {
  static final int BYTES = 2600;
  private static final int SIZE = 624;
  private static final int SHIFT = 397;

  private final BigInteger seed;
  private final int[] state;
  private int position = SIZE;

  MersenneTwister(BigInteger seed) {
    this.seed = seed;
    state = new int[SIZE];
    BigInteger key = seed.abs();
    state[0] = key.bitLength() <= Integer.SIZE ? key.intValue() : 19650218;
    for (int index = 1; index < SIZE; index++) {
      state[index] = 1812433253 * spread(index) + index;
    }
    if (key.bitLength() > Integer.SIZE) {
      // Ruby takes a highest word of one for a guard, which is no part of the key.
      int[] words = RandomSource.wordsOf(key);
      mixIn(Arrays.copyOfRange(words, words[0] == 1 ? 1 : 0, words.length));
    }
  }

  private MersenneTwister(MersenneTwister original) {
    seed = original.seed;
    state = original.state.clone();
    position = original.position;
  }

  private void mixIn(int[] key) {
    int index = 1;
    for (int turn = 0; turn < Math.max(SIZE, key.length); turn++) {
      state[index] =
          (state[index] ^ spread(index) * 1664525)
              + key[key.length - 1 - turn % key.length]
              + turn % key.length;
      index = following(index);
    }
    for (int turn = 1; turn < SIZE; turn++) {
      state[index] = (state[index] ^ spread(index) * 1566083941) - index;
      index = following(index);
    }
    state[0] = Integer.MIN_VALUE;
  }

  private int spread(int index) {
    return state[index - 1] ^ state[index - 1] >>> 30;
  }

  private int following(int index) {
    if (index + 1 < SIZE) {
      return index + 1;
    }
    state[0] = state[index];
    return 1;
  }

  @Override
  public synchronized int nextWord() {
    if (position == SIZE) {
      for (int index = 0; index < SIZE; index++) {
        int joined =
            (state[index] & Integer.MIN_VALUE) | (state[(index + 1) % SIZE] & Integer.MAX_VALUE);
        state[index] = state[(index + SHIFT) % SIZE] ^ joined >>> 1 ^ (joined & 1) * 0x9908B0DF;
      }
      position = 0;
    }
    int word = state[position++];
    word ^= word >>> 11;
    word ^= word << 7 & 0x9D2C5680;
    word ^= word << 15 & 0xEFC60000;
    return word ^ word >>> 18;
  }

  BigInteger seed() {
    return seed;
  }

  synchronized MersenneTwister copy() {
    return new MersenneTwister(this);
  }

  boolean isInStepWith(MersenneTwister other) {
    return seed.equals(other.seed)
        && position == other.position
        && Arrays.equals(state, other.state);
  }
}
