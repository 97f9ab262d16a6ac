package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.Resources;
import dev.inlay.error.InlayException;
import dev.inlay.policy.Extendable;
import dev.inlay.policy.Jit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What later code can and cannot do to the library in {@code sealing/bank.rb}, on both tiers. */
class SealTest {
  private static final String ACCOUNT = "account = Bank::Account.open('Ann'); ";
  private static final String WITNESS =
      ACCOUNT + "[fee(200), formats, account.withdraw(500), account.pin_length, 'a'.upcase].join";

  @TestFactory
  List<DynamicTest> laterCodeChangesNothing() throws IOException {
    return refusals("changes.txt", "FrozenError");
  }

  @TestFactory
  List<DynamicTest> laterCodeStaysOutside() throws IOException {
    return refusals("reaches.txt", "NameError", "NoMethodError");
  }

  /** Each script runs well without a seal, so nothing but the seal can be what refuses it. */
  private static List<DynamicTest> refusals(String table, String... rubyClasses)
      throws IOException {
    String library =
        Resources.toString(
            Resources.getResource("dev/inlay/sealing/bank.rb"), StandardCharsets.UTF_8);
    return eachLine(
        table,
        (engine, line) -> {
          assertRefused(engine, line, rubyClasses);
          Inlay open = Inlay.builder().jit(Jit.OFF).build();
          open.eval(library);
          open.eval(ACCOUNT + line + "; nil");
        });
  }

  @TestFactory
  List<DynamicTest> allElseWorks() throws IOException {
    return eachLine(
        "allowed.txt",
        (engine, line) -> {
          int arrow = line.lastIndexOf(" => ");
          assertThat(engine.eval(ACCOUNT + "(" + line.substring(0, arrow) + ").inspect"))
              .isEqualTo(line.substring(arrow + 4));
        });
  }

  private static void assertRefused(Inlay engine, String script, String... rubyClasses) {
    assertThatExceptionOfType(InlayException.class)
        .isThrownBy(() -> engine.eval(ACCOUNT + script))
        .withMessageNotContaining("s3cret")
        .satisfies(
            refusal ->
                assertThat(refusal.rubyClass())
                    .as(refusal.getMessage())
                    .isIn(List.of(rubyClasses)));
    assertThat(engine.eval(WITNESS)).isEqualTo("10007refused10A");
  }

