package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyException;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.SealRules;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** What particular kinds of exception tell beyond their message. */
final class ExceptionDetails {
  private ExceptionDetails() {}

  private static void take(
      Evaluation evaluation,
      RubyException self,
      @Nullable Object message,
      Keywords keywords,
      String... details) {
    self.setMessage(Nil.ifNull(message));
    keywords.allowOnly(evaluation, details);
    for (String detail : details) {
      Object value = keywords.get(evaluation, detail);
      if (value != null) {
        self.setVariable(evaluation, detail, value);
      }
    }
  }

  private static Object required(Evaluation evaluation, RubyException self, String detail) {
    Object value = self.variable(detail);
    if (value == null) {
      throw Errors.argument(evaluation, "no " + detail + " is available");
    }
    return value;
  }

  @Builtin(
      value = "initialize",
      on = {CoreClass.NAME_ERROR})
  static void initializeName(
      Evaluation evaluation,
      RubyException self,
      @Nullable Object message,
      @Nullable Object name,
      Keywords keywords) {
    take(
        evaluation, self.with(evaluation, "name", Nil.ifNull(name)), message, keywords, "receiver");
  }

  @Builtin(value = "initialize", on = CoreClass.NO_METHOD_ERROR)
  static void initializeNoMethod(
      Evaluation evaluation,
      RubyException self,
      @Nullable Object message,
      @Nullable Object name,
      @Nullable Object arguments,
      @Nullable Object privateCall,
      Keywords keywords) {
    initializeName(
        evaluation, self.with(evaluation, "args", Nil.ifNull(arguments)), message, name, keywords);
  }

  @Builtin(value = "initialize", on = CoreClass.KEY_ERROR)
  static void initializeKey(
      Evaluation evaluation, RubyException self, @Nullable Object message, Keywords keywords) {
    take(evaluation, self, message, keywords, "receiver", "key");
  }

  @Builtin(value = "initialize", on = CoreClass.FROZEN_ERROR)
  static void initializeFrozen(
      Evaluation evaluation, RubyException self, @Nullable Object message, Keywords keywords) {
    take(evaluation, self, message, keywords, "receiver");
  }

  @Builtin(value = "initialize", on = CoreClass.NO_MATCHING_PATTERN_KEY_ERROR)
  static void initializePatternKey(
      Evaluation evaluation, RubyException self, @Nullable Object message, Keywords keywords) {
    take(evaluation, self, message, keywords, "key", "matchee");
  }

  @Builtin(value = "initialize", on = CoreClass.SYNTAX_ERROR)
  static void initializeSyntax(
      Evaluation evaluation, RubyException self, @Nullable Object message) {
    self.setMessage(message != null ? message : RubyString.of(evaluation, "compile error"));
  }

  @Builtin(value = "initialize", on = CoreClass.SYSTEM_EXIT)
  static void initializeExit(
      Evaluation evaluation, RubyException self, @Nullable Object first, @Nullable Object second) {
    Object status =
        first instanceof Boolean success
            ? Values.integer(success ? 0 : 1)
            : first instanceof Long ? first : null;
    self.with(evaluation, "status", status == null ? 0L : status)
        .setMessage(Nil.ifNull(status == null ? first : second));
  }

  @Builtin(
      value = "receiver",
      on = {CoreClass.NAME_ERROR, CoreClass.KEY_ERROR, CoreClass.FROZEN_ERROR})
  static Object receiver(Evaluation evaluation, RubyException self) {
    SealRules.checkCulprit(evaluation, self);
    return required(evaluation, self, "receiver");
  }

  @Builtin(
      value = "key",
      on = {CoreClass.KEY_ERROR, CoreClass.NO_MATCHING_PATTERN_KEY_ERROR})
  static Object key(Evaluation evaluation, RubyException self) {
    return required(evaluation, self, "key");
  }

  @Builtin(value = "matchee", on = CoreClass.NO_MATCHING_PATTERN_KEY_ERROR)
  static Object matchee(Evaluation evaluation, RubyException self) {
    SealRules.checkCulprit(evaluation, self);
    return required(evaluation, self, "matchee");
  }

  @Builtin(value = "name", on = CoreClass.NAME_ERROR)
  static @Nullable Object name(RubyException self) {
    return self.variable("name");
  }

  @Builtin(value = "args", on = CoreClass.NO_METHOD_ERROR)
  static @Nullable Object arguments(RubyException self) {
    return self.variable("args");
  }

  @Builtin(value = "result", on = CoreClass.STOP_ITERATION)
  static @Nullable Object result(RubyException self) {
    return self.variable("result");
  }

  @Builtin(value = "reason", on = CoreClass.LOCAL_JUMP_ERROR)
  static @Nullable Object reason(RubyException self) {
    return self.variable("reason");
  }

  @Builtin(value = "exit_value", on = CoreClass.LOCAL_JUMP_ERROR)
  static @Nullable Object exitValue(RubyException self) {
    return self.variable("exit_value");
  }

  @Builtin(value = "tag", on = CoreClass.UNCAUGHT_THROW_ERROR)
  static @Nullable Object tag(RubyException self) {
    return self.variable("tag");
  }

  @Builtin(value = "value", on = CoreClass.UNCAUGHT_THROW_ERROR)
  static @Nullable Object value(RubyException self) {
    return self.variable("value");
  }

  @Builtin(
      value = "path",
      on = {CoreClass.LOAD_ERROR, CoreClass.SYNTAX_ERROR})
  static @Nullable Object path(RubyException self) {
    return self.variable("path");
  }

  @Builtin(value = "status", on = CoreClass.SYSTEM_EXIT)
  static @Nullable Object status(RubyException self) {
    return self.variable("status");
  }

  @Builtin(value = "success?", on = CoreClass.SYSTEM_EXIT)
  static boolean isSuccess(RubyException self) {
    return !(status(self) instanceof Long status) || status == 0;
  }
}
