package dev.inlay.cli;

import dev.inlay.Context;
import dev.inlay.Inlay;
import dev.inlay.error.InlayException;
import dev.inlay.error.StoppedException;
import dev.inlay.error.SyntaxException;
import java.util.Map;
import java.util.OptionalInt;

/** Reads what a script's {@code exit} or {@code abort} asked for. */
final class Exits {
  private Exits() {}

  /** The status, if the script ended by asking for one. */
  static OptionalInt statusOf(Inlay engine, InlayException ending) {
    if (ending instanceof StoppedException || ending instanceof SyntaxException) {
      return OptionalInt.empty();
    }
    try {
      // Handed back to its engine, the exception is the script's own again.
      Object status =
          engine.eval(
              "ending.status if SystemExit === ending", Context.of(Map.of("ending", ending)));
      return status instanceof Number number
          ? OptionalInt.of(number.intValue())
          : OptionalInt.empty();
    } catch (InlayException unreadable) {
      return OptionalInt.empty();
    }
  }
}