  private static List<DynamicTest> eachLine(String table, BiConsumer<Inlay, String> check)
      throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String line :
        Resources.readLines(
            Resources.getResource("dev/inlay/sealing/" + table), StandardCharsets.UTF_8)) {
      if (!line.isEmpty() && !line.startsWith("#")) {
        for (Jit jit : List.of(Jit.OFF, Jit.EAGER)) {
          tests.add(
              DynamicTest.dynamicTest(line + ", " + jit, () -> check.accept(bank(jit), line)));
        }
      }
    }
    return tests;
  }

  private static Inlay bank(Jit jit) {
    return Inlay.builder().jit(jit).prelude("classpath:dev/inlay/sealing/bank.rb").build();
  }

  @Test
  void aRefusalNamesWhatWasRefusedAndWhy() {
    Inlay engine = bank(Jit.OFF);
    String why = " (the host sealed it with seal() or inlay.prelude)";
    assertThatThrownBy(() -> engine.eval("\nclass String; end"))
        .hasMessageContainingAll("<script>:2:", "can't modify sealed class String" + why);
    assertThatThrownBy(() -> engine.eval(ACCOUNT + "account.send(:pin)"))
        .hasMessageContaining("private method 'pin' called for an instance of Bank::Account" + why);
    assertThatThrownBy(() -> engine.eval(ACCOUNT + "account.instance_variable_get(:@pin)"))
        .hasMessageContaining("can't reach @pin of sealed instance of Bank::Account" + why);
    assertThatThrownBy(() -> engine.eval("Bank.const_get(:KEY)"))
        .hasMessageContaining("private constant Bank::KEY referenced");
  }

  @ParameterizedTest
  @EnumSource(Jit.class)
  void aScriptThatIsHotBeforeTheSealIsLaterCodeAfterIt(Jit jit) {
    Inlay engine = Inlay.builder().jit(jit).build();
    engine.eval("class Safe; private def code = 7; def own = send(:code); end");
    String source = "Safe.new.send(:code)";
    CompiledRuby peek = engine.compile("<script>", source);
    CompiledRuby own = engine.compile("own.rb", "Safe.new.own");
    Session session = engine.session("(repl)", Context.empty());
    session.eval("kept = 1");
    for (int run = 0; run < 10_000; run++) {
      assertThat(peek.run(Context.empty())).isEqualTo(own.run(Context.empty())).isEqualTo(7L);
    }

    engine.seal();

    assertThatThrownBy(() -> peek.run(Context.empty())).hasMessageContaining("private method");
    assertThatThrownBy(() -> engine.eval(source)).hasMessageContaining("private method");
    assertThatThrownBy(() -> session.eval(source)).hasMessageContaining("private method");
    assertThat(session.eval("def twice(n) = 2 * n; twice(kept)")).isEqualTo("2");
    assertThat(own.run(Context.empty())).isEqualTo(7L);
  }

  @ParameterizedTest
  @EnumSource(Jit.class)
  void hotLaterCodeFollowsItsOwnTopLevel(Jit jit) {
    Inlay engine = bank(jit);
    engine.eval(
        "STEP = 1; def step = STEP; def total = (1..20_000).sum { step + format('1').size }");
    assertThat(engine.eval("total")).isEqualTo(40_000L);
    assertThat(engine.eval("STEP = 2; total")).isEqualTo(60_000L);
    assertThat(engine.eval("def step = 0; def format(_) = ''; [total, formats].join"))
        .isEqualTo("0007");
  }

  @ParameterizedTest
  @EnumSource(Jit.class)
  void laterCodeCannotTeachASealedSymbolBlockItsOwnMethods(Jit jit) {
    Inlay engine = bank(jit);
    engine.eval(
        "def codes(list) = list.map(&:code); CODE = :code.to_proc; def kept(list) = list.map(&CODE)");
    engine.seal();
    engine.eval("class Thing; end; public def code = 1");
    assertThat(engine.eval("CODE.call(Thing.new)")).isEqualTo(1L);
    assertRefused(engine, "kept([Thing.new])", "NoMethodError");
    assertRefused(engine, "codes([Thing.new])", "NoMethodError");
  }

  @ParameterizedTest
  @EnumSource(Jit.class)
  void verdictsHoldInHotCode(Jit jit) {
    Inlay engine = bank(jit);
    engine.eval(
        """
        def refused(n)
          yield
          0
        rescue NameError, FrozenError
          n
        end
        def assign(really) = really ? $currency = "XXX" : $currency
        def lock(thing) = thing.freeze
        def ask(thing, name) = thing.send(name)
        def round(account, really)
          Bank.convert
          refused(1) { assign(really) } + refused(2) { lock(really ? Bank : +"") } +
            refused(4) { ask(account, really ? :pin : :owner) } +
            refused(8) { Bank.apply(account, really ? :pin : :owner, &:send) } +
            refused(16) { Bank.finish; account.pin_length }
        end
        """);
    assertThat(engine.eval(ACCOUNT + "Array.new(9000) { round(account, it > 8900) }.uniq.inspect"))
        .isEqualTo("[0, 15]");
  }

  @Test
  void eachSealCoversWhatCameBeforeIt() {
    Inlay engine = bank(Jit.OFF);
    engine.eval(
        """
        SHARE = 2
        def share = SHARE
        class Plugin
          private def code = share
          def own = send(:code)
          def pin = Bank::Account.open("a").send(:pin)
          def later = newest
        end
        """);
    engine.seal();

    assertThat(engine.eval("def newest = 1; Plugin.new.own + share + SHARE")).isEqualTo(6L);
    for (String script : List.of("class Plugin; end", "SHARE = 0", "def share = 0", "RATE = 0")) {
      assertRefused(engine, script, "FrozenError");
    }
    for (String call : List.of("send(:code)", "pin", "later")) {
      assertRefused(engine, "Plugin.new." + call, "NameError", "NoMethodError");
    }
  }

  @Test
  void theHostCallsTopLevelMethodsOfEveryEra() throws NoSuchMethodException {
    Inlay engine = bank(Jit.OFF);
    engine.eval("def get_as_int = fee(100)");
    assertThat(engine.invokeFunction(Context.empty(), "fee", 200)).isEqualTo(10L);
    assertThat(engine.invokeFunction(Context.empty(), "get_as_int")).isEqualTo(5L);
    assertThat(engine.implement(Context.empty(), IntSupplier.class).orElseThrow().getAsInt())
        .isEqualTo(5);
  }

  @Extendable
  static class Order {
    protected int margin() {
      return 12;
    }
  }

  @Test
  void javaObjectsKeepTheirOwnRules() {
    Inlay engine = Inlay.create();
    Context names = Context.of(Map.of("Order", Order.class));
    engine.eval("class Special < Order; def own = send(:margin); end", names);
    engine.seal();

    assertThat(
            engine.eval(
                "def twice = 2 * margin; twice + send(:margin)", names.withReceiver(new Order())))
        .isEqualTo(36L);
    assertThat(engine.eval("Special.new.own + Class.new(Order).new.send(:margin)", names))
        .isEqualTo(24L);
    assertThatThrownBy(() -> engine.eval("Special.new.send(:margin)"))
        .hasMessageContaining("protected method 'margin'");
  }

  @Test
  void theCheckerAndCompletionKnowLaterNames() {
    Inlay engine = bank(Jit.OFF);
    engine.eval("def helper = 1; class Helper; def initialize(a) = a; end");
    assertThat(
            engine
                .checker()
                .withReceiver(Finding.class)
                .check("rule.rb", "helper(); class Helper; end; Helper.new(1)"))
        .isEmpty();
    Session session = engine.session("(repl)", Context.empty());
    assertThat(session.complete("help")).containsExactly("helper");
    assertThat(session.complete("Help")).containsExactly("Helper");
  }

  @Test
  void laterCodeImportsJavaClassesAlsoAgain() {
    Inlay engine = Inlay.builder().hostClasses("java.util.*").build();
    engine.eval("java_import java.util.ArrayList");
    engine.seal();
    assertThat(
            engine.eval(
                "java_import java.util.ArrayList, java.util.HashMap; ArrayList.new.size + HashMap.new.size"))
        .isEqualTo(0L);
  }

  @Test
  void aLibraryThatLoadsLateLeavesSealedMethodsAlone() {
    Inlay engine = Inlay.create();
    engine.eval("class String; def to_d = :own; end");
    engine.seal();
    assertThat(engine.eval("require 'bigdecimal/util'; ['1'.to_d, 1.to_d.to_i].join"))
        .isEqualTo("own1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "base64",
        "bigdecimal",
        "bigdecimal/util",
        "cgi",
        "date",
        "delegate",
        "forwardable",
        "json",
        "logger",
        "ostruct",
        "pp",
        "securerandom",
        "singleton",
        "stringio",
        "strscan",
        "time",
        "yaml"
      })
  void everyBundledLibraryLoadsAfterASeal(String library) {
    Inlay engine = Inlay.create();
    engine.seal();
    assertThat(engine.eval("require '" + library + "'")).isEqualTo(true);
  }

  private static Inlay withSealedRate(Jit jit) {
    Inlay engine = Inlay.builder().jit(jit).build();
    engine.eval("$rate = 19; alias $tax $rate; def vat = $rate; def raise_vat = $rate += 1");
    engine.seal();
    return engine;
  }

  @ParameterizedTest
  @EnumSource(Jit.class)
  void aLocalThatIsWrittenBackNeverStandsInForASealedGlobal(Jit jit) {
    Inlay engine = withSealedRate(jit);
    Map<String, Object> names = new HashMap<>();
    Context context = Context.of(names);
    for (String value : List.of("0", "nil", "'low'", "[1]", "Object.new", "2.5")) {
      CompiledRuby assignment = engine.compile("rule.rb", "rate = tax = " + value);
      for (int run = 0; run < 5; run++) {
        assignment.run(context);
        assertThat(engine.eval("[vat, $rate, $tax]", context)).isEqualTo(List.of(19L, 19L, 19L));
      }
    }
    assertThat(engine.eval("raise_vat; rate", context)).isEqualTo(2.5);
    assertThat(engine.eval("vat")).isEqualTo(20L);
    assertThat(withSealedRate(jit).eval("vat", Context.of(new HashMap<>(names)))).isEqualTo(19L);
  }

  @ParameterizedTest
  @EnumSource(Jit.class)
  void theHostMayStandInForASealedGlobalAndLaterCodeCannotChangeThat(Jit jit) {
    Inlay engine = withSealedRate(jit);
    Map<String, Object> names = new HashMap<>(Map.of("rate", 7));
    Context context = Context.of(names);
    assertThat(engine.eval("vat", context)).isEqualTo(7L);
    assertThatThrownBy(() -> engine.eval("$rate = 0; vat", context))
        .hasMessageContaining("can't modify sealed global variable $rate");
    engine.eval("[1].each { rate = 0 }; other = 1", context);
    assertThat(engine.eval("[vat, rate, $other]", context)).isEqualTo(List.of(19L, 0L, 1L));
    assertThat(names).containsOnlyKeys("rate", "other", "inlay.local.rate");
    names.put("rate", 8);
    assertThat(engine.eval("vat", context)).isEqualTo(8L);
  }
}
