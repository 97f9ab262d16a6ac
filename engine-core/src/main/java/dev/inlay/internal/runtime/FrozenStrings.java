package dev.inlay.internal.runtime;

import java.util.function.Supplier;

/** An engine's one frozen String for each text, for as long as a script holds it. */
public final class FrozenStrings {
  /** Not a lambda, which would cost a script's first frozen literal many milliseconds. */
  private static final Supplier<FrozenStrings> MAKER =
      new Supplier<>() {
        @Override
        public FrozenStrings get() {
          return new FrozenStrings();
        }
      };

  private final WeakValues<RubyString> strings = new WeakValues<>();

  private FrozenStrings() {}

  public static RubyString of(Evaluation evaluation, String text) {
    return share(evaluation, RubyString.frozen(evaluation, text));
  }

  /** The shared string with this frozen one's text, which it becomes if there is none. */
  public static RubyString share(Evaluation evaluation, RubyString frozen) {
    return evaluation
        .realm()
        .state(FrozenStrings.class, MAKER)
        .share(evaluation, frozen.read(evaluation), frozen);
  }

  private synchronized RubyString share(Evaluation evaluation, String text, RubyString candidate) {
    RubyString known = strings.get(text);
    if (known != null) {
      return known;
    }
    strings.put(text, evaluation.budget().track(candidate, 96));
    return candidate;
  }
}
