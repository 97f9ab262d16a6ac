package dev.inlay.internal.runtime;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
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

  private final Map<String, WeakReference<RubyString>> strings = new WeakHashMap<>();

  private FrozenStrings() {}

  public static RubyString of(Evaluation evaluation, String text) {
    return share(evaluation, RubyString.frozen(evaluation, text));
  }

  /** The shared string with this frozen one's text, which it becomes if there is none. */
  public static RubyString share(Evaluation evaluation, RubyString frozen) {
    return evaluation
        .realm()
        .state(FrozenStrings.class, MAKER)
        .share(frozen.read(evaluation), frozen);
  }

  private synchronized RubyString share(String text, RubyString candidate) {
    WeakReference<RubyString> held = strings.get(text);
    RubyString known = held == null ? null : held.get();
    if (known != null) {
      return known;
    }
    // The key must be the very text that the string holds, or the entry would go before the string.
    strings.remove(text);
    strings.put(text, new WeakReference<>(candidate));
    return candidate;
  }
}
