package dev.inlay.internal.host;

import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** Stands in Java for a script object that has no Java counterpart, or may not leave as it. */
final class Handle implements Envoy {
  private final Gateway gateway;
  private final Object subject;

  Handle(Evaluation evaluation, Object subject) {
    this.gateway = new Gateway(evaluation);
    this.subject = subject;
  }

  @Override
  public @Nullable Object subjectIn(Realm realm) {
    return gateway.leadsTo(realm) ? subject : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Handle handle && handle.subject == subject;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(subject);
  }

  /** The object's {@code to_s}. */
  @Override
  public String toString() {
    return String.valueOf(
        gateway.<String>enter(
            evaluation ->
                Dispatch.find(evaluation, Route.PROTOCOL, subject, "to_s") == null
                    ? Values.defaultText(evaluation.realm(), subject)
                    : Values.display(evaluation, subject)));
  }
}
