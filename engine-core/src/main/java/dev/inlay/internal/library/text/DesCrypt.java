package dev.inlay.internal.library.text;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Unix's traditional password hash: DES, as FIPS 46-3 gives it, run 25 times over a block of zeros
 * with the password as the key. The salt swaps bits of each round's expansion, which is why the
 * JDK's cipher cannot do it.
 */
final class DesCrypt {
  private static final String ALPHABET =
      "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

  // Permutations name the source of each bit, counting from 1 at the most significant.
  private static final byte[] KEY_CHOICE = {
    57, 49, 41, 33, 25, 17, 9, 1, 58, 50, 42, 34, 26, 18, 10, 2, 59, 51, 43, 35, 27, 19, 11, 3, 60,
    52, 44, 36, 63, 55, 47, 39, 31, 23, 15, 7, 62, 54, 46, 38, 30, 22, 14, 6, 61, 53, 45, 37, 29,
    21, 13, 5, 28, 20, 12, 4
  };
  private static final byte[] ROUND_KEY_CHOICE = {
    14, 17, 11, 24, 1, 5, 3, 28, 15, 6, 21, 10, 23, 19, 12, 4, 26, 8, 16, 7, 27, 20, 13, 2, 41, 52,
    31, 37, 47, 55, 30, 40, 51, 45, 33, 48, 44, 49, 39, 56, 34, 53, 46, 42, 50, 36, 29, 32
  };
  private static final byte[] ROUND_PERMUTATION = {
    16, 7, 20, 21, 29, 12, 28, 17, 1, 15, 23, 26, 5, 18, 31, 10, 2, 8, 24, 14, 32, 27, 3, 9, 19, 13,
    30, 6, 22, 11, 4, 25
  };
  private static final byte[] FINAL_PERMUTATION = {
    40, 8, 48, 16, 56, 24, 64, 32, 39, 7, 47, 15, 55, 23, 63, 31, 38, 6, 46, 14, 54, 22, 62, 30, 37,
    5, 45, 13, 53, 21, 61, 29, 36, 4, 44, 12, 52, 20, 60, 28, 35, 3, 43, 11, 51, 19, 59, 27, 34, 2,
    42, 10, 50, 18, 58, 26, 33, 1, 41, 9, 49, 17, 57, 25
  };

  /** Each box is four rows of sixteen hexadecimal digits. */
  private static final String[] BOXES = {
    "E4D12FB83A6C59070F74E2D1A6CB953841E8D62BFC973A50FC8249175B3EA06D",
    "F18E6B34972DC05A3D47F28EC01A69B50E7BA4D158C6932FD8A13F42B67C05E9",
    "A09E63F51DC7B428D709346A285ECBF1D6498F30B12C5AE71AD069874FE3B52C",
    "7DE3069A1285BC4FD8B56F03472C1AE9A690CB7DF13E52843F06A1D8945BC72E",
    "2C417AB6853FD0E9EB2C47D150FA3986421BAD78F9C5630EB8C71E2D6F09A453",
    "C1AF92680D34E75BAF427C9561DE0B389EF528C3704A1DB6432C95FABE17608D",
    "4B2EF08D3C975A61D0B7491AE35C2F8614BDC37EAF6805926BD814A7950FE23C",
    "D2846FB1A93E50C71FD8A374C56B0E927B419CE206ADF35821E74A8DFC90356B"
  };

  private DesCrypt() {}

  static boolean isSalt(String text) {
    return ALPHABET.indexOf(text.charAt(0)) >= 0 && ALPHABET.indexOf(text.charAt(1)) >= 0;
  }

  static String hash(byte[] password, String salt) {
    long[] keys = roundKeys(ByteBuffer.wrap(Arrays.copyOf(password, 8)).getLong() << 1);
    int swaps =
        Integer.reverse(ALPHABET.indexOf(salt.charAt(0)) | ALPHABET.indexOf(salt.charAt(1)) << 6)
            >>> 8;
    // The first permutation of zeros is zeros, and between runs it undoes the final one.
    long block = 0;
    for (int run = 0; run < 25; run++) {
      for (long key : keys) {
        block = block << 32 | (block >>> 32 ^ mix((int) block, key, swaps));
      }
      block = Long.rotateLeft(block, 32);
    }
    StringBuilder hash = new StringBuilder(salt.substring(0, 2));
    for (long rest = permute(block, 64, FINAL_PERMUTATION); hash.length() < 13; rest <<= 6) {
      hash.append(ALPHABET.charAt((int) (rest >>> 58)));
    }
    return hash.toString();
  }

  private static long[] roundKeys(long key) {
    long tops = 1L << 55 | 1L << 27;
    long halves = permute(key, 64, KEY_CHOICE);
    long[] keys = new long[16];
    for (int round = 0; round < keys.length; round++) {
      for (int turns = round < 2 || round == 8 || round == 15 ? 1 : 2; turns > 0; turns--) {
        halves = (halves & ~tops) << 1 | (halves & tops) >>> 27;
      }
      keys[round] = permute(halves, 56, ROUND_KEY_CHOICE);
    }
    return keys;
  }

  private static long mix(int half, long key, int swaps) {
    long expanded = 0;
    for (int box = 0; box < BOXES.length; box++) {
      expanded = expanded << 6 | (Integer.rotateLeft(half, 4 * box + 5) & 63);
    }
    long swapped = (expanded >>> 24 ^ expanded) & swaps;
    expanded ^= swapped << 24 ^ swapped ^ key;
    long substituted = 0;
    for (int box = 0; box < BOXES.length; box++) {
      int bits = (int) (expanded >>> (42 - 6 * box)) & 63;
      int cell = (bits & 32) | (bits & 1) << 4 | (bits >> 1 & 15);
      substituted = substituted << 4 | Character.digit(BOXES[box].charAt(cell), 16);
    }
    return permute(substituted, 32, ROUND_PERMUTATION);
  }

  private static long permute(long bits, int width, byte[] sources) {
    long result = 0;
    for (byte source : sources) {
      result = result << 1 | (bits >>> (width - source) & 1);
    }
    return result;
  }
}
