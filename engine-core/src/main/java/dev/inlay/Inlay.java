package dev.inlay;

import dev.inlay.error.InlayException;
import dev.inlay.error.StoppedException;
import dev.inlay.error.SyntaxException;
import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.HostCall;
import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.HostScripts;
import dev.inlay.internal.host.proxy.Implementations;
import dev.inlay.internal.index.BuiltinIndex;
import dev.inlay.internal.jit.BytecodeTier;
import dev.inlay.internal.runtime.BuiltinTables;
import dev.inlay.internal.runtime.Settings;
import dev.inlay.internal.syntax.SourceDecoder;
import dev.inlay.internal.syntax.SyntaxFailure;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A Ruby engine. It is cheap to make, and shares nothing that a script can change with any other.
 * Classes, constants and globals last from one evaluation to the next. Many threads may use it at
 * once.
 *
 * <pre>{@code
 * Inlay engine = Inlay.create();
 * CompiledRuby rule = engine.compile("discount.rb", "total > 100 ? total * 0.9 : total");
 * Object price = rule.run(Context.empty().withReceiver(order));
 * }</pre>
 *
 * <p>Whatever goes wrong in a script is thrown as an {@link InlayException}.
 */
public final class Inlay implements AutoCloseable {
  private static final BuiltinTables BUILTINS = new BuiltinIndex();

  private final HostInterop interop;
  private final HostScripts scripts;

  Inlay(Settings settings) {
    interop = new HostInterop(settings, BUILTINS, new BytecodeTier());
    scripts = new HostScripts(interop.realm());
    interop.realm().belongTo(this);
    if (!settings.prelude().isEmpty()) {
      for (String location : settings.prelude()) {
        Prelude.load(interop, location);
      }
      seal();
    }
  }

  HostInterop interop() {
    return interop;
  }

  /** An engine with the default settings. */
  public static Inlay create() {
    return builder().build();
  }

  /** A builder that starts from the default settings. */
  public static InlayBuilder builder() {
    return new InlayBuilder();
  }

  /**
   * Parses a script for running any number of times. The name stands in errors and backtraces, and
   * {@code require_relative} starts from it.
   *
   * @throws SyntaxException if it is not valid Ruby
   */
  public CompiledRuby compile(String name, String source) {
    try {
      return new CompiledRuby(this, name, source, scripts.get(name, source));
    } catch (SyntaxFailure failure) {
      throw ExceptionTranslator.forHost(failure);
    } catch (StackOverflowError overflow) {
      throw new SyntaxException(
          "the script is nested too deeply for this thread's stack", name, 1, 1);
    }
  }

  /**
   * The same for the bytes of a file. A byte order mark or a {@code coding:} comment names their
   * encoding, and else it is UTF-8.
   *
   * @throws SyntaxException also if a byte is not valid in that encoding
   */
  public CompiledRuby compile(String name, byte[] source) {
    try {
      return compile(name, SourceDecoder.decode(name, source).text());
    } catch (SyntaxFailure failure) {
      throw ExceptionTranslator.forHost(failure);
    }
  }

  /**
   * A checker for the scripts that this engine will run, which heeds its settings for host access.
   */
  public Checker checker() {
    return new Checker(this, Map.of(), null);
  }

  /** Starts a conversation whose inputs are one source of this name, as a REPL's are. */
  public Session session(String name, Context context) {
    return new Session(this, Objects.requireNonNull(name), Objects.requireNonNull(context));
  }

  /** Runs a script with no bindings, and gives its value. */
  public @Nullable Object eval(String source) {
    return eval(source, Context.empty());
  }

  /** Runs a script once, and gives its value. */
  public @Nullable Object eval(String source, Context context) {
    return compile("<script>", source).run(context);
  }

  /**
   * Calls a top-level method. The context's receiver, if it has one, is the method's {@code self},
   * and answers with its public methods where scripts have defined none of the name.
   *
   * @throws NoSuchMethodException if there is none, or it is private to its source
   */
  public @Nullable Object invokeFunction(
      Context context, String name, @Nullable Object... arguments) throws NoSuchMethodException {
    return new HostCall(null, name, arguments)
        .on(interop, new ContextEnvironment(context), context.receiver());
  }

  /**
   * Calls a public method on a value that a script gave.
   *
   * @throws NoSuchMethodException if there is none, or it is private or protected
   * @throws IllegalArgumentException if the target is an object of another engine
   */
  public @Nullable Object invokeMethod(
      Context context, Object target, String name, @Nullable Object... arguments)
      throws NoSuchMethodException {
    return new HostCall(Objects.requireNonNull(target), name, arguments)
        .on(interop, new ContextEnvironment(context), null);
  }

  /**
   * An interface whose methods call the top-level methods of their names, in Java's or Ruby's
   * spelling. It is empty if one is missing. Each call is an evaluation in the context given.
   *
   * <p>Each call asks the context for its receiver, which becomes {@code self}. If there is none
   * now, a method that once returns without having had one stops asking, and stays on {@code main}.
   */
  public <T> Optional<T> implement(Context context, Class<T> type) {
    return implementWith(context, null, type);
  }

  /** The same, with the public methods of a value that a script gave. */
  public <T> Optional<T> implement(Context context, Object target, Class<T> type) {
    return implementWith(context, Objects.requireNonNull(target), type);
  }

  private <T> Optional<T> implementWith(Context context, @Nullable Object target, Class<T> type) {
    if (!type.isInterface() || type.isSealed()) {
      throw new IllegalArgumentException(
          type.getName() + " is not an interface that others may implement");
    }
    return Optional.ofNullable(
        interop.evaluate(
            new ContextEnvironment(context),
            null,
            evaluation ->
                target == null
                    ? Implementations.ofObject(
                        evaluation, interop.realm().main(), type, context::receiver)
                    : Implementations.ofObject(
                        evaluation, HostCall.targetOf(evaluation, target), type, null)));
  }

  /**
   * Seals all that scripts have defined so far, and the built-in classes. Scripts that run from now
   * on, also those compiled earlier, can call and subclass it, but can neither change it nor
   * reflect on its private parts. Their own top-level names stay out of its sight. Each further
   * call seals what has been added since.
   *
   * <pre>{@code
   * engine.eval("class Account; private def pin = 1234; end");
   * engine.seal();
   * engine.eval("Account.new.send(:pin)");  // throws: private method 'pin' called
   * }</pre>
   *
   * @see InlayBuilder#prelude
   */
  public void seal() {
    interop.realm().beginEra();
  }

  /**
   * Stops the scripts that are running, and refuses later ones, each with a {@link
   * StoppedException}. Any thread may call it, any number of times. An engine that is simply
   * dropped needs no closing.
   */
  @Override
  public void close() {
    interop.realm().close();
  }
}
