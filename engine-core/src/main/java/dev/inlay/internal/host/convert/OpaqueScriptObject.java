package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.CallbackContext;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** Stands in Java for a script object that has no Java counterpart, or may not leave as it. */
final class OpaqueScriptObject implements ScriptObjectWrapper {
  private final CallbackContext context;
  private final Object subject;

  OpaqueScriptObject(Evaluation evaluation, Object subject) {
    this.context = new CallbackContext(evaluation);
    this.subject = subject;
  }

  @Override
  public @Nullable Object subjectIn(Realm realm) {
    return context.leadsTo(realm) ? subject : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OpaqueScriptObject handle && handle.subject == subject;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(subject);
  }

  /** The object's {@code to_s}. */
  @Override
  public String toString() {
    return String.valueOf(
        context.<String>enter(
            evaluation ->
                Dispatch.find(evaluation, Route.PROTOCOL, subject, "to_s") == null
                    ? Values.defaultText(evaluation.realm(), subject)
                    : Values.display(evaluation, subject)));
  }
}
