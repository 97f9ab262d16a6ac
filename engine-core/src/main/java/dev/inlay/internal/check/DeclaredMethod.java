package dev.inlay.internal.check;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Place;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.internal.syntax.Parameters;
import org.jspecify.annotations.Nullable;

/** A method that the checked source defines. It stands in a method table, and never runs. */
final class DeclaredMethod extends RubyMethod {
  private final Parameters parameters;
  private final Place place;

  DeclaredMethod(Visibility visibility, Parameters parameters, Place place) {
    super(visibility);
    this.parameters = parameters;
    this.place = place;
  }

  @Override
  public Object apply(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    throw new IllegalStateException("the checker runs nothing");
  }

  @Override
  public Parameters parameters() {
    return parameters;
  }

  @Override
  public Place place() {
    return place;
  }

  @Override
  public Object body() {
    return place;
  }
}
