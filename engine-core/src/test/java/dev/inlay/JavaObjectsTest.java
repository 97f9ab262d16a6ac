package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.error.InlayException;
import dev.inlay.policy.Export;
import dev.inlay.policy.HostAccess;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Java objects in scripts: members, conversions, overloads, callbacks and exceptions. */
class JavaObjectsTest {
  enum Status {
    OPEN,
    PAID
  }

  record Line(String sku, int quantity) {}

  @SuppressWarnings({"unused", "OverloadMethodsDeclarationOrder"}) // Scripts call them.
  public static class Shop {
    public static final int LIMIT = 3;
    public String label = "corner";
    public final int floor = 2;
    private int stockLevel = 4;

    public static String motto() {
      return "fresh";
    }

    public int getStockLevel() {
      return stockLevel;
    }

    public void setStockLevel(int level) {
      stockLevel = level;
    }

    public boolean isOpenLate() {
      return true;
    }

    public String pick(int value) {
      return "int";
    }

    public String pick(long value) {
      return "long";
    }

    public String pick(double value) {
      return "double";
    }

    public String pick(String value) {
      return "String";
    }

    public String pick(Object value) {
      return "Object";
    }

    public String tie(List<String> value) {
      return "List";
    }

    public String tie(Status value) {
      return "Status";
    }

    public String describe(byte small, char letter, float real, Status status) {
      return small + " " + letter + " " + real + " " + status;
    }

    public String joined(String separator, Object... parts) {
      return Arrays.stream(parts).map(String::valueOf).collect(Collectors.joining(separator));
    }

    public int sum(List<Integer> numbers) {
      return numbers.stream().mapToInt(Integer::intValue).sum();
    }

    public int sumOf(int[] numbers) {
      return Arrays.stream(numbers).sum();
    }

    public Object option(Map<String, Object> options) {
      return options.get("mode");
    }

    public int twice(IntUnaryOperator step) {
      return step.applyAsInt(step.applyAsInt(1));
    }

    public void fail(String message) throws IOException {
      throw new IOException(message);
    }

    public Object same(Object value) {
      return value;
    }

    public Class<?> type() {
      return Shop.class;
    }

    public Thread thread() {
      return Thread.currentThread();
    }

    public Path path() {
      return Path.of("orders");
    }

    public String coupon(Optional<Integer> percent) {
      return percent.map(value -> value + "%").orElse("none");
    }

    public String day(LocalDate date, Instant moment) {
      return date + " " + moment;
    }

    @SuppressWarnings("NonApiType")
    public int distinct(HashSet<String> words) {
      return words.size();
    }

    @Export
    public int exported() {
      return 1;
    }
  }

  private final Inlay engine = Inlay.create();
  private final Shop shop = new Shop();

  private Object eval(String source) {
    return engine.eval(source, Context.of(Map.of("shop", shop)));
  }

  private Object eval(String source, Object value) {
    return engine.eval(source, Context.of(Map.of("value", value)));
  }

  @Test
  void membersAnswerToJavasAndRubysSpellings() {
    assertThat(
            eval("[shop.getStockLevel, shop.get_stock_level, shop.stockLevel, shop.stock_level]"))
        .isEqualTo(List.of(4L, 4L, 4L, 4L));
    assertThat(
            eval(
                "shop.stock_level += 2; shop.label = 'mall'; [shop.open_late?, shop.openLate, shop.floor]"))
        .isEqualTo(List.of(true, true, 2L));
    assertThat(shop.getStockLevel()).isEqualTo(6);
    assertThat(shop.label).isEqualTo("mall");
    assertThatThrownBy(() -> eval("shop.floor = 1"))
        .hasMessageContaining("undefined method 'floor='");
  }

