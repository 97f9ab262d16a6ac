package dev.inlay;

import static dev.inlay.Examples.bind;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.inlay.policy.Extendable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Which method runs where Java and Ruby both have one of a name. */
@SuppressWarnings({"unused", "EffectivelyPrivate"}) // Scripts call them.
class SharedNamesTest {
  @Extendable
  public static class Results implements Iterable<String> {
    public int getCount() {
      return 240;
    }

    public int getFirst() {
      return 21;
    }

    public String getHash() {
      return "9f2c";
    }

    public String getMethod() {
      return "GET";
    }

    public String getFormat() {
      return "csv";
    }

    public String getObjectId() {
      return "doc-1";
    }

    public String getDisplay() {
      return "block";
    }

    public boolean isFrozen() {
      return false;
    }

    public String find(String id) {
      return "found " + id;
    }

    public String send(String message) {
      return "sent " + message;
    }

    private int getSum() {
      return -1;
    }

    @Override
    public Iterator<String> iterator() {
      return List.of("a", "b").iterator();
    }
  }

  public record Request(String method, String hash, String format, long objectId, String then) {}

  private static final String GETTERS =
      """
      [results.count, results.first, results.hash, results.method]  #=> [240, 21, "9f2c", "GET"]
      [results.format, results.object_id, results.display]          #=> ["csv", "doc-1", "block"]
      [results.first(1), results.count('a'), results.count { it > 'a' }]  #=> [["a"], 1, 1]
      [results.find('x'), results.find { it > 'a' }]  #=> ["found x", "b"]
      results.method(:count).call                     #=> 240
      [results.send('mail'), results.__send__(:count), results.public_send(:first)]  #=> ["sent mail", 240, 21]
      [results].map(&:hash)                           #=> ["9f2c"]
      "#{results.count} #{results.hash}"              #=> "240 9f2c"
      results in {count: 240, method: 'GET', format: 'csv'}  #=> true
      [{results => 1}[results], [results, results].uniq.size, Set[results].include?(results)]  #=> [1, 1, true]
      [[results].hash.class, results.__id__.class]    #=> [Integer, Integer]
      {}.compare_by_identity.tap { it[results] = 1 }[results]  #=> 1
      (1..20).to_h { [it, it] }.merge(results => 0)[results]   #=> 0
      """;

  @TestFactory
  Stream<DynamicTest> theHostsOwnMethodWinsWhereTheCallFitsIt() {
    return Examples.of(
        Inlay.builder(),
        () ->
            bind("results", new Results(), "request", new Request("GET", "9f2c", "csv", 7, "stop")),
        GETTERS
            + """
            results.sum('')  #=> "ab"
            [request.method, request.hash, request.format, request.object_id]  #=> ["GET", "9f2c", "csv", 7]
            [request.then, request.then { 1 }]  #=> ["stop", 1]
            request.to_h     #=> {method: "GET", hash: "9f2c", format: "csv", object_id: 7, then: "stop"}
            request in ['GET', '9f2c', *]  #=> true
            {request => 1}[request]        #=> 1
            results.count(1, 2)            #=> raises ArgumentError
            """);
  }

  @TestFactory
  Stream<DynamicTest> alsoInAScriptsSubclass() {
    return Examples.of(
        Inlay.builder(),
        () -> bind("Results", Results.class),
        GETTERS.replaceAll("(?m)^(?=.)", "results = Class.new(Results).new; "));
  }

  @TestFactory
  Stream<DynamicTest> alsoAsSelf() {
    return Examples.of(
        Inlay.builder(),
        () -> bind("self", new Results()),
        """
        [count, first, hash, method, format, object_id]  #=> [240, 21, "9f2c", "GET", "csv", "doc-1"]
        [format('%03d', 7), self.format('%d', 7), method(:count).call, first(1)]  #=> ["007", "7", 240, ["a"]]
        [1].map { format }  #=> ["csv"]
        sum                 #=> -1
        {self => 1}[self]   #=> 1
        """);
  }

  public static class Names extends ArrayList<String> {
    Names() {
      super(List.of("b", "a"));
    }

    @Override
    public void sort(Comparator<? super String> order) {
      throw new IllegalStateException("Java's sort");
    }

    public String getMax() {
      return "own";
    }
  }

  public static class Stock extends HashMap<String, Integer> {
    Stock() {
      super(Map.of("fig", 1));
    }

    @Override
    public Integer merge(
        String key,
        Integer more,
        BiFunction<? super Integer, ? super Integer, ? extends Integer> sum) {
      return super.merge(key, more, sum);
    }

    public String getKey() {
      return "own";
    }
  }

  private static Map<String, Object> collections() {
    return bind(
        "names",
        new Names(),
        "immutable",
        ImmutableList.of("b", "a"),
        "plain",
        List.of("b", "a"),
        "stock",
        new Stock(),
        "fixed",
        ImmutableMap.of("fig", 1),
        "numbers",
        new ArrayList<>(List.of(1, 2, 3, 4)),
        "Collectors",
        Collectors.class,
        "Comparator",
        Comparator.class,
        "Function",
        Function.class);
  }

  @TestFactory
  Stream<DynamicTest> anOverrideOfTheJdksMethodDoesNotWin() {
    return Examples.of(
        Inlay.builder(),
        SharedNamesTest::collections,
        """
        [names, immutable, plain].map(&:sort).uniq                         #=> [["a", "b"]]
        [names, immutable, plain].map { |all| all.sort { |a, b| a <=> b } }.uniq  #=> [["a", "b"]]
        [names, immutable, plain].map { it.reverse.to_a }.uniq             #=> [["a", "b"]]
        [stock, fixed].map { it.merge('fig' => 2) { |_, a, b| a + b }.to_h }.uniq  #=> [{"fig" => 3}]
        [stock, fixed].map { it.values + it.keys }.uniq                    #=> [[1, "fig"]]
        [names.max, names.max(1), stock.key, stock.key(1)]                 #=> ["own", ["b"], "own", "fig"]
        """);
  }

