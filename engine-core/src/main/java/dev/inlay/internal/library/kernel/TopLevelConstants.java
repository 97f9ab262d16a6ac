package dev.inlay.internal.library.kernel;

import dev.inlay.internal.runtime.BuiltinConstant;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyObject;

/** The built-in constants of {@code Object} that are not classes. */
@Builtins(CoreClass.OBJECT)
final class TopLevelConstants {
  private TopLevelConstants() {}

  @BuiltinConstant("STDOUT")
  static RubyObject standardOutput(Evaluation evaluation) {
    return new Streams.Standard(evaluation, false);
  }

  @BuiltinConstant("STDERR")
  static RubyObject standardError(Evaluation evaluation) {
    return new Streams.Standard(evaluation, true);
  }
}
