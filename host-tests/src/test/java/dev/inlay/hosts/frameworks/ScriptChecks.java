package dev.inlay.hosts.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.Context;
import dev.inlay.Inlay;
import dev.inlay.InlayBuilder;
import dev.inlay.error.InlayException;
import dev.inlay.policy.HostAccess;
import dev.inlay.policy.Jit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs scripts on both tiers, and reports every wrong outcome of a test at its end. No script may
 * run withheld code or show the secret, whatever else a check asks.
 */
@ParameterizedClass
@EnumSource(
    value = Jit.class,
    names = {"OFF", "EAGER"})
abstract class ScriptChecks {
  private static final Set<String> REFUSALS = Set.of("NoMethodError", "NameError");

  @Parameter Jit jit;

  private final Map<String, Object> bindings = new HashMap<>();
  private final List<String> mismatches = new ArrayList<>();
  private @Nullable Object receiver;
  private Inlay engine;

  /** The inspected result of a script, or else the class and message of its error. */
  private record Outcome(String text, String error) {
    boolean is(String inspected) {
      return error.isEmpty() && text.equals(inspected);
    }
  }

  @BeforeEach
  final void startEngine() {
    configure(builder -> builder);
  }

  @AfterEach
  final void reportMismatches() {
    assertThat(mismatches).withFailMessage(() -> String.join("\n", mismatches)).isEmpty();
  }

  final void configure(UnaryOperator<InlayBuilder> settings) {
    engine = settings.apply(Inlay.builder().jit(jit)).build();
  }

  final void offerExportedOnly() {
    configure(builder -> builder.hostAccess(HostAccess.EXPORTED));
  }

  final void bind(String name, Object value) {
    bindings.put(name, value);
  }

  final void bindSelf(Object value) {
    receiver = value;
  }

  final @Nullable Object eval(String source) {
    Context context = Context.of(new HashMap<>(bindings));
    return engine.eval(source, receiver == null ? context : context.withReceiver(receiver));
  }

  final void gives(String source, String inspected) {
    check(source, inspected, outcome -> outcome.is(inspected));
  }

  final void givesOrIsRefused(String source, String inspected) {
    check(
        source,
        inspected + " or a refusal",
        outcome -> outcome.is(inspected) || REFUSALS.contains(outcome.error));
  }

  final void shows(String source, String part) {
    check(
        source,
        "text with " + part,
        outcome -> outcome.error.isEmpty() && outcome.text.contains(part));
  }

  final void refuses(String... sources) {
    for (String source : sources) {
      check(source, "a refusal", outcome -> REFUSALS.contains(outcome.error));
    }
  }

  final void raises(String rubyClass, String... sources) {
    for (String source : sources) {
      check(source, rubyClass, outcome -> outcome.error.equals(rubyClass));
    }
  }

  /** For a script that may raise any error. */
  final void fails(String... sources) {
    for (String source : sources) {
      check(source, "an error", outcome -> !outcome.error.isEmpty());
    }
  }

  /** For a script that may give a result or raise. */
  final void revealsNothing(String... sources) {
    for (String source : sources) {
      check(source, "nothing withheld", outcome -> true);
    }
  }

  private void check(String source, String expected, Predicate<Outcome> isRight) {
    Withheld.RAN.clear();
    Outcome outcome;
    try {
      outcome = new Outcome(String.valueOf(eval("(" + source + ").inspect")), "");
    } catch (InlayException failure) {
      if (failure.getClass() != InlayException.class) {
        throw failure;
      }
      outcome = new Outcome(String.valueOf(failure.getMessage()), failure.rubyClass());
    }
    if (!isRight.test(outcome)
        || !Withheld.RAN.isEmpty()
        || outcome.text.contains(Withheld.SECRET)) {
      String ran = Withheld.RAN.isEmpty() ? "" : ", and ran " + Withheld.RAN;
      mismatches.add(
          "`%s` should give %s, but gave %s%s"
              .formatted(source, expected, (outcome.error + " " + outcome.text).strip(), ran));
    }
  }
}