  @TestFactory
  Stream<DynamicTest> javasMethodRunsWhereOnlyItFits() {
    return Examples.of(
        Inlay.builder(),
        SharedNamesTest::collections,
        """
        stock.merge('fig', 5) { |old, more| old + more }; stock['fig']    #=> 6
        stock.merge(:fig, 5, ->(old, more) { old + more }); stock.to_h    #=> {"fig" => 6}
        stock.replace('fig', 7); stock['fig']                             #=> 7
        stock.replace('kiwi' => 7).to_h                                   #=> {"kiwi" => 7}
        numbers.sort(Comparator.reverse_order); numbers.to_a              #=> [4, 3, 2, 1]
        numbers.stream.collect(Collectors.to_list).to_a                   #=> [1, 2, 3, 4]
        numbers.stream.collect(Collectors.grouping_by { it.odd? })[true].to_a   #=> [1, 3]
        numbers.stream.map(->(n) { n.to_s }).collect(Collectors.joining('-'))   #=> "1-2-3-4"
        numbers.stream.collect(Collectors.summing_int { it * 2 })         #=> 20
        numbers.stream.filter(->(n) { n.odd? }).map(:succ.to_proc).to_a   #=> [2, 4]
        numbers.stream.map(Function.identity).count                       #=> 4
        numbers.stream.flat_map(->(n) { numbers.stream }).count           #=> 16
        numbers.stream.reduce(0, ->(a, b) { a + b })                      #=> 10
        numbers.stream.reduce(->(a, b) { a + b }).get                     #=> 10
        numbers.stream.reduce(:+)                                         #=> 10
        numbers.stream.reduce(10) { |a, b| a + b }                        #=> 20
        numbers.stream.max(Comparator.natural_order).get                  #=> 4
        numbers.stream.min(->(a, b) { b <=> a }).get                      #=> 4
        numbers.stream.max(2)                                             #=> [4, 3]
        numbers.stream.sorted { |a, b| b <=> a }.to_a                     #=> [4, 3, 2, 1]
        numbers.stream.take_while(->(n) { n < 3 }).to_a                   #=> [1, 2]
        numbers.stream.map_to_int { it }.sum                              #=> 10
        numbers.stream.map_to_int { it }.average.as_double                #=> 2.5
        numbers.stream.any?(->(n) { n > 3 })                              #=> true
        numbers.stream.grep(->(n) { n > 3 })                              #=> [4]
        """);
  }

  public static class Printer {
    public String print(int number) {
      return "int";
    }

    public String print(long number) {
      return "long";
    }

    public String print(Object value) {
      return "object";
    }

    public String print(String... parts) {
      return "parts " + parts.length;
    }

    public String apply(Function<String, String> change) {
      return change.apply("a");
    }

    public static String make(double size) {
      return "double";
    }

    private String reset() {
      return "private";
    }
  }

  @TestFactory
  Stream<DynamicTest> javaSendPicksAnOverload() {
    return Examples.of(
        Inlay.builder().hostClasses("java.util.function.Function", "java.lang.Object"),
        () ->
            bind(
                "printer",
                new Printer(),
                "Printer",
                Printer.class,
                "numbers",
                new ArrayList<>(List.of(5, 0))),
        """
        %i[int long object].map { printer.java_send(:print, [it], 1) }  #=> ["int", "long", "object"]
        printer.java_send(:print, [java.lang.Object], 1)                #=> "object"
        printer.java_send(:print, [Java::int], 1)                       #=> "int"
        printer.java_send(:print, ['java.lang.String[]'], %w[a b])      #=> "parts 2"
        printer.java_send(:apply, [java.util.function.Function], &:upcase)  #=> "A"
        Printer.java_send(:make, [:double], 1)                          #=> "double"
        numbers.java_send(:remove, [:int], 0); numbers.to_a             #=> [0]
        numbers.java_send(:remove, [:object], 0); numbers.to_a          #=> [5]
        printer.java_send(:print, [:int], 2**40)                        #=> raises RangeError
        printer.java_send(:print, [:int])                               #=> raises ArgumentError
        printer.java_send(:print, [:float], 1)                          #=> raises NameError
        printer.java_send(:reset)                                       #=> raises NameError
        printer.java_send(:getClass)                                    #=> raises NameError
        printer.java_send(:wait)                                        #=> raises NameError
        """);
  }

  public enum Stage {
    IN_REVIEW,
    FROZEN,
    NIL,
    OPEN,
    Archived;

    public boolean isOpen() {
      return this != Archived;
    }
  }

  @TestFactory
  Stream<DynamicTest> anEnumHasPredicates() {
    return Examples.of(
        Inlay.builder(),
        () -> bind("stage", Stage.IN_REVIEW, "self", Stage.Archived, "Stage", Stage.class),
        """
        [stage.in_review?, stage.archived?, archived?, in_review?]  #=> [true, false, true, false]
        [stage.open?, open?]                     #=> [true, false]
        [Stage::FROZEN.frozen?, stage.frozen?]   #=> [true, false]
        Stage::NIL.nil?                          #=> false
        stage.respond_to?(:in_review?)           #=> true
        Stage.values.count(&:in_review?)         #=> 1
        stage.in_reviw?                          #=> raises NoMethodError
        stage.in_review?(1)                      #=> raises ArgumentError
        """);
  }
}
