package dev.inlay;

import dev.inlay.internal.check.Inspection;
import dev.inlay.internal.check.Mistake;
import dev.inlay.internal.syntax.Source;
import dev.inlay.internal.syntax.SourceDecoder;
import dev.inlay.internal.syntax.SyntaxFailure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds a script's mistakes without running it: syntax errors, calls and constants that visibility
 * refuses, unknown members of the host's types, wrong numbers of arguments, and slips with setters.
 * It is silent wherever it cannot be sure. It is immutable, and many threads may use it at once.
 *
 * <pre>{@code
 * Checker checker = engine.checker().withBinding("order", Order.class);
 * List<Finding> findings = checker.check("discount.rb", "order.totl * 0.9");
 * }</pre>
 *
 * <p>A concrete class that you give is taken to be the object's own. Where the object may be of a
 * subclass that has more members, give an interface, an abstract class or no type.
 */
public final class Checker {
  private final Inlay engine;
  private final Map<String, Class<?>> bindings;
  private final @Nullable Class<?> receiver;

  Checker(Inlay engine, Map<String, Class<?>> bindings, @Nullable Class<?> receiver) {
    this.engine = engine;
    this.bindings = bindings;
    this.receiver = receiver;
  }

  /** A checker that also knows that this name will be bound to an instance of this type. */
  public Checker withBinding(String name, Class<?> type) {
    Map<String, Class<?>> more = new HashMap<>(bindings);
    more.put(name, type);
    return new Checker(engine, Map.copyOf(more), receiver);
  }

  /**
   * A checker for scripts whose {@code self} will be an instance of this type, rather than none.
   */
  public Checker withReceiver(Class<?> type) {
    return new Checker(engine, bindings, Objects.requireNonNull(type));
  }

  /** The findings in the order of their places. A source with syntax errors gets only those. */
  public List<Finding> check(String name, String source) {
    Source text = new Source(name, source);
    try {
      return Inspection.of(engine.interop().realm(), text, bindings, receiver).stream()
          .map(mistake -> finding(text, mistake))
          .toList();
    } catch (StackOverflowError overflow) {
      return List.of(
          new Finding(
              1,
              1,
              "the script is nested too deeply for this thread's stack",
              "move a part of it into a method or a variable"));
    }
  }

  /**
   * The same for the bytes of a file, read as {@link Inlay#compile(String, byte[])} reads them. A
   * byte that is not valid in their encoding is a finding.
   */
  public List<Finding> check(String name, byte[] source) {
    try {
      return check(name, SourceDecoder.decode(name, source).text());
    } catch (SyntaxFailure failure) {
      return List.of(finding(failure.source(), Inspection.syntaxError(failure)));
    }
  }

  private static Finding finding(Source source, Mistake mistake) {
    int position = mistake.position();
    return new Finding(
        source.line(position), source.column(position), mistake.message(), mistake.remedy());
  }
}
