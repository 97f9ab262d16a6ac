package dev.inlay;

import static dev.inlay.Examples.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.error.InlayException;
import dev.inlay.policy.Extendable;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What a script hands back to Java takes the type that Java declared for it. */
class DeclaredResultsTest {
  public interface Rule extends Function<String, Integer> {}

  public interface Source<T> {
    T next();

    List<T> all();
  }

  public interface Weights extends Source<Float> {}

  @Extendable
  public abstract static class Measure<T> {
    protected abstract T measure();

    public String describe() {
      return typed(measure());
    }
  }

  @Extendable
  public abstract static class Length extends Measure<Short> {}

  public static class Box<T> {
    public String fill(Supplier<T> source) {
      return typed(source.get());
    }
  }

  public static class IntBox extends Box<Integer> {}

  public static class Desk {
    public Supplier<Integer> counter = () -> 0;

    public String count() {
      return typed(counter.get());
    }

    public String score(Function<String, Integer> rule) {
      return typed(rule.apply("x"));
    }

    public String bounded(Function<? super String, ? extends Integer> rule) {
      return typed(rule.apply("x"));
    }

    public String rule(Rule rule) {
      return typed(rule.apply("x"));
    }

    public String rules(List<Supplier<Integer>> rules) {
      return typed(rules.get(0).get());
    }

    public String fold(BinaryOperator<Integer> sum) {
      return typed(sum.apply(1, 2));
    }

    public String amount(Callable<BigDecimal> source) throws Exception {
      return typed(source.call());
    }

    public String day(Supplier<DayOfWeek> source) {
      return typed(source.get());
    }

    public String rates(Supplier<List<Double>> source) {
      return typed(source.get().get(0));
    }

    public String maybe(Supplier<Optional<Integer>> source) {
      return typed(source.get().orElse(-1));
    }

    public String curried(Supplier<Supplier<Integer>> source) {
      return typed(source.get().get());
    }

    public String anything(Supplier<Object> source) {
      return typed(source.get());
    }

    public Box<Integer> getBox() {
      return new Box<>();
    }
  }

  private static String typed(Object value) {
    return value == null ? "null" : value.getClass().getSimpleName() + " " + value;
  }

  @TestFactory
  Stream<DynamicTest> aCallbacksResultTakesItsTypeArgument() {
    return Examples.of(
        Inlay.builder(),
        () ->
            bind(
                "desk",
                new Desk(),
                "box",
                new IntBox(),
                "Rule",
                Rule.class,
                "Length",
                Length.class),
        """
        desk.score { 3 }                  #=> "Integer 3"
        desk.score(&:size)                #=> "Integer 1"
        desk.score(->(_) { 3 })           #=> "Integer 3"
        desk.score('axe'.method(:index))  #=> "Integer 1"
        desk.score { nil }                #=> "null"
        desk.score { 2**40 }              #=> raises RangeError
        desk.score { 'three' }            #=> raises TypeError
        desk.bounded { 3 }                #=> "Integer 3"
        desk.rule { 3 }                   #=> "Integer 3"
        desk.rules([-> { 3 }])            #=> "Integer 3"
        desk.fold(&:+)                    #=> "Integer 3"
        desk.amount { 3 }                 #=> "BigDecimal 3"
        desk.day { :monday }              #=> "DayOfWeek MONDAY"
        desk.rates { [3] }                #=> "Double 3.0"
        [desk.maybe { 3 }, desk.maybe { nil }]  #=> ["Integer 3", "Integer -1"]
        desk.curried { -> { 3 } }         #=> "Integer 3"
        desk.anything { 3 }               #=> "Long 3"
        desk.counter = -> { 3 }; desk.count     #=> "Integer 3"
        box.fill { 3 }                    #=> "Integer 3"
        desk.box.fill { 3 }               #=> "Integer 3"
        three = proc { 3 }; [desk.score(three), desk.amount(three), desk.anything(three)]  #=> ["Integer 3", "BigDecimal 3", "Long 3"]
        desk.rule(Class.new { include Rule; def apply(_) = 3 }.new)   #=> "Integer 3"
        desk.score(Class.new { include Rule; def apply(_) = 3 }.new)  #=> "Integer 3"
        Class.new(Length) { def measure = 3 }.new.describe            #=> "Short 3"
        Class.new(Length) { def measure = 2**20 }.new.describe        #=> raises RangeError
        """);
  }

  @Test
  void anImplementedInterfaceKeepsItsTypeArgumentsWhenHot() {
    Context context = Context.of(Map.of());
    Inlay engine = Inlay.create();
    engine.eval("def apply(text) = text.size");
    Rule rule = engine.implement(context, Rule.class).orElseThrow();
    Object scale = engine.eval("Class.new { def next = 1.5; def all = [2] }.new");
    Weights weights = engine.implement(context, scale, Weights.class).orElseThrow();
    for (int run = 0; run < 5_000; run++) {
      assertThat(typed(rule.apply("abc"))).isEqualTo("Integer 3");
      assertThat(typed(weights.next())).isEqualTo("Float 1.5");
      assertThat(typed(weights.all().get(0))).isEqualTo("Float 2.0");
    }
  }

  public static class Counts extends TreeMap<String, Integer> {}

  @SuppressWarnings("unchecked") // As a host does whose map is typed.
  private static Context contextOf(Map<String, ?> names) {
    return Context.of((Map<String, Object>) names);
  }

  @Test
  void aLocalIsWrittenBackAsItsMapDeclares() {
    Counts counts = new Counts();
    counts.put("count", 2);
    Inlay.create().eval("total = count + 1; count += 5", contextOf(counts));
    assertThat(counts).isEqualTo(Map.of("count", 7, "total", 3));
  }

  @Test
  void aLocalThatDoesNotFitItsMapIsAnError() {
    for (String script : List.of("total = 2**40", "total = 'three'")) {
      Counts counts = new Counts();
      assertThatThrownBy(() -> Inlay.create().eval(script, contextOf(counts)))
          .isInstanceOf(InlayException.class);
      assertThat(counts).isEmpty();
    }
  }

  @Test
  void aMapThatDeclaresNothingGetsTheUsualTypes() {
    Map<String, Object> names = new HashMap<>(Map.of("count", 2));
    Inlay.create().eval("total = count + 1", Context.of(names));
    assertThat(names).isEqualTo(Map.of("count", 2, "total", 3L));
  }
}
