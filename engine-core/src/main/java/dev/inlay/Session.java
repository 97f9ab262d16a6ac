package dev.inlay;

import dev.inlay.error.InlayException;
import dev.inlay.internal.check.Completions;
import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.interpreter.RubyBinding;
import dev.inlay.internal.interpreter.Script;
import dev.inlay.internal.runtime.Environment;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.syntax.Parser;
import dev.inlay.internal.syntax.Program;
import dev.inlay.internal.syntax.Source;
import dev.inlay.internal.syntax.SyntaxFailure;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A conversation with an engine, as a REPL has. Its inputs are one source: locals and top-level
 * {@code private def}s last from one to the next, and line numbers count on. Each input is an
 * evaluation of its own, with the engine's limits. One thread at a time may use it.
 *
 * <pre>{@code
 * Session session = engine.session("(repl)", Context.empty());
 * session.eval("prices = [3, 4]");       // "[3, 4]"
 * session.isComplete("prices.each do");  // false
 * session.complete("prices.su");         // [sum]
 * }</pre>
 */
public final class Session {
  private final Inlay engine;
  private final String name;
  private final Context context;
  private final Surroundings surroundings;
  private @Nullable RubyBinding binding;
  private int nextLine = 1;

  Session(Inlay engine, String name, Context context) {
    this.engine = engine;
    this.name = name;
    this.context = context;
    this.surroundings = new Surroundings(new ContextEnvironment(context));
  }

  /**
   * Runs an input, and gives the {@code inspect} of its value. The locals that it assigns stay in
   * the session, and are not put into the context.
   *
   * @throws InlayException if it is not valid Ruby, raises, meets a limit or is interrupted; the
   *     session goes on
   */
  public String eval(String text) {
    Source source = new Source(name, text, nextLine);
    nextLine += Math.max(1, (int) text.lines().count());
    List<String> assigned;
    try {
      assigned = parse(source).locals();
    } catch (SyntaxFailure failure) {
      throw ExceptionTranslator.forHost(failure);
    }
    return evaluate(
        (evaluation, variables) -> {
          // In `total += 1`, the new local starts from the binding of its name.
          for (String local : assigned) {
            Object bound = variables.get(evaluation, local);
            if (bound != null) {
              variables.set(evaluation, local, bound);
            }
          }
          return Values.inspect(evaluation, variables.eval(evaluation, source));
        });
  }

  /**
   * False if the text is the beginning of an input that needs more lines; true even if it is wrong.
   */
  public boolean isComplete(String text) {
    try {
      parse(new Source(name, text));
      return true;
    } catch (SyntaxFailure failure) {
      return !failure.isCutShort()
          && !(text.endsWith("\\") && failure.position() == text.length() - 1);
    }
  }

  /**
   * The names that the last word of the text could become, sorted: locals, constants, and the
   * methods that may be called there. It runs no script code, so it offers nothing after a call.
   */
  public List<String> complete(String text) {
    return evaluate((evaluation, variables) -> new Completions(evaluation, variables).of(text));
  }

  private Program parse(Source source) {
    return Parser.parseEval(source, binding == null ? List.of() : binding.frame().localNames());
  }

  private <T> T evaluate(BiFunction<Evaluation, RubyBinding, T> work) {
    return Objects.requireNonNull(
        engine
            .interop()
            .evaluate(
                surroundings,
                context.receiver(),
                evaluation -> {
                  surroundings.latest = evaluation;
                  if (binding == null) {
                    binding = Script.emptyBinding(evaluation, name);
                  }
                  return work.apply(evaluation, binding);
                }));
  }

  /** The session's top frame outlives its evaluation, so bindings are read under the latest one. */
  private static final class Surroundings implements Environment {
    private final Environment host;
    private @Nullable Evaluation latest;

    Surroundings(Environment host) {
      this.host = host;
    }

    @Override
    public Object lookUp(String name) {
      return host.lookUp(name);
    }

    @Override
    public @Nullable Object admit(Evaluation evaluation, Object answer) {
      return host.admit(Objects.requireNonNullElse(latest, evaluation), answer);
    }

    @Override
    public void put(Evaluation evaluation, String name, Object value) {
      host.put(evaluation, name, value);
    }

    @Override
    public Writer output() {
      return host.output();
    }

    @Override
    public Writer errorOutput() {
      return host.errorOutput();
    }
  }
}
