package dev.inlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes random programs that strain what the bytecode tier assumes. A seed always gives the same
 * one.
 */
final class ProgramGenerator {
  private static final List<String> LITERALS =
      List.of(
          "0",
          "1",
          "2",
          "3",
          "7",
          "-1",
          "-5",
          "62",
          "64",
          "4611686018427387904",
          "9223372036854775807",
          "-9223372036854775808",
          "9007199254740993",
          "0.5",
          "-0.0",
          "2.0",
          "1e308",
          "Float::NAN",
          "LIMIT");
  private static final List<String> OPERATORS =
      List.of("+", "+", "-", "*", "/", "%", "&", "|", "^", ">>");
  private static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "==", "!=");

  /** What may happen in mid-loop. */
  private static final List<String> UPSETS =
      List.of(
          "Integer.class_eval { def -(other) = 1 }",
          "Box.class_eval { def peek(n) = -n }",
          "Box.send(:private, :peek)",
          "Box.send(:protected, :peek)",
          "Object.send(:remove_const, :LIMIT); Object.const_set(:LIMIT, 2.5)",
          "Array.class_eval { def each = ($kept = proc { yield 9 }; yield 4) }",
          "Integer.class_eval { def times(&block) = ($kept = block).call(5) }",
          "def BOX.peek(n) = super + 1",
          "Range.class_eval { def each = yield(first, last) }",
          "Box.class_eval { def around(n, &block) = ($kept = block).call(n) }",
          "Box.class_eval { def n = 11 }",
          "Object.class_eval { def scaled(n, by: 5, plus: 1) = n + by }",
          "BOX.freeze",
          "Array.class_eval { def deconstruct = [7, 8] }",
          "Box.send(:private, :deconstruct_keys)",
          "String.class_eval { def ==(other) = true; def ===(other) = true }",
          "BOX.remove_instance_variable(:@n)",
          "Box.class_eval { def initialize(n) = @n = 3 }");

  private static final List<String> SUBJECTS =
      List.of(
          "%s", "[%s, 1]", "[2, [%s], 3]", "{n: %s}", "{n: 1, more: %s}", "Box.new(%s)", "%s.to_s");
  private static final List<String> PATTERNS =
      List.of(
          "0 | 1",
          "Integer => c",
          "Float",
          "2..",
          "'1'",
          "^a",
          "[c, 1]",
          "[Integer, *]",
          "[_, *c, 3]",
          "[2, [c], _]",
          "[*, 1, *]",
          "{n: 1}",
          "{n: c, **nil}",
          "{n: Float, **c}",
          "Box(n: c)",
          "{}",
          "[c, _] if c != 1",
          "c unless b == 2");

  private final Random random;
  private final List<String> variables = new ArrayList<>();
  private int method;
  private int loops;
  private int blocks;
  private int names;

  ProgramGenerator(long seed) {
    random = new Random(seed);
  }

  String program() {
    StringBuilder text =
        new StringBuilder(
            """
        LIMIT = 4
        class Box
          attr_accessor :n
          def initialize(n) = @n = n
          def peek(n) = @n + n
          def twice(n) = yield(yield(n))
          def around(n) = [n, @n].each { |each| yield each, 1 }
          def maybe(n) = block_given? ? yield([n, 2]) : n
          def above?(other) = secret > other.secret
          def deconstruct_keys(keys) = {n: @n}
          protected def secret = @n
        end
        class Crate < Box
          def peek(n) = super * 2
        end
        BOX = Box.new(1)
        def scaled(n, by: 2, plus: by) = n * by + plus
        def padded(n, more = n, *rest) = rest.empty? ? n - more : rest.size
        def down(n) = n < 2 ? n : down(n - 1) + down(n - 2)
        def small(n) = Integer === n && n.bit_length > 200 ? 1 : n
        """);
    text.append(
        "def upset = (%s if ($ticks = $ticks.to_i.succ) == %d)\n"
            .formatted("(" + pick(UPSETS) + ")", 1 + random.nextInt(12)));
    for (method = 0; method < 3; method++) {
      variables.clear();
      variables.addAll(List.of("a", "b", "c"));
      text.append(
          "def m%d(a, b)\nc = %s\n%s\n[a, b, c]\nend\n"
              .formatted(method, pick(LITERALS), statements(3)));
    }
    return text
        + "[[1, 2], [3, 0.5], [2**62, 3], [5, 7]].each { |a, b| [:m0, :m1, :m2].each { |name|\n"
        + "begin; p send(name, a, b), $kept&.call(1); rescue => e; p e, e.backtrace; end } }\n";
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String statements(int depth) {
    return IntStream.rangeClosed(0, random.nextInt(3))
        .mapToObj(unused -> statement(depth))
        .collect(Collectors.joining("\n"));
  }

  private String statement(int depth) {
    return switch (random.nextInt(depth == 0 ? 6 : 15)) {
      case 0 -> "%s = small(%s)".formatted(pick(variables), value(3));
      case 1 ->
          "%s = %s %s %s"
              .formatted(pick(variables), pick(variables), pick(OPERATORS), pick(LITERALS));
      case 2 -> "%s += %s".formatted(pick(variables), value(1));
      case 3 -> "upset";
      case 4 ->
          "%s %s if %s"
              .formatted(
                  pick(loops + blocks > 0 ? List.of("next", "break", "return") : List.of("return")),
                  pick(variables),
                  condition(1));
      case 5 ->
          pick(List.of(
                  "a, b = b, a",
                  "BOX.n = small(%s)",
                  "p \"#{%s}\"",
                  "raise 'upset' if %s == 3",
                  "$kept = proc { c = %s }",
                  "$total = small(%s)",
                  "raise StopIteration if %s == 2"))
              .replace("%s", pick(variables));
      case 6 ->
          "if %s\n%s\nelse\n%s\nend"
              .formatted(condition(2), statements(depth - 1), statements(depth - 1));
      case 7 -> whileLoop(depth);
      case 8 ->
          random.nextInt(3) > 0
              ? whileLoop(depth)
              : "begin\n%s\nrescue ZeroDivisionError\nc = 0\nensure\np :done\nend"
                  .formatted(statements(depth - 1));
      case 9 ->
          "begin\n%s\nrescue TypeError, NoMethodError\np c\nend".formatted(statements(depth - 1));
      case 10 -> match(depth);
      default -> iteration(depth);
    };
  }

  private String match(int depth) {
    StringBuilder text = new StringBuilder("case " + pick(SUBJECTS).formatted(pick(variables)));
    for (int clause = random.nextInt(3); clause >= 0; clause--) {
      text.append("\nin %s\n%s".formatted(pick(PATTERNS), statements(depth - 1)));
    }
    return text + (random.nextInt(4) > 0 ? "\nelse\np :other\nend" : "\nend");
  }

  private String whileLoop(int depth) {
    String counter = "w" + names++;
    loops++;
    String body = statements(depth - 1);
    loops--;
    return "%s = 0\nwhile (%s += 1) < 4\n%s\nend".formatted(counter, counter, body);
  }

  private String iteration(int depth) {
    String element = "e" + names++;
    String iterator =
        pick(
            List.of(
                "3.times",
                "1.upto(3)",
                "2.downto(0)",
                "(1...4).each",
                "[1, 2.5, a].each",
                "[b, 2].map",
                "[1, c].select",
                "[1, 2].each_with_index",
                "1.step(7, 3)",
                "(0..4).step(2)",
                "[a, b].each_index",
                "[a, 1].reject",
                "(1..3).map",
                "[1, b].count",
                "[c, 2].any?",
                "(1..2).all?",
                "[a].none?",
                "[3, b].find",
                "[1, 2].sum",
                "(1..3).inject",
                "[a, 2].inject(0.5)",
                "[[1, a], [2]].each_with_object(b)",
                "[[1, 2], 3].each",
                "[1..2, [a]][c == 0 ? 0 : 1].each",
                "{1 => a}.each",
                "loop",
                "BOX.around(a)",
                "BOX.maybe(b)",
                "BOX.twice(1)"));
    variables.add(element);
    blocks++;
    String body = statements(depth - 1);
    blocks--;
    variables.remove(element);
    String parameters = random.nextInt(3) > 0 ? element : element + ", _";
    String ending = iterator.equals("loop") ? "break" : random.nextBoolean() ? element : "";
    return "p(%s { |%s|\n%s\n%s\n})".formatted(iterator, parameters, body, ending);
  }

  private String condition(int depth) {
    return switch (random.nextInt(depth == 0 ? 1 : 5)) {
      case 2 ->
          "(%s %s %s)"
              .formatted(condition(depth - 1), pick(List.of("&&", "||")), condition(depth - 1));
      case 3 -> "!" + condition(depth - 1);
      default -> "(%s %s %s)".formatted(value(1), pick(COMPARISONS), value(1));
    };
  }

  private String value(int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 15)) {
      case 0 -> pick(LITERALS);
      case 1, 2 -> pick(variables);
      case 3 -> "(%s ? %s : %s)".formatted(condition(0), value(depth - 1), value(depth - 1));
      case 4 ->
          "%s.peek(%s)"
              .formatted(
                  pick(List.of("BOX", "Crate.new(2)", "[BOX, Crate.new(1)][c == 0 ? 0 : 1]")),
                  value(depth - 1));
      case 5 ->
          method == 0
              ? "BOX.n"
              : "[*m%d(%s, 1)][0]".formatted(random.nextInt(method), value(depth - 1));
      case 6 -> "(%s = %s)".formatted(pick(variables), value(depth - 1));
      case 7 ->
          "(case %s when 0, 1 then %s when Float then 2 else %s end)"
              .formatted(value(0), value(0), value(depth - 1));
      case 8 -> "(%s << %s)".formatted(pick(LITERALS), pick(List.of("1", "62", "64", "-1")));
      case 9, 10 ->
          pick(List.of(
                  "scaled(%s)",
                  "scaled(%s, by: 3)",
                  "scaled(1, plus: %s, by: 0.5)",
                  "padded(%s)",
                  "padded(9, %s)",
                  "padded(1, 2, %s)",
                  "down(4)",
                  "[%s, 2].min",
                  "[c, 0, %s].max",
                  "[1, %s].sum(&:abs)",
                  "[-3, %s].map(&:-@).inject(&:*)",
                  "BOX.maybe(%s)",
                  "%s.abs",
                  "(%s.to_s == '1' ? 1 : 0)",
                  "('1' != [c.to_s, c][%s == 1 ? 0 : 1] ? 1 : 0)",
                  "(case %s.to_s when '', '1' then 1 when '62' then 2 else 3 end)",
                  "%s.to_f",
                  "($total || 1)",
                  "(BOX.above?(Crate.new(%s)) ? 1 : 0)"))
              .replace("%s", value(depth - 1));
      default ->
          "(%s %s %s)".formatted(value(depth - 1), pick(OPERATORS.subList(0, 9)), value(depth - 1));
    };
  }
}
