package dev.inlay.internal.library.time;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyHash;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Date's class methods that read a text. Those with an underscore give the parts that they found.
 */
@Builtins(CoreClass.DATE)
final class DateReading {
  private static final long LENGTH_LIMIT = 128;

  private DateReading() {}

  @Builtin(value = "parse", singleton = true)
  static RubyDate parse(
      Evaluation evaluation,
      RubyClass self,
      @Nullable String text,
      @Nullable Boolean addsCentury,
      @Nullable Object reform,
      Keywords keywords) {
    return text == null
        ? RubyDate.allocate(evaluation, self)
        : DateGuessing.read(
                evaluation, limited(evaluation, text, keywords), addsCentury == null || addsCentury)
            .toDate(self, DateCreation.reform(evaluation, reform));
  }

  @Builtin(value = "_parse", singleton = true)
  static RubyHash parseParts(
      Evaluation evaluation,
      RubyClass self,
      String text,
      @Nullable Boolean addsCentury,
      Keywords keywords) {
    return DateGuessing.read(
            evaluation, limited(evaluation, text, keywords), addsCentury == null || addsCentury)
        .toHash();
  }

  @Builtin(value = "strptime", singleton = true)
  static RubyDate strptime(
      Evaluation evaluation,
      RubyClass self,
      @Nullable String text,
      @Nullable String format,
      @Nullable Object reform) {
    if (text == null) {
      return RubyDate.allocate(evaluation, self);
    }
    Fragments found = follow(evaluation, self, text, format);
    if (found == null) {
      throw DateCreation.invalid(evaluation);
    }
    return found.toDate(self, DateCreation.reform(evaluation, reform));
  }

  @Builtin(value = "_strptime", singleton = true)
  static @Nullable RubyHash strptimeParts(
      Evaluation evaluation, RubyClass self, String text, @Nullable String format) {
    Fragments found = follow(evaluation, self, text, format);
    return found == null ? null : found.toHash();
  }

  private static @Nullable Fragments follow(
      Evaluation evaluation, RubyClass type, String text, @Nullable String format) {
    return Strptime.read(
        evaluation,
        text,
        format != null
            ? format
            : type.inherits(evaluation.realm().type(CoreClass.DATE_TIME)) ? "%FT%T%z" : "%F");
  }

  @Builtin(value = "iso8601", singleton = true)
  static RubyDate iso8601(
      Evaluation evaluation,
      RubyClass self,
      @Nullable Object text,
      @Nullable Object reform,
      Keywords keywords) {
    return date(evaluation, self, DateStandard.ISO8601, text, reform, keywords);
  }

  @Builtin(value = "rfc3339", singleton = true)
  static RubyDate rfc3339(
      Evaluation evaluation,
      RubyClass self,
      @Nullable Object text,
      @Nullable Object reform,
      Keywords keywords) {
    return date(evaluation, self, DateStandard.RFC3339, text, reform, keywords);
  }

  @Builtin(value = "xmlschema", singleton = true)
  static RubyDate xmlschema(
      Evaluation evaluation,
      RubyClass self,
      @Nullable Object text,
      @Nullable Object reform,
      Keywords keywords) {
    return date(evaluation, self, DateStandard.XMLSCHEMA, text, reform, keywords);
  }

  @Builtin(
      value = {"rfc2822", "rfc822"},
      singleton = true)
  static RubyDate rfc2822(
      Evaluation evaluation,
      RubyClass self,
      @Nullable Object text,
      @Nullable Object reform,
      Keywords keywords) {
    return date(evaluation, self, DateStandard.RFC2822, text, reform, keywords);
  }

  @Builtin(value = "httpdate", singleton = true)
  static RubyDate http(
      Evaluation evaluation,
      RubyClass self,
      @Nullable Object text,
      @Nullable Object reform,
      Keywords keywords) {
    return date(evaluation, self, DateStandard.HTTP, text, reform, keywords);
  }

  @Builtin(value = "jisx0301", singleton = true)
  static RubyDate japanese(
      Evaluation evaluation,
      RubyClass self,
      @Nullable Object text,
      @Nullable Object reform,
      Keywords keywords) {
    return date(evaluation, self, DateStandard.JISX0301, text, reform, keywords);
  }

  @Builtin(value = "_iso8601", singleton = true)
  static RubyHash iso8601Parts(Evaluation evaluation, Object self, Object text, Keywords keywords) {
    return parts(evaluation, DateStandard.ISO8601, text, keywords).toHash();
  }

  @Builtin(value = "_rfc3339", singleton = true)
  static RubyHash rfc3339Parts(Evaluation evaluation, Object self, Object text, Keywords keywords) {
    return parts(evaluation, DateStandard.RFC3339, text, keywords).toHash();
  }

  @Builtin(value = "_xmlschema", singleton = true)
  static RubyHash xmlschemaParts(
      Evaluation evaluation, Object self, Object text, Keywords keywords) {
    return parts(evaluation, DateStandard.XMLSCHEMA, text, keywords).toHash();
  }

  @Builtin(
      value = {"_rfc2822", "_rfc822"},
      singleton = true)
  static RubyHash rfc2822Parts(Evaluation evaluation, Object self, Object text, Keywords keywords) {
    return parts(evaluation, DateStandard.RFC2822, text, keywords).toHash();
  }

  @Builtin(value = "_httpdate", singleton = true)
  static RubyHash httpParts(Evaluation evaluation, Object self, Object text, Keywords keywords) {
    return parts(evaluation, DateStandard.HTTP, text, keywords).toHash();
  }

  @Builtin(value = "_jisx0301", singleton = true)
  static RubyHash japaneseParts(
      Evaluation evaluation, Object self, Object text, Keywords keywords) {
    return parts(evaluation, DateStandard.JISX0301, text, keywords).toHash();
  }

  private static RubyDate date(
      Evaluation evaluation,
      RubyClass type,
      DateStandard standard,
      @Nullable Object text,
      @Nullable Object reform,
      Keywords keywords) {
    return text == null
        ? RubyDate.allocate(evaluation, type)
        : parts(evaluation, standard, text, keywords)
            .toDate(type, DateCreation.reform(evaluation, reform));
  }

  private static Fragments parts(
      Evaluation evaluation, DateStandard standard, Object text, Keywords keywords) {
    return standard.read(
        evaluation,
        text == Nil.NIL ? "" : limited(evaluation, Coerce.toText(evaluation, text), keywords));
  }

  private static String limited(Evaluation evaluation, String text, Keywords keywords) {
    Object limit = Objects.requireNonNullElse(keywords.get(evaluation, "limit"), LENGTH_LIMIT);
    if (limit != Nil.NIL && text.length() > Coerce.toLong(evaluation, limit)) {
      throw Errors.argument(
          evaluation, "string length (" + text.length() + ") exceeds the limit " + limit);
    }
    return text;
  }
}
