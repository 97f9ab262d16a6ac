package dev.inlay.internal.library.kernel;

import dev.inlay.internal.interpreter.RubyBinding;
import dev.inlay.internal.interpreter.Script;
import dev.inlay.internal.runtime.BuiltinConstant;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;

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

  @BuiltinConstant("RUBY_VERSION")
  static RubyString version(Evaluation evaluation) {
    return RubyString.frozen(evaluation, "3.4.0");
  }

  @BuiltinConstant("RUBY_ENGINE")
  static RubyString engine(Evaluation evaluation) {
    return RubyString.frozen(evaluation, "inlay");
  }

  @BuiltinConstant("RUBY_PLATFORM")
  static RubyString platform(Evaluation evaluation) {
    return RubyString.frozen(evaluation, "java");
  }

  @BuiltinConstant("TOPLEVEL_BINDING")
  static RubyBinding topLevel(Evaluation evaluation) {
    return RubyBinding.of(evaluation, Script.emptyFrame(evaluation));
  }
}
