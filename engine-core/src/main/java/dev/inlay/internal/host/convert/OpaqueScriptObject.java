package dev.inlay.internal.host.convert;

import dev.inlay.error.StoppedException;
import dev.inlay.internal.host.CallbackContext;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** Stands in Java for a script object that has no Java counterpart, or may not leave as it. */
sealed class OpaqueScriptObject implements ScriptObjectWrapper permits IterableView, IteratorView {
  final CallbackContext context;
  final Object subject;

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

  /** The object's {@code to_s}, or {@code #<Class>} if that is script code that cannot run. */
  @Override
  public String toString() {
    Realm realm = context.interop().realm();
    try {
      return String.valueOf(
          context.<String>read(
              evaluation ->
                  Dispatch.find(evaluation, Route.PROTOCOL, subject, "to_s") == null
                      ? Values.defaultText(realm, subject)
                      : Values.display(evaluation, subject)));
    } catch (StoppedException stopped) {
      if (!realm.isClosed() || stopped.limit().isPresent()) {
        throw stopped;
      }
      return Values.defaultText(realm, subject);
    }
  }
}
