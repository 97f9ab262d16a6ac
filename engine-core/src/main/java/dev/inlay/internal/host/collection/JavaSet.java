package dev.inlay.internal.host.collection;

import dev.inlay.internal.library.collection.RubySet;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Facade;
import java.util.Set;

/** A Java set as a Set. */
final class JavaSet extends RubySet implements Facade {
  private final Object subject;

  JavaSet(Evaluation evaluation, Object subject, CollectionAccess access) {
    super(
        evaluation.realm().type(CoreClass.SET),
        new JavaTable(evaluation, subject, access, Set.class));
    this.subject = subject;
    if (members().isFrozen()) {
      freeze();
    }
  }

  @Override
  public Object subject() {
    return subject;
  }
}
