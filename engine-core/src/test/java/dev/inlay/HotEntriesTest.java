package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.error.InlayException;
import dev.inlay.policy.Jit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A rule that the host runs until it is compiled with its Java calls gives what the tree gives,
 * whatever changes later.
 */
class HotEntriesTest {
  private static final int RUNS = 400;
  private static final int WARM_UP = 30;

  /** From this run on the host passes other things. */
  private static final int LATE = 300;

  public enum Tier {
    BASIC,
    GOLD
  }

  public record Customer(String name, Tier tier) {}

  public static class Order {
    public int notes;
    final int number;

    Order(int number) {
      this.number = number;
    }

    public static long twice(long value) {
      return 2 * value;
    }

    public double getTotal() {
      if (number == LATE + 7) {
        throw new IllegalStateException("no total");
      }
      return number * 1.5;
    }

    public int getQuantity() {
      return number % 12;
    }

    public String getCountry() {
      return number == LATE + 2 ? null : number % 3 == 0 ? "DE" : "FR";
    }

    public boolean isRush() {
      return number % 2 == 0;
    }

    public Object getExtra() {
      return number < LATE
          ? new Customer("a", Tier.GOLD)
          : number % 2 == 0 ? "text" : BigDecimal.ONE;
    }

    public float getWeight() {
      return 0.5f;
    }

    public String label(String prefix, int count, boolean loud) {
      return prefix + count + loud;
    }

    public double scale(double factor) {
      return factor * number;
    }

    public boolean has(Tier tier) {
      return tier == Tier.GOLD;
    }

    public int ask(IntSupplier question) {
      return question.getAsInt();
    }

    @SuppressWarnings("unused") // Scripts try it.
    private long getCost() {
      return number;
    }
  }

  public static final class Refund extends Order {
    Refund(int number) {
      super(number);
    }

    @Override
    public double getTotal() {
      return -1;
    }
  }

  public interface Pricing {
    double price(Order order, int run);

    boolean accepts(Order order);
  }

  private static Order order(int run) {
    return run > LATE + 20 && run % 5 == 0 ? new Refund(run) : new Order(run);
  }

  private static String outcome(Supplier<Object> evaluation) {
    try {
      return String.valueOf(evaluation.get());
    } catch (InlayException failure) {
      return failure.getMessage()
          + Arrays.stream(failure.getStackTrace())
              .filter(frame -> frame.getClassName().equals("ruby"))
              .toList();
    } catch (IllegalStateException fromTheHost) {
      return fromTheHost.toString();
    }
  }

  private static List<String> transcript(Inlay engine, String change, IntFunction<Object> run) {
    List<String> outcomes = new ArrayList<>();
    for (int index : IntStream.range(0, RUNS).toArray()) {
      if (index == LATE + 50) {
        engine.eval(change);
      }
      outcomes.add(outcome(() -> run.apply(index)));
    }
    return outcomes;
  }

  private static List<String> ruleTranscript(InlayBuilder builder, String source) {
    Inlay engine = builder.stepLimit(300).build();
    CompiledRuby rule = engine.compile("rule.rb", source);
    return transcript(
        engine,
        "class Integer; def +(other) = 0; end; class String; def ==(other) = true; end",
        run -> {
          Map<String, Object> names =
              new HashMap<>(
                  Map.of(
                      "Order",
                      Order.class,
                      "order",
                      order(run),
                      "other",
                      order(run + 1),
                      "run",
                      run));
          if (run == LATE + 9) {
            names.remove("order");
          }
          Object result =
              rule.run(
                  run == LATE + 11
                      ? Context.of(names)
                      : Context.of(names).withReceiver(names.getOrDefault("order", "text")));
          names.values().removeIf(Order.class::isInstance);
          return result + " " + new TreeMap<>(names);
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "order.country == 'DE' && order.total > 100 ? order.total * 0.75 : order.quantity",
        "country != 'DE' && rush? ? total : weight",
        "sum = total + quantity; large = true if sum > 200; run += 1",
        "order.extra.tier.name",
        "order.extra.to_s.size",
        "cost + (run > 305 ? other : order).send(:cost)",
        "(run == 310 ? other : self).instance_eval { cost }",
        "order.label(run == 303 ? :sym : 'n', run == 304 ? 2**40 : run, run == 305 ? nil : run.odd?)",
        "order.scale(run < 310 ? 0.5 : run == 311 ? 2**53 + 1 : 2)",
        "order.has(run < 320 ? :gold : :silver)",
        "order.notes = run; order.notes + Order.twice(run)",
        "sum = 0; order.quantity.times { sum += it * run }; sum",
        "order.ask { run > 330 ? order.cost : 1 }",
        "run.times { order.rush? }",
        "[order.quantity, order.country]"
      })
  void aHotRuleRunsAsAColdOne(String source) {
    List<String> cold = ruleTranscript(Inlay.builder().jit(Jit.OFF), source);

    assertThat(cold.get(WARM_UP)).doesNotContain("rule.rb");
    assertThat(ruleTranscript(Inlay.builder().warmUp(WARM_UP), source)).isEqualTo(cold);
  }

  private static List<String> interfaceTranscript(InlayBuilder builder, String change) {
    Inlay engine = builder.build();
    Object plugin =
        engine.eval(
            """
        class Plugin
          def price(order, run) = run == 340 ? 'free' : run == 341 ? 3 : order.total * rate
          def accepts(order) = order.country
          def rate = 0.5
        end
        Plugin.new
        """);
    Pricing pricing = engine.implement(Context.empty(), plugin, Pricing.class).orElseThrow();
    return transcript(
        engine,
        change,
        run ->
            pricing.accepts(order(run))
                + " "
                + pricing.price(run == LATE + 9 ? null : order(run), run));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Plugin; def rate = 2; end",
        "class Plugin; private :price; end",
        "class Plugin; remove_method :rate; end",
        "class Float; def *(other) = 1.0; end"
      })
  void aHotInterfaceRunsAsAColdOne(String change) {
    List<String> cold = interfaceTranscript(Inlay.builder().jit(Jit.OFF), change);

    assertThat(cold.get(WARM_UP)).isEqualTo("true 22.5");
    assertThat(interfaceTranscript(Inlay.builder().warmUp(WARM_UP), change)).isEqualTo(cold);
  }
}
