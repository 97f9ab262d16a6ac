package dev.inlay.jsr223;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.Inlay;
import dev.inlay.error.InlayException;
import dev.inlay.policy.InsideReach;
import dev.inlay.policy.Jit;
import java.util.List;
import java.util.function.LongSupplier;
import javax.script.Bindings;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code inlay.self} in calls from Java. */
@ParameterizedClass
@EnumSource(
    value = Jit.class,
    names = {"OFF", "EAGER"})
class ReceiverTest {
  private static final String SELF = "inlay.self";

  private final Inlay inlay;
  private final ScriptEngine engine;
  private final Invocable invocable;

  /** A host's object with a private part. */
  public static final class Order {
    private final int total;

    Order(int total) {
      this.total = total;
    }

    public int getTotal() {
      return total;
    }

    @SuppressWarnings("unused") // A script calls it.
    private int margin() {
      return total / 100;
    }
  }

  ReceiverTest(Jit jit) {
    inlay = Inlay.builder().jit(jit).build();
    engine = new InlayScriptEngineFactory().getScriptEngine(inlay);
    invocable = (Invocable) engine;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachCallRunsInsideTheReceiverOfTheMoment(boolean sealed) throws Exception {
    if (sealed) {
      inlay.seal();
    }
    engine.eval("def net = total - margin; def get_as_long = net");
    LongSupplier net = invocable.getInterface(LongSupplier.class);
    assertThatThrownBy(net::getAsLong).isInstanceOf(InlayException.class);
    for (int hundreds = 1; hundreds < 10; hundreds++) {
      engine.put(SELF, new Order(100 * hundreds));
      assertThat(invocable.invokeFunction("net")).isEqualTo(99L * hundreds);
      assertThat(net.getAsLong()).isEqualTo(99L * hundreds);
    }
  }

  @Test
  void anInterfaceThatBeganWithAReceiverKeepsAskingAndOneThatRanWithoutDoesNot() throws Exception {
    engine.eval("def get_as_long = respond_to?(:total) ? total : -1");
    LongSupplier onMain = invocable.getInterface(LongSupplier.class);
    assertThat(onMain.getAsLong()).isEqualTo(-1);
    engine.put(SELF, new Order(1));
    LongSupplier asking = invocable.getInterface(LongSupplier.class);
    engine.put(SELF, null);
    for (int run = 0; run < 10; run++) {
      assertThat(asking.getAsLong()).isEqualTo(-1);
    }
    engine.put(SELF, new Order(2));
    assertThat(List.of(asking.getAsLong(), onMain.getAsLong())).containsExactly(2L, -1L);
  }

  @Test
  void theHostStaysAnOutsideCaller() throws Exception {
    Order order = new Order(200);
    engine.put(SELF, order);
    engine.put("other", new Order(300));
    Object peeker =
        engine.eval(
            "private def secret = 1; def peek = $other.send(:margin); Class.new { def at(o) = o.send(:margin) }.new");
    assertThat(invocable.invokeFunction("total")).isEqualTo(200L);
    for (String name : List.of("margin", "secret", "absent")) {
      assertThatThrownBy(() -> invocable.invokeFunction(name))
          .isInstanceOf(NoSuchMethodException.class);
    }
    assertThatThrownBy(() -> invocable.invokeFunction("peek"))
        .hasMessageContaining("private method 'margin'");
    assertThatThrownBy(() -> invocable.invokeMethod(peeker, "at", order))
        .hasMessageContaining("private method 'margin'");
  }

  @Test
  void theScriptsFunctionComesFirstAndMainKeepsItsOwn() throws Exception {
    engine.eval(
        "def total = 1; def self.who = to_s; def method_missing(name) = name.to_s + margin.to_s");
    engine.put(SELF, new Order(200));
    assertThat(invocable.invokeFunction("total")).isEqualTo(1L);
    assertThat(invocable.invokeFunction("who")).isEqualTo("main");
    assertThat(invocable.invokeFunction("any")).isEqualTo("any2");
    assertThat(invocable.invokeFunction("format", "%03d", 7)).isEqualTo("007");
  }

  @Test
  void aScriptsObjectCanBeTheReceiver() throws Exception {
    engine.put(
        SELF, engine.eval("def get_as_long = @n += 1; Class.new { def initialize = @n = 5 }.new"));
    assertThat(invocable.invokeFunction("get_as_long")).isEqualTo(6L);
    assertThat(invocable.getInterface(LongSupplier.class).getAsLong()).isEqualTo(7L);
  }

  @Test
  void aScriptThatCallsTheInterfaceDoesNotGetInside() throws Exception {
    engine.eval("def on(price) = price - margin");
    Order order = new Order(200);
    engine.put(SELF, order);
    Bindings outside = new SimpleBindings();
    outside.put("order", order);
    outside.put("discount", invocable.getInterface(Basket.Discount.class));
    assertThat(engine.eval("[discount.on(10), (order.send(:margin) rescue :refused)]", outside))
        .isEqualTo(List.of(8L, "refused"));
  }

  @Test
  void theSettingLimitsTheReach() throws Exception {
    ScriptEngine limited =
        new InlayScriptEngineFactory()
            .getScriptEngine(Inlay.builder().insideReach(InsideReach.PUBLIC).build());
    limited.put(SELF, new Order(200));
    limited.eval("def get_as_long = margin");
    assertThatThrownBy(() -> ((Invocable) limited).invokeFunction("get_as_long"))
        .hasMessageContaining("private method 'margin'");
    assertThatThrownBy(((Invocable) limited).getInterface(LongSupplier.class)::getAsLong)
        .hasMessageContaining("private method 'margin'");
  }
}
