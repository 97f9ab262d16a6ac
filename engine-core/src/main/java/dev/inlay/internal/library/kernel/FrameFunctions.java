package dev.inlay.internal.library.kernel;

import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Globals;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Symbol;
import org.jspecify.annotations.Nullable;

/** What code can ask about itself and about the engine. */
@Builtins(CoreClass.KERNEL)
final class FrameFunctions {
  private FrameFunctions() {}

  @Builtin(value = "block_given?", function = true)
  static boolean hasBlock(Evaluation evaluation, Object self) {
    return Frame.callerOf(evaluation).block() != null;
  }

  @Builtin(value = "__method__", function = true)
  static @Nullable Symbol definedName(Evaluation evaluation, Object self) {
    RubyMethod method = Frame.callerOf(evaluation).method();
    return method == null ? null : Symbol.of(method.originalName());
  }

  @Builtin(value = "__callee__", function = true)
  static @Nullable Symbol calledName(Evaluation evaluation, Object self) {
    RubyMethod method = Frame.callerOf(evaluation).method();
    return method == null ? null : Symbol.of(method.name());
  }

  @Builtin(value = "__dir__", function = true)
  static @Nullable String directory(Evaluation evaluation, Object self) {
    String file = Frame.callerOf(evaluation).unit().source().name();
    return file.startsWith("<") || file.startsWith("(eval") ? null : PathText.dirname(self, file);
  }

  @Builtin(value = "global_variables", function = true)
  static RubyArray globalVariables(Evaluation evaluation, Object self) {
    return RubyArray.copyOf(
        evaluation, Globals.of(evaluation).names().stream().map(Symbol::of).toList());
  }
}
