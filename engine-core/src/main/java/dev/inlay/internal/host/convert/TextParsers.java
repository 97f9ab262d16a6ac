package dev.inlay.internal.host.convert;

import com.google.common.base.Ascii;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.UUID;

/** The JDK's values that are written as text. Each is read strictly, where the JDK would guess. */
final class TextParsers {
  private static final int MAX_SHOWN = 80;

  private TextParsers() {}

  static boolean covers(Class<?> type) {
    return type == UUID.class
        || type == Currency.class
        || type == Locale.class
        || type == ZoneId.class
        || type == ZoneOffset.class
        || type == URI.class;
  }

  /** The value that a String or a Symbol stands for. */
  static Object parse(Evaluation evaluation, Object value, Class<?> type) {
    String text = String.valueOf(ToJava.natural(evaluation, value));
    evaluation.budget().work(text.length() >> 2);
    String cause;
    try {
      return read(text, type);
    } catch (URISyntaxException malformed) {
      cause = malformed.getReason() + " at index " + malformed.getIndex();
    } catch (IllegalArgumentException | DateTimeException | IllformedLocaleException malformed) {
      cause = String.valueOf(malformed.getMessage());
    }
    throw Errors.argument(
        evaluation,
        "invalid "
            + type.getSimpleName()
            + " \""
            + Ascii.truncate(text, MAX_SHOWN, "...")
            + "\": "
            + Ascii.truncate(cause, 2 * MAX_SHOWN, "..."));
  }

  private static Object read(String text, Class<?> type) throws URISyntaxException {
    if (type == UUID.class) {
      require(
          text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"),
          "it needs hexadecimal digits in groups of 8-4-4-4-12");
      return UUID.fromString(text);
    } else if (type == Currency.class) {
      return currency(text);
    } else if (type == Locale.class) {
      // The JDK takes any word of up to eight letters for a language, such as "german".
      require(
          text.matches("(?s)[a-zA-Z]{2,3}([-_].*)?"),
          "it needs a language tag such as de or de-CH");
      return new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
    } else if (type == URI.class) {
      return new URI(text);
    }
    return type == ZoneOffset.class ? ZoneOffset.of(text) : ZoneId.of(text);
  }

  private static Currency currency(String code) {
    String needed = "it needs an ISO 4217 code such as EUR";
    require(code.matches("[A-Z]{3}"), needed);
    try {
      return Currency.getInstance(code);
    } catch (IllegalArgumentException unexplained) {
      throw new IllegalArgumentException(needed, unexplained);
    }
  }

  private static void require(boolean holds, String needed) {
    if (!holds) {
      throw new IllegalArgumentException(needed);
    }
  }
}
