package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyString;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;

/** An engine's one frozen String for each text, for as long as a script holds it. */
final class FrozenStrings {
  private final Map<String, WeakReference<RubyString>> strings = new WeakHashMap<>();

  private FrozenStrings() {}

  /** A frozen string equal to this one. Only plain ones without variables are shared. */
  static RubyString like(Evaluation evaluation, RubyString string) {
    boolean bare = string.isPlain() && string.variables().isEmpty();
    RubyString frozen =
        string.isFrozen() ? string : RubyString.of(evaluation, string.realClass(), string.text());
    frozen.freeze();
    return bare
        ? evaluation
            .realm()
            .state(FrozenStrings.class, FrozenStrings::new)
            .share(evaluation, frozen)
        : frozen;
  }

  private synchronized RubyString share(Evaluation evaluation, RubyString candidate) {
    String text = candidate.read(evaluation);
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
