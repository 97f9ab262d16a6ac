package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ruby's rules for script objects, as a matrix, and their change at call sites that are hot. */
class ScriptVisibilityTest {
  private static final String CLASSES =
      """
      $ran = 0
      class Account
        def public_fee = $ran += 1
        protected def protected_fee = $ran += 1
        private def private_fee = $ran += 1
      end
      class Savings < Account; end
      class Stranger; end
      """;

  /**
   * Each route, and the visibilities it reaches from a peer; from elsewhere, less the protected.
   */
  private static final Map<String, String> ROUTES =
      Map.of(
          "target.NAME",
          "public protected",
          "[target].each { it&.NAME }",
          "public protected",
          "target.public_send(:NAME)",
          "public",
          "[target].each(&:NAME)",
          "public",
          "target.public_method(:NAME).call",
          "public",
          "target.send(:NAME)",
          "all",
          "target.method(:NAME).call",
          "all",
          "target.instance_eval { NAME }",
          "all",
          "target.instance_eval { self.NAME }",
          "all");

  @TestFactory
  List<DynamicTest> matrix() {
    List<DynamicTest> tests = new ArrayList<>();
    for (String visibility : List.of("public", "protected", "private")) {
      for (String caller : List.of("Account", "Savings", "Stranger")) {
        ROUTES.forEach(
            (route, reach) -> {
              boolean allowed =
                  reach.equals("all")
                      || (reach.contains(visibility)
                          && !(visibility.equals("protected") && caller.equals("Stranger")));
              tests.add(
                  DynamicTest.dynamicTest(
                      visibility + " from " + caller + " by " + route,
                      () -> check(route.replace("NAME", visibility + "_fee"), caller, allowed)));
            });
      }
    }
    return tests;
  }

  private static void check(String call, String caller, boolean allowed) {
    Inlay engine = Inlay.create();
    engine.eval(
        CLASSES
            + "def attempt(target) = ("
            + call
            + "; true) rescue NameError === $! ? false : raise");
    String attempt = "$ran = 0; [" + caller + ".new.send(:attempt, Account.new), $ran]";
    List<Object> expected = List.of(allowed, allowed ? 1L : 0L);
    assertThat(engine.eval(attempt)).as("cold").isEqualTo(expected);
    engine.eval("5000.times { Account.new.send(:attempt, Account.new) }");
    assertThat(engine.eval(attempt)).as("hot").isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "class Account; private :public_fee; end | private",
        "class Account; protected :public_fee; end | protected",
        "class Savings; private :public_fee; end | private",
        "class << $target; private :public_fee; end | private",
        "Savings.prepend(Module.new { private def public_fee = 0 }) | private",
        "module Late; end; Savings.include(Late); fee; module Late; private def public_fee = 0; end | private",
        "Savings.undef_method(:public_fee) | undefined"
      })
  void aChangeTakesEffectAtAHotCallSite(String change, String refusal) {
    Inlay engine = Inlay.create();
    engine.eval(
        CLASSES + "$target = Savings.new; def fee = $target.public_fee; 10_000.times { fee }");
    engine.eval(change);
    assertThatThrownBy(() -> engine.eval("fee"))
        .hasMessageContaining(refusal + " method 'public_fee'");
  }

  @Test
  void whatIsPrivateToASourceIsOutOfTheHostsReachAndOtherSources() {
    Inlay engine = Inlay.create();
    engine.eval(
        "private def secret = 1; private LIMIT = 2; private class Helper; end; def open = [secret, LIMIT, Helper.name]");
    assertThat(engine.eval("open")).isEqualTo(List.of(1L, 2L, "Helper"));
    assertThat(engine.eval("[defined?(secret), defined?(LIMIT), defined?(Helper)].compact"))
        .isEqualTo(List.of());
    assertThatThrownBy(() -> engine.invokeFunction(Context.empty(), "secret"))
        .isInstanceOf(NoSuchMethodException.class);
  }

  @Test
  void theExtensionCrWidensProtectedToTheNamespace() {
    String source =
        "module Bank; class Account; protected def balance = 80; end; def self.audit = Account.new.balance; end; Bank.audit";
    assertThat(Inlay.create().compile("bank.cr", source).run(Context.empty())).isEqualTo(80L);
    assertThatThrownBy(() -> Inlay.create().compile("bank.rb", source).run(Context.empty()))
        .hasMessageContaining("protected method 'balance'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"private", "protected"})
  void theHostIsAnOutsideCaller(String visibility) {
    Inlay engine = Inlay.create();
    Object account = engine.eval(CLASSES + "Account.new");
    assertThatThrownBy(() -> engine.invokeMethod(Context.empty(), account, visibility + "_fee"))
        .isInstanceOf(NoSuchMethodException.class)
        .hasMessage(
            visibility + " method '" + visibility + "_fee' called for an instance of Account");
    assertThat(engine.eval("$ran")).isEqualTo(0L);
    Object task = engine.eval("Class.new { " + visibility + " def run = 1 }.new");
    assertThat(engine.implement(Context.empty(), task, Runnable.class)).isEmpty();
  }
}
