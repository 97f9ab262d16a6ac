package dev.inlay.error;

import dev.inlay.policy.Limit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A script met a limit, was cancelled, its thread was interrupted, or its engine was closed. It had
 * no chance to rescue that, and wrote no bindings. The engine can be used again, and an interrupted
 * thread keeps its flag.
 *
 * <pre>{@code
 * } catch (StoppedException stopped) {
 *   boolean tooSlow = stopped.limit().equals(Optional.of(Limit.TIME));
 * }
 * }</pre>
 */
public final class StoppedException extends InlayException {
  private static final long serialVersionUID = 1L;

  private final @Nullable Limit limit;

  /** Makes a stop at a place; the limit is null for a stop from outside. */
  public StoppedException(
      String problem, @Nullable Limit limit, String fileName, int line, int column) {
    super(problem, "", fileName, line, column, null);
    this.limit = limit;
  }

  /** The limit that was met; empty if it was stopped from outside. */
  public Optional<Limit> limit() {
    return Optional.ofNullable(limit);
  }
}
