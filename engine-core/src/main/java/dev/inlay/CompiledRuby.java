package dev.inlay;

import dev.inlay.internal.host.Task;
import dev.inlay.internal.host.ToJava;
import dev.inlay.internal.interpreter.Script;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A script that is parsed and ready. Many threads may run it at once, each with its own context.
 *
 * <pre>{@code
 * CompiledRuby rule = engine.compile("vip.rb", "order.customer.vip?");
 * Object vip = rule.run(Context.of(Map.of("order", order)));
 * }</pre>
 */
public final class CompiledRuby {
  /** Held so that the engine does not count as dropped while its script is in use. */
  private final Inlay engine;

  private final Task<Object> task;
  private final Unit unit;

  /** The same source as later code, once the engine has been sealed since this was compiled. */
  private volatile @Nullable CompiledRuby afterSeal;

  CompiledRuby(Inlay engine, Script script) {
    this.engine = engine;
    this.task = new Run(script);
    this.unit = script.unit();
  }

  /**
   * Runs it, and gives the value of its last expression. If it ends normally, the top-level locals
   * that it assigned are put into the context.
   *
   * @throws InlayException if it raises, meets a limit or is interrupted
   */
  public @Nullable Object run(Context context) {
    if (unit.era() != engine.boundary().realm().era()) {
      return afterSeal().run(context);
    }
    return engine
        .boundary()
        .<@Nullable Object>evaluate(new ContextEnvironment(context), context.receiver(), task);
  }

  private CompiledRuby afterSeal() {
    CompiledRuby later = afterSeal;
    if (later == null) {
      later = engine.compile(unit.source().name(), unit.source().text());
      afterSeal = later;
    }
    return later;
  }

  private record Run(Script script) implements Task<Object> {
    @Override
    public @Nullable Object run(Evaluation evaluation) {
      return ToJava.result(evaluation, script.run(evaluation));
    }
  }
}
