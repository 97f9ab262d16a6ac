package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyObject;
import org.jspecify.annotations.Nullable;

/** What an enumerator made from a block iterates over: its {@code each} runs that block. */
@Builtins(CoreClass.GENERATOR)
final class Generator extends RubyObject {
  /** Produces values, and yields them to the block. */
  interface Body {
    Object run(Evaluation evaluation, Object[] arguments, Proc block);
  }

  private @Nullable Body body;

  private Generator(RubyClass type) {
    super(type);
  }

  static Generator of(Evaluation evaluation, Body body) {
    Generator generator = allocate(evaluation, evaluation.realm().type(CoreClass.GENERATOR));
    generator.body = body;
    return generator;
  }

  /** The body that gives a script's block a yielder. */
  static Body running(Proc script) {
    return (evaluation, arguments, block) ->
        script.apply(evaluation, Arguments.prepend(Yielder.to(evaluation, block), arguments), null);
  }

  @Allocator
  static Generator allocate(Evaluation evaluation, RubyClass type) {
    return evaluation.budget().track(new Generator(type), 48);
  }

  @Builtin("initialize")
  static Generator initialize(Evaluation evaluation, Generator self, Proc block) {
    self.checkMutable(evaluation);
    self.body = running(block);
    return self;
  }

  @Builtin(value = "each", forwards = true)
  static Object each(Evaluation evaluation, Generator self, Object[] arguments, Proc block) {
    if (self.body == null) {
      throw Errors.argument(evaluation, "uninitialized generator");
    }
    return self.body.run(evaluation, arguments, block);
  }
}
