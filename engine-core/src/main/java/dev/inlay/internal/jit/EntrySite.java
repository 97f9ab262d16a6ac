package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Compiled;
import dev.inlay.internal.interpreter.ScriptMethod;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import org.jspecify.annotations.Nullable;

/**
 * A call of one method's frameless code. It links when it first runs, and again whenever that code
 * is retired.
 */
final class EntrySite extends MutableCallSite {
  private static final MethodHandle LINK = Support.handle(MethodHandles.lookup(), "link");

  private final ScriptMethod method;
  private final Convention convention;
  private final MethodHandle unlinked;

  EntrySite(ScriptMethod method, Convention convention) {
    super(convention.type());
    this.method = method;
    this.convention = convention;
    this.unlinked =
        convention.adapt(
            LINK.bindTo(this).asCollector(Object[].class, convention.arguments().size()));
    setTarget(unlinked);
  }

  @SuppressWarnings("UnusedMethod") // It has a handle.
  private Object link(
      Evaluation evaluation, Object self, @Nullable Proc block, Object[] parameters) {
    Compiled compiled = method.compiledForArranged(evaluation);
    if (compiled != null) {
      setTarget(
          compiled
              .speculation
              .current()
              .guardWithTest(convention.adapt(compiled.handle()), unlinked));
    }
    return method.callArranged(evaluation, self, block, parameters);
  }
}
