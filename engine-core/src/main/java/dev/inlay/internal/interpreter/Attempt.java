package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One value being matched against patterns, and why the last of them failed. */
final class Attempt {
  final Frame frame;
  final Evaluation evaluation;
  final Object subject;

  /** The subject's {@code deconstruct}, which is asked once for all clauses. */
  private @Nullable RubyArray deconstructed;

  private boolean asked;

  private String reason = "";
  private Object[] shown = Arguments.NONE;
  private @Nullable RubyHash lacksKey;

  Attempt(Frame frame, Object subject) {
    this.frame = frame;
    this.evaluation = frame.evaluation;
    this.subject = subject;
  }

  /** Notes a reason, in which each {@code %s} shows a value, and gives false. */
  boolean fail(String why, Object... values) {
    reason = why;
    shown = values;
    lacksKey = null;
    return false;
  }

  boolean failForKey(RubyHash hash, Symbol key) {
    fail("key not found: %s", key);
    lacksKey = hash;
    return false;
  }

  /** The value's elements; null, with the reason noted, if it has none. */
  @Nullable RubyArray elementsOf(Object value) {
    if (value == subject && asked) {
      return deconstructed;
    }
    RubyArray elements = take(value, "deconstruct", Arguments.NONE, RubyArray.class, "Array");
    if (value == subject) {
      deconstructed = elements;
      asked = true;
    }
    return elements;
  }

  /** The value's keys and values; null, with the reason noted, if it has none. */
  @Nullable RubyHash entriesOf(Object value, Object wantedKeys) {
    return take(value, "deconstruct_keys", new Object[] {wantedKeys}, RubyHash.class, "Hash");
  }

  private <T> @Nullable T take(
      Object value, String method, Object[] arguments, Class<T> type, String typeName) {
    if (!Dispatch.respondsTo(evaluation, value, method, false)) {
      fail("%s does not respond to #" + method, value);
      return null;
    }
    Object parts = evaluation.apply(value, method, arguments, null);
    if (!type.isInstance(parts)) {
      throw Errors.type(evaluation, method + " must return " + typeName);
    }
    return type.cast(parts);
  }

  RubyError error(boolean withReason) {
    String message = Values.inspect(evaluation, subject);
    if (!withReason) {
      return Errors.of(evaluation, CoreClass.NO_MATCHING_PATTERN_ERROR, message);
    }
    message +=
        ": "
            + reason.formatted(
                Arrays.stream(shown).map(value -> Values.inspect(evaluation, value)).toArray());
    if (lacksKey == null) {
      return Errors.of(evaluation, CoreClass.NO_MATCHING_PATTERN_ERROR, message);
    }
    return Errors.create(evaluation, CoreClass.NO_MATCHING_PATTERN_KEY_ERROR, message)
        .with(evaluation, "key", shown[0])
        .with(evaluation, "matchee", lacksKey)
        .raised(evaluation);
  }
}
