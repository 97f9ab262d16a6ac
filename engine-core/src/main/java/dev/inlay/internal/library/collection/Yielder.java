package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyObject;
import org.jspecify.annotations.Nullable;

/** What a generator's block hands its values to. */
@Builtins(CoreClass.YIELDER)
final class Yielder extends RubyObject {
  private @Nullable Proc block;

  private Yielder(RubyClass type) {
    super(type);
  }

  static Yielder to(Evaluation evaluation, Proc block) {
    return initialize(
        evaluation, allocate(evaluation, evaluation.realm().type(CoreClass.YIELDER)), block);
  }

  @Allocator
  static Yielder allocate(Evaluation evaluation, RubyClass type) {
    return evaluation.budget().track(new Yielder(type), 40);
  }

  @Builtin("initialize")
  static Yielder initialize(Evaluation evaluation, Yielder self, Proc block) {
    self.checkMutable(evaluation);
    self.block = block;
    return self;
  }

  @Builtin(value = "yield", forwards = true)
  static Object yieldValues(Evaluation evaluation, Yielder self, Object[] values) {
    return Blocks.required(evaluation, self.block, "uninitialized yielder")
        .apply(evaluation, values, null);
  }

  @Builtin("<<")
  static Yielder push(Evaluation evaluation, Yielder self, Object value) {
    Blocks.required(evaluation, self.block, "uninitialized yielder").call(evaluation, value);
    return self;
  }

  @Builtin("to_proc")
  static Proc toProc(Evaluation evaluation, Yielder self) {
    return Proc.lambda(evaluation, -1, (later, values, block) -> yieldValues(later, self, values));
  }
}
