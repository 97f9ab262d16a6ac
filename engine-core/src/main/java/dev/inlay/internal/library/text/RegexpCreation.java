package dev.inlay.internal.library.text;

import dev.inlay.internal.regex.Regex;
import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.BuiltinConstant;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyRegexp;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** Making a Regexp, and its options. */
@Builtins(CoreClass.REGEXP)
final class RegexpCreation {
  private RegexpCreation() {}

  @BuiltinConstant("IGNORECASE")
  static int ignoreCase() {
    return Regex.IGNORE_CASE;
  }

  @BuiltinConstant("EXTENDED")
  static int extended() {
    return Regex.EXTENDED;
  }

  @BuiltinConstant("MULTILINE")
  static int multiline() {
    return Regex.MULTILINE;
  }

  @BuiltinConstant("FIXEDENCODING")
  static int fixedEncoding() {
    return RubyRegexp.FIXED_ENCODING;
  }

  @BuiltinConstant("NOENCODING")
  static int noEncoding() {
    return RubyRegexp.NO_ENCODING;
  }

  @Allocator
  static RubyRegexp allocate(Evaluation evaluation, RubyClass type) {
    return evaluation.budget().track(new RubyRegexp(type), 48);
  }

  @Builtin(value = "compile", singleton = true, forwards = true)
  static Object compile(Evaluation evaluation, RubyClass self, Object[] arguments) {
    RubyObject regexp = self.allocate(evaluation);
    evaluation.apply(regexp, "initialize", arguments, null);
    return regexp;
  }

  @Builtin("initialize")
  static RubyRegexp initialize(
      Evaluation evaluation,
      RubyRegexp self,
      Object source,
      @Nullable Object options,
      Keywords keywords) {
    Object timeout = keywords.allowOnly(evaluation, "timeout").get(evaluation, "timeout");
    self.checkMutable(evaluation);
    if (self.isInitialized()) {
      throw Errors.type(evaluation, "already initialized regexp");
    } else if (source instanceof RubyRegexp original) {
      self.compile(evaluation, original.source(evaluation), original.options());
    } else {
      self.compile(
          evaluation,
          Coerce.toText(evaluation, source),
          options == null ? 0 : optionsOf(evaluation, options));
    }
    if (timeout != null) {
      self.setVariable(evaluation, RubyRegexp.TIMEOUT, seconds(evaluation, timeout));
    }
    return self;
  }

  @Builtin("initialize_copy")
  static RubyRegexp initializeCopy(Evaluation evaluation, RubyRegexp self, Object original) {
    return initialize(evaluation, self, original, null, Keywords.NONE);
  }

  private static int optionsOf(Evaluation evaluation, Object options) {
    if (options instanceof Long bits) {
      return bits.intValue();
    } else if (!(options instanceof RubyString flags)) {
      return Values.isTruthy(options) ? Regex.IGNORE_CASE : 0;
    } else if (!flags.read(evaluation).chars().allMatch(flag -> "imx".indexOf(flag) >= 0)) {
      throw Errors.argument(evaluation, "unknown regexp option: " + flags.text());
    } else {
      return RubyRegexp.optionsOf(flags.text());
    }
  }

  @Builtin(value = "try_convert", singleton = true)
  static @Nullable RubyRegexp tryConvert(Evaluation evaluation, Object self, Object value) {
    return Coerce.tryConvert(evaluation, value, RubyRegexp.class, "Regexp", "to_regexp");
  }

  @Builtin(
      value = {"escape", "quote"},
      singleton = true)
  static String quote(Evaluation evaluation, Object self, Object text) {
    return RubyRegexp.quote(evaluation, Regexps.operand(evaluation, text).text());
  }

  @Builtin(value = "union", singleton = true)
  static RubyRegexp union(Evaluation evaluation, Object self, Object[] arguments) {
    RubyArray listed = arguments.length == 1 ? Coerce.tryArray(evaluation, arguments[0]) : null;
    Object[] patterns = listed == null ? arguments : listed.toArray(evaluation);
    TextBuilder source = new TextBuilder(evaluation).add(patterns.length == 0 ? "(?!)" : "");
    for (int index = 0; index < patterns.length; index++) {
      RubyRegexp regexp = tryConvert(evaluation, self, patterns[index]);
      if (regexp != null && patterns.length == 1) {
        return regexp;
      }
      source
          .add(index == 0 ? "" : "|")
          .add(
              regexp == null
                  ? quote(evaluation, self, patterns[index])
                  : RegexpText.embeddable(evaluation, regexp));
    }
    return RubyRegexp.of(evaluation, source.toString(), 0);
  }

  @Builtin(value = "linear_time?", singleton = true)
  static boolean isLinear(
      Evaluation evaluation,
      Object self,
      Object source,
      @Nullable Object options,
      Keywords keywords) {
    return initialize(
            evaluation,
            allocate(evaluation, evaluation.realm().type(CoreClass.REGEXP)),
            source,
            options,
            keywords)
        .isLinear(evaluation);
  }

  @Builtin("timeout")
  static @Nullable Object timeout(RubyRegexp self) {
    return self.variable(RubyRegexp.TIMEOUT);
  }

  @Builtin(value = "timeout", singleton = true)
  static @Nullable Object defaultTimeout(Evaluation evaluation, Object self) {
    return evaluation.realm().type(CoreClass.REGEXP).variable(RubyRegexp.TIMEOUT);
  }

  @Builtin(value = "timeout=", singleton = true)
  static void setDefaultTimeout(Evaluation evaluation, Object self, Object timeout) {
    RubyClass type = evaluation.realm().type(CoreClass.REGEXP);
    type.checkOpen(evaluation);
    type.setVariable(evaluation, RubyRegexp.TIMEOUT, seconds(evaluation, timeout));
  }

  private static Object seconds(Evaluation evaluation, Object timeout) {
    if (timeout == Nil.NIL) {
      return timeout;
    }
    double seconds = Coerce.toDouble(evaluation, timeout);
    if (seconds <= 0) {
      throw Errors.argument(evaluation, "invalid timeout: " + Values.display(evaluation, timeout));
    }
    return seconds;
  }
}
