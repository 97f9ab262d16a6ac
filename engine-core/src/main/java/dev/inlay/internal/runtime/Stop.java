package dev.inlay.internal.runtime;

import dev.inlay.policy.Limit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ends an evaluation that met a limit or was interrupted. No {@code rescue} or {@code ensure} runs.
 */
@SuppressWarnings("serial") // The host gets a LimitExceededException in its place.
public final class Stop extends RuntimeException {
  private final @Nullable Limit limit;
  private final List<Location> stack;

  Stop(@Nullable Limit limit, String reason, List<Location> stack) {
    super(reason, null, false, false);
    this.limit = limit;
    this.stack = stack;
  }

  /** Unwinds a thread that nobody waits for any more. */
  public static Stop silently() {
    return new Stop(null, "the script's thread was abandoned", List.of());
  }

  Stop calledFrom(List<Location> callers) {
    List<Location> whole = new ArrayList<>(stack);
    whole.addAll(callers);
    return new Stop(limit, String.valueOf(getMessage()), whole);
  }

  /** The limit that was met; null for an interrupt. */
  public @Nullable Limit limit() {
    return limit;
  }

  public List<Location> stack() {
    return stack;
  }
}
