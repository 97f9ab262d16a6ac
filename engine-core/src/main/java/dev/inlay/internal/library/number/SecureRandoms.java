package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** SecureRandom, on the JDK's. */
@Builtins(CoreClass.SECURE_RANDOM)
final class SecureRandoms {
  private static final RandomSource SOURCE = new SecureRandom()::nextInt;
  private static final String ALPHANUMERIC =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

  private SecureRandoms() {}

  private static long lengthOf(Evaluation evaluation, @Nullable Object count) {
    return count == null || count == Nil.NIL ? 16 : Coerce.toLong(evaluation, count);
  }

  private static byte[] draw(Evaluation evaluation, @Nullable Object count) {
    return SOURCE.nextBytes(evaluation, lengthOf(evaluation, count));
  }

  @Builtin(
      value = {"random_bytes", "bytes", "gen_random"},
      singleton = true)
  static String bytes(Evaluation evaluation, Object self, @Nullable Object count) {
    return SOURCE.nextByteText(evaluation, lengthOf(evaluation, count));
  }

  @Builtin(value = "hex", singleton = true)
  static String hex(Evaluation evaluation, Object self, @Nullable Object count) {
    return HexFormat.of().formatHex(draw(evaluation, count));
  }

  @Builtin(value = "base64", singleton = true)
  static String base64(Evaluation evaluation, Object self, @Nullable Object count) {
    return Base64.getEncoder().encodeToString(draw(evaluation, count));
  }

  @Builtin(value = "urlsafe_base64", singleton = true)
  static String urlSafeBase64(
      Evaluation evaluation, Object self, @Nullable Object count, @Nullable Boolean padding) {
    Base64.Encoder encoder = Base64.getUrlEncoder();
    return (Objects.equals(padding, true) ? encoder : encoder.withoutPadding())
        .encodeToString(draw(evaluation, count));
  }

  @Builtin(
      value = {"uuid", "uuid_v4"},
      singleton = true)
  static String uuid(Object self) {
    return UUID.randomUUID().toString();
  }

  @Builtin(value = "uuid_v7", singleton = true)
  static String timeOrderedUuid(Object self) {
    long high = System.currentTimeMillis() << 16 | 0x7000 | (SOURCE.nextWord() & 0xFFF);
    return new UUID(high, UUID.randomUUID().getLeastSignificantBits()).toString();
  }

  @Builtin(value = "alphanumeric", singleton = true)
  static String alphanumeric(
      Evaluation evaluation, Object self, @Nullable Object count, Keywords keywords) {
    Object given = keywords.allowOnly(evaluation, "chars").get(evaluation, "chars");
    RubyArray choices =
        Coerce.toArray(
            evaluation,
            given != null
                ? given
                : evaluation.call(RubyString.of(evaluation, ALPHANUMERIC), "chars"));
    RubyString text = RubyString.of(evaluation, "");
    for (long left = lengthOf(evaluation, count); left > 0; left--) {
      evaluation.budget().step();
      text.append(
          evaluation,
          Values.display(
              evaluation,
              choices.get((Long) SOURCE.rand(evaluation, Values.integer(choices.size())))));
    }
    return text.text();
  }

  @Builtin(value = "random_number", singleton = true)
  static Object randomNumber(Evaluation evaluation, Object self, @Nullable Object limit) {
    return SOURCE.randomNumber(evaluation, limit);
  }

  @Builtin(value = "rand", singleton = true)
  static Object rand(Evaluation evaluation, Object self, @Nullable Object limit) {
    return SOURCE.rand(evaluation, limit);
  }
}