  @Test
  void theClosestOverloadWins() {
    assertThat(eval("[1, 1.5, 'a', :a, nil, [1], 2**70].map { shop.pick(it) }"))
        .isEqualTo(List.of("long", "double", "String", "String", "String", "Object", "double"));
    assertThatThrownBy(() -> eval("shop.tie(nil)"))
        .hasMessageContaining(
            "ambiguous call of 'tie' with (nil); the candidates are tie(List) or tie(Status)");
    assertThatThrownBy(() -> eval("shop.pick"))
        .hasMessageContaining("wrong number of arguments (given 0, expected 1)");
  }

  @Test
  void argumentsConvertByParameterType() {
    assertThat(eval("shop.describe(7, 'x', 0.5, :paid)")).isEqualTo("7 x 0.5 PAID");
    assertThat(
            eval(
                "[shop.joined('-'), shop.joined('-', 1, :b), shop.sum([1, 2]), shop.sum_of([3, 4]), shop.option(mode: :fast)]"))
        .isEqualTo(List.of("", "1-b", 3L, 7L, "fast"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shop.stock_level = 2**31",
        "shop.stock_level = 1.5",
        "shop.describe(128, 'x', 1, :open)",
        "shop.describe(1, 'x', 1e300, :open)",
        "shop.sum([2**40])"
      })
  void aNumberIsNeverTruncated(String source) {
    assertThatThrownBy(() -> eval(source)).hasMessageContaining("(RangeError)");
  }

  @Test
  void aScriptValueComesBackAsItself() {
    assertThat(eval("[Object.new, [], {}, Set.new, proc {}].all? { shop.same(it).equal?(it) }"))
        .isEqualTo(true);
  }

  @Test
  void aBlockOrCallableFitsAFunctionalInterface() {
    assertThat(
            eval(
                "[shop.twice { it * 3 }, shop.twice(->(n) { n + 1 }), shop.twice(&:succ), shop.twice(2.method(:*))]"))
        .isEqualTo(List.of(9L, 3L, 3L, 4L));
  }

  @Test
  void jumpsAndErrorsPassThroughJavaFrames() {
    assertThat(
            eval(
                "def first(shop) = shop.twice { return :early }; [first(shop), shop.twice { break 5 }, catch(:out) { shop.twice { throw :out, 6 } }]"))
        .isEqualTo(List.of("early", 5L, 6L));
    assertThat(
            eval(
                "error = KeyError.new; begin; shop.twice { raise error }; rescue KeyError => caught; caught.equal?(error); end"))
        .isEqualTo(true);
  }

  @Test
  void aJavaExceptionCanBeRescuedOrBecomesTheCause() {
    assertThat(eval("begin; shop.fail('full'); rescue => e; [e.message, e.class.name]; end"))
        .isEqualTo(List.of("full", "java.io.IOException"));
    assertThat(eval("begin; shop.fail('full'); rescue java.io.IOException => e; e.getMessage; end"))
        .isEqualTo("full");
    assertThatThrownBy(() -> eval("\nshop.fail('full')"))
        .hasMessage("<script>:2:6: full (java.io.IOException)")
        .hasCauseExactlyInstanceOf(IOException.class);
  }

  @Test
  void listsAreLiveAndAnswerArraysMethods() {
    List<Integer> numbers = new ArrayList<>(List.of(3, 1, 2));
    assertThat(
            eval(
                "value << 4; value[0] += 2; value.sort!; value.delete(2); first, *rest = value; [first, rest, value.sum, value[-1], value == [1, 4, 5], value.inspect]",
                numbers))
        .isEqualTo(List.of(1L, List.of(4L, 5L), 10L, 5L, true, "[1, 4, 5]"));
    assertThat(numbers).containsExactly(1, 4, 5);
    assertThat(eval("value.map(&:upcase).join + value.size.to_s", new String[] {"a", "b"}))
        .isEqualTo("AB2");
    assertThat(eval("[value.first, value.include?(1), value.get(0)]", List.of(1)))
        .isEqualTo(List.of(1L, true, 1L));
    assertThatThrownBy(() -> eval("value << 2", List.of(1)))
        .hasCauseInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void mapsAreLiveAndASymbolFindsAStringKey() {
    Map<String, Object> params = new LinkedHashMap<>(Map.of("country", "DE"));
    assertThat(
            eval(
                "value[:zip] = '1'; value in {country:}; [country, value.fetch(:country), value.keys, value.dig(:none), value.map { |k, v| k + v }]",
                params))
        .isEqualTo(
            Arrays.asList(
                "DE", "DE", List.of("country", "zip"), null, List.of("countryDE", "zip1")));
    assertThat(params).containsEntry("zip", "1");
    assertThat(eval("value[2]", new TreeMap<>(Map.of(2, "two")))).isEqualTo("two");
  }

  @Test
  void recordsEnumsAndComparablesFeelNative() {
    assertThat(eval("value in {sku:, quantity: 2..}; sku", new Line("A", 2))).isEqualTo("A");
    assertThat(
            eval(
                "[value.to_s, value == value.class::PAID, value > value.class::OPEN, {value => 1}[value]]",
                Status.PAID))
        .isEqualTo(List.of("PAID", true, true, 1L));
  }

  @Test
  void scriptCollectionsAreLiveViewsInJava() {
    @SuppressWarnings("unchecked")
    Map<String, List<Object>> view = (Map<String, List<Object>>) eval("$kept = {items: [1]}");
    view.get("items").add("two");
    assertThat(eval("$kept.inspect")).isEqualTo("{items: [1, \"two\"]}");
    assertThat(eval("Set[1, :a]")).isEqualTo(Set.of(1L, "a"));
    assertThatThrownBy(((List<?>) eval("[1].freeze"))::clear)
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shop.type.class_loader",
        "shop.type.getMethods",
        "shop.thread.interrupt",
        "shop.path.to_file",
        "shop.class.motto",
        "shop.class.new",
        "java.lang.System",
        "com.google.common.io.Files",
        "Java::JavaIo::File",
        "java_import 'java.lang.Runtime'",
        "begin; shop.fail(''); rescue => e; e.printStackTrace; end"
      })
  void byDefaultAScriptGetsNoCapabilityAndIsToldTheSetting(String source) {
    assertThatThrownBy(() -> eval(source))
        .isInstanceOf(InlayException.class)
        .hasMessageContaining("inlay.host.classes");
  }

  @Test
  void aBoundClassHasItsConstructorsAndStatics() {
    assertThat(
            engine.eval(
                "def make = Shop.new; [make.label, Shop.motto, Shop::LIMIT, Shop === make]",
                Context.of(Map.of("Shop", Shop.class))))
        .isEqualTo(List.of("corner", "fresh", 3L, true));
  }

  @Test
  void aNamedClassCanBeUsedInEachSpelling() {
    Inlay open = Inlay.builder().hostClasses("java.util.ArrayList", "java.time.*").build();
    assertThat(
            open.eval(
                "private alias List = Java::JavaUtil::ArrayList; java_import java.time.Duration; [List.new([1]).size, java.util.ArrayList == List, Duration.of_minutes(2).to_seconds]"))
        .isEqualTo(List.of(1L, true, 120L));
    assertThatThrownBy(() -> open.eval("java.util.HashMap"))
        .hasMessageContaining("inlay.host.classes");
    assertThat(Inlay.builder().hostAccess(HostAccess.ALL).build().eval("java.lang.Math.max(1, 2)"))
        .isEqualTo(2L);
  }

  @Test
  void underExportedOnlyMarkedMembersExist() {
    Inlay strict = Inlay.builder().hostAccess(HostAccess.EXPORTED).build();
    Context context = Context.of(Map.of("shop", shop));
    assertThat(strict.eval("shop.exported", context)).isEqualTo(1L);
    assertThatThrownBy(() -> strict.eval("shop.label", context))
        .hasMessageContaining("not marked @Export");
  }

  @Test
  void moneyAndDatesDoRubysArithmetic() {
    assertThat(eval("value", new BigDecimal("1.50"))).isEqualTo(new BigDecimal("1.50"));
    assertThat((BigDecimal) eval("(value * 3 + 1).round(1)", new BigDecimal("0.10")))
        .isEqualByComparingTo("1.3");
    assertThat(eval("(value >> 1) + 1", LocalDate.of(2024, 1, 31)))
        .isEqualTo(LocalDate.of(2024, 3, 1));
    assertThat(eval("value + 60", OffsetDateTime.parse("2024-01-01T10:00+02:00")))
        .isEqualTo(OffsetDateTime.parse("2024-01-01T10:01+02:00"));
  }

  @Test
  void optionalsTimesAndConcreteCollectionsConvertByParameterType() {
    assertThat(
            eval(
                "require 'date'; [shop.coupon(nil), shop.coupon(5), shop.day(Date.new(2024, 2, 29), Time.utc(2024)), shop.distinct(%w[a b a])]"))
        .isEqualTo(List.of("none", "5%", "2024-02-29 2024-01-01T00:00:00Z", 2L));
    assertThat(eval("[value.present?, value.map { it + 1 }.or_else(0)]", Optional.of(1)))
        .isEqualTo(List.of(true, 2L));
  }

  @Test
  void toJavaFixesAType() {
    assertThat(eval("[shop.pick(1.to_java(:int)), shop.sum_of([1, 2].to_java(:int))]"))
        .isEqualTo(List.of("int", 3L));
    assertThat(eval("%w[a].to_java(:string)")).isEqualTo(new String[] {"a"});
  }

  @Test
  void setsAreLiveAndAnswerSetsMethods() {
    Set<Integer> numbers = new TreeSet<>(Set.of(1, 2));
    assertThat(
            eval(
                "value << 3; value.delete(1); [value.include?(2), value.include?('x'), (value | [4]).to_a, value == Set[2, 3], value.subset?(Set[1, 2, 3])]",
                numbers))
        .isEqualTo(List.of(true, false, List.of(2L, 3L, 4L), true, true));
    assertThat(numbers).containsExactly(2, 3);
  }

  @Test
  void streamsAndIteratorsAreEnumerable() {
    assertThat(eval("value.lazy.select(&:even?).first(2)", Stream.iterate(1, n -> n + 1)))
        .isEqualTo(List.of(2L, 4L));
    assertThat(eval("value.sum", IntStream.of(1, 2))).isEqualTo(3L);
    assertThat(eval("[*value]", List.of("a").iterator())).isEqualTo(List.of("a"));
  }

  @Test
  void nestedCollectionsWorkInPatternsDigAndJson() {
    Object order = Map.of("lines", List.of(Map.of("tags", Set.of("x"))));
    assertThat(
            eval(
                "require 'json'; value => {lines: [{tags:}]}; [tags.first, value.dig(:lines, 0, 'tags').size, value.to_json, {order: value}.to_json.size, {'lines' => value[:lines]} == value]",
                order))
        .isEqualTo(List.of("x", 1L, "{\"lines\":[{\"tags\":[\"x\"]}]}", 36L, true));
    assertThat(eval("value => [sku, _]; [sku, value.to_h]", new Line("A", 2)))
        .isEqualTo(List.of("A", Map.of("sku", "A", "quantity", 2L)));
  }

  @Test
  void aScriptMayRaiseAJavaExceptionMadeFromText() {
    assertThatThrownBy(() -> eval("raise java.lang.IllegalStateException, 'sold out'"))
        .hasCause(new IllegalStateException("sold out"));
  }

  @Test
  void askingAListForOneElementReadsNoOthers() {
    List<Integer> read = new ArrayList<>();
    List<Integer> numbers =
        new AbstractList<>() {
          @Override
          public Integer get(int index) {
            read.add(index);
            return index;
          }

          @Override
          public int size() {
            return 1000;
          }
        };
    Object found =
        Inlay.create()
            .eval(
                "[list.first, list.last, list[-2], list[1000], list.include?(1.0)].inspect",
                Context.of(new HashMap<>(Map.of("list", numbers))));
    assertThat(found).isEqualTo("[0, 999, 998, nil, true]");
    assertThat(read).containsExactly(0, 999, 998, 0, 1);
  }
}
