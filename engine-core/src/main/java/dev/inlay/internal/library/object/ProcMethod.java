package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Place;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.internal.syntax.Parameters;
import org.jspecify.annotations.Nullable;

/** A method made by {@code define_method}. */
final class ProcMethod extends RubyMethod {
  private final Proc proc;

  ProcMethod(Proc proc, Visibility visibility) {
    super(visibility);
    this.proc = proc;
  }

  @Override
  public Object apply(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    return proc.applyAsMethod(evaluation, this, self, arguments, block);
  }

  @Override
  public Parameters parameters() {
    return proc.parameters();
  }

  @Override
  public @Nullable Place place() {
    return proc.place();
  }

  @Override
  public Object body() {
    return proc.body();
  }
}
