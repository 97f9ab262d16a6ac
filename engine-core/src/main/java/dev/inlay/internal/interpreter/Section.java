package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Definitions;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Visibility;

/** The part of a class body that a definition stands in. */
public enum Section {
  PUBLIC(Visibility.PUBLIC),
  PROTECTED(Visibility.PROTECTED),
  PRIVATE(Visibility.PRIVATE),
  MODULE_FUNCTION(Visibility.PRIVATE);

  private final Visibility visibility;

  Section(Visibility visibility) {
    this.visibility = visibility;
  }

  public Visibility visibility() {
    return visibility;
  }

  /**
   * Defines a method made with this section's visibility, and its twin if it is a module function.
   */
  public void define(Evaluation evaluation, RubyModule owner, String name, RubyMethod method) {
    install(evaluation, method.ownedBy(owner, name));
  }

  /** The same for a method that already names its owner. */
  public void install(Evaluation evaluation, RubyMethod method) {
    Definitions.install(evaluation, method);
    if (this == MODULE_FUNCTION) {
      Definitions.install(
          evaluation,
          method.movedTo(
              method.owner().singletonClass(evaluation), method.name(), Visibility.PUBLIC));
    }
  }
}
