package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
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
public final class Attempt {
  private final Object subject;

  /** Whether the error gives a reason, as it does for a lone pattern. */
  private final boolean explains;

  /** The subject's {@code deconstruct}, which is asked once for all clauses. */
  private @Nullable RubyArray deconstructed;

  private boolean asked;
  private String reason = "";
  private Object[] shown = Arguments.NONE;
  private @Nullable RubyHash lacksKey;

  Attempt(Object subject, boolean explains) {
    this.subject = subject;
    this.explains = explains;
  }

  /** Notes a reason, in which each {@code %s} shows a value, and gives false. */
  boolean fail(String why, Object... values) {
    if (explains) {
      reason = why;
      shown = values;
      lacksKey = null;
    }
    return false;
  }

  public boolean failToEqual(Object test, Object value) {
    return explains && fail("%s === %s does not return true", test, value);
  }

  public boolean failAtGuard() {
    return explains && fail("guard clause does not return true");
  }

  public boolean failForKey(RubyHash hash, Symbol key) {
    fail("key not found: %s", key);
    lacksKey = hash;
    return false;
  }

  /** The value's elements; null, with the reason noted, if it has none. */
  @Nullable RubyArray elementsOf(
      Evaluation evaluation, Deconstruction<RubyArray> deconstruction, Object value) {
    if (value == subject && asked) {
      return deconstructed;
    }
    RubyArray elements =
        deconstruction.givesItself(evaluation, value)
            ? (RubyArray) value
            : Coerce.insteadOfCopy(evaluation, value, "deconstruct") instanceof RubyArray list
                    && list != value
                ? list
                : deconstruction.ask(evaluation, this, value, Arguments.NONE);
    if (value == subject) {
      deconstructed = elements;
      asked = true;
    }
    return elements;
  }

  RubyError error(Evaluation evaluation) {
    String message = Values.inspect(evaluation, subject);
    if (!explains) {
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
