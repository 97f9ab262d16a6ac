package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Definitions;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Place;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.internal.syntax.Definition;
import dev.inlay.internal.syntax.Parameters;
import org.jspecify.annotations.Nullable;

/** {@code def}. Its body is translated at the first call, since many methods never have one. */
final class MethodDefinition extends Node {
  private final Definition.Def def;
  private final Translator outer;
  private final @Nullable Node singleton;

  /**
   * What a modifier in Crystal's sense asks for: a class method's visibility, or privacy to the
   * source.
   */
  private final @Nullable Visibility modifier;

  private @Nullable Code code;

  private MethodDefinition(
      Translator translator, Definition.Def def, @Nullable Visibility modifier) {
    this.def = def;
    this.outer = translator;
    this.singleton = def.singleton() == null ? null : translator.value(def.singleton());
    this.modifier = modifier;
  }

  static Node of(Translator translator, Definition.Def def, @Nullable Visibility modifier) {
    return new MethodDefinition(translator, def, modifier);
  }

  /** Two threads may both translate. Either result serves, and its final fields publish it. */
  Code code() {
    Code known = code;
    if (known == null) {
      known =
          outer
              .separate(Scope.Kind.METHOD, def.parameters(), def.locals(), def.name())
              .code(def.position(), def.body());
      code = known;
    }
    return known;
  }

  Parameters parameters() {
    return def.parameters();
  }

  Place place() {
    return new Place(outer.scope.unit, def.position());
  }

  @Override
  Object run(Frame frame) {
    Evaluation evaluation = frame.evaluation;
    Object instance = singleton == null ? null : singleton.run(frame);
    frame.position = def.position();
    if (instance != null) {
      RubyClass owner = evaluation.realm().singletonClassOf(evaluation, instance);
      Definitions.define(
          evaluation, owner, def.name(), new ScriptMethod(this, frame.scope, Visibility.PUBLIC));
      if (modifier != null) {
        Definitions.setClassMethodVisibility(evaluation, owner, def.name(), modifier);
      }
    } else if (modifier != null) {
      Definitions.definePrivateTo(
          evaluation, frame.unit(), def.name(), new ScriptMethod(this, frame.scope, modifier));
    } else {
      RubyModule owner = frame.scope.definee(evaluation);
      Section section = frame.section();
      section.define(
          evaluation,
          owner,
          def.name(),
          new ScriptMethod(
              this,
              frame.scope,
              Definitions.visibilityFor(owner, def.name(), section.visibility())));
    }
    return Symbol.of(def.name());
  }
}
