package dev.inlay.jsr223;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.inlay.error.StoppedException;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What has gone wrong for the users of other engines. Threads and lifetime have tests of their own.
 */
class KnownPitfallsTest {
  private final ScriptEngine engine = new ScriptEngineManager().getEngineByName("inlay");

  /** Shows what it is given. */
  public static final class Ledger {
    public String book(int amount) {
      return "int";
    }

    public String book(long amount) {
      return "long";
    }

    public String book(BigDecimal amount) {
      return "BigDecimal";
    }

    public String book(Object amount) {
      return "Object";
    }

    public String tie(Integer first, Object second) {
      return "first";
    }

    public String tie(Object first, Integer second) {
      return "second";
    }

    public List<Object> numbers(short small, long large, BigInteger huge, BigDecimal exact) {
      return List.of(small, large, huge, exact);
    }

    public List<Object> times(Instant instant, ZonedDateTime zoned, LocalDate day) {
      return List.of(instant, zoned, day);
    }

    public String check(Supplier<Object> block) {
      try {
        return String.valueOf(block.get());
      } catch (RuntimeException swallowed) {
        return "swallowed";
      }
    }

    @SuppressWarnings("unused") // A script calls it.
    private int margin() {
      return 12;
    }
  }

  @BeforeEach
  void bindALedger() {
    engine.put("ledger", new Ledger());
  }

  @Test
  void bindingsMeanTheSameHoweverAScriptIsRun() throws ScriptException {
    String source = "def inside = $rate; [rate, $rate, inside, [0].map { rate }.first]";
    CompiledScript compiled = ((Compilable) engine).compile(source);
    Bindings given = new SimpleBindings(new HashMap<>(Map.of("rate", 2)));
    ScriptContext context = new SimpleScriptContext();
    context.setBindings(given, ScriptContext.GLOBAL_SCOPE);
    List<Object> results =
        new ArrayList<>(
            List.of(
                engine.eval(source, given),
                compiled.eval(given),
                engine.eval(source, context),
                compiled.eval(context)));
    engine.put("rate", 2);
    results.addAll(
        List.of(engine.eval(source), engine.eval(new StringReader(source)), compiled.eval()));
    assertThat(results).containsOnly(List.of(2L, 2L, 2L, 2L));
  }

  @Test
  void localsLastBetweenEvaluationsOfTheirOwnContext() throws ScriptException {
    ScriptContext other = new SimpleScriptContext();
    engine.eval("count = 1; name = +'a'; kind = :tea");
    engine.eval("count = 100", other);
    ((Compilable) engine).compile("count += 1; name << 'b'").eval();
    assertThat(engine.eval("[count, name, kind].inspect")).isEqualTo("[2, \"ab\", :tea]");
    assertThat(engine.eval("[count, defined?(name)].inspect", other)).isEqualTo("[100, nil]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "1 + nil|3",
        "  1 +* 2|6",
        "  ledger.bok|10",
        "[].freeze.push(1)|11",
        "  abort|3",
        "def deep = deep; deep|12",
        "list.add(1)|6"
      })
  void anErrorHasItsPlaceIsWrappedOnceAndPrintsNothing(String line, int column) {
    engine.put(ScriptEngine.FILENAME, "rule.rb");
    engine.put("list", List.of());
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    PrintStream out = System.out;
    PrintStream err = System.err;
    System.setOut(new PrintStream(console, true, StandardCharsets.UTF_8));
    System.setErr(System.out);
    ScriptException failure;
    try {
      failure = catchThrowableOfType(ScriptException.class, () -> engine.eval("# A rule\n" + line));
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertThat(List.of(failure.getFileName(), failure.getLineNumber(), failure.getColumnNumber()))
        .containsExactly("rule.rb", 2, column);
    assertThat(failure.getCause()).isNotInstanceOf(ScriptException.class).hasNoCause();
    assertThat(console.size()).isZero();
  }

  @Test
  void visibilityNeedsNoOpensAndIsTheSameOnEveryJdk() throws ScriptException {
    assertThatThrownBy(() -> engine.eval("ledger.margin"))
        .hasMessageContaining("private method 'margin' called");
    engine.put("inlay.self", new Ledger());
    assertThat(engine.eval("margin")).isEqualTo(12L);
    engine.put("inlay.self", new ArrayList<>(List.of(1)));
    assertThatThrownBy(() -> engine.eval("removeRange(0, 1)"))
        .hasMessageContaining("undefined method 'removeRange'");
  }

  @Test
  void publicMethodsOfClassesThatAreNotPublicCanBeCalled() throws ScriptException {
    UnaryOperator<String> lambda = text -> text + "!";
    engine.put("list", List.of(1));
    engine.put("map", Collections.unmodifiableMap(Map.of("a", 2)));
    engine.put("shout", lambda);
    engine.put(
        "proxy",
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Basket.Discount.class},
            (proxy, method, arguments) -> 3));
    assertThat(
            engine.eval(
                "[list.get(0), list.iterator.has_next, map.entry_set.iterator.next.value, shout.apply('hi'), proxy.on(9)]"))
        .isEqualTo(List.of(1L, true, 2L, "hi!", 3L));
  }

  @Test
  void anOverloadDoesNotDependOnWhatWasCalledBefore() throws ScriptException {
    engine.put("money", new BigDecimal("1.50"));
    engine.eval("def book(value) = $ledger.book(value); values = [1, 2**40, money, 'text']");
    for (int shift = 0; shift < 4; shift++) {
      assertThat(
              engine.eval("values.rotate(" + shift + ").map { book(it) }.rotate(-" + shift + ")"))
          .isEqualTo(List.of("long", "long", "BigDecimal", "Object"));
    }
    assertThatThrownBy(() -> engine.eval("ledger.tie(1, 2)"))
        .hasMessageContainingAll("ambiguous", "tie(Integer, Object)", "tie(Object, Integer)");
  }

  @Test
  void numbersLoseNothing() throws ScriptException {
    BigDecimal exact = new BigDecimal("0.10000000000000000000000000010");
    engine.put("exact", exact);
    assertThat(engine.eval("ledger.numbers(7, 2**62 + 1, 2**70 + 1, exact)"))
        .isEqualTo(List.of((short) 7, (1L << 62) + 1, BigInteger.ONE.setBit(70), exact));
    assertThatThrownBy(() -> engine.eval("ledger.numbers(2**15, 0, 0, 0)"))
        .hasMessageContaining("(RangeError)");
  }

  @Test
  void timesKeepTheirNanosecondsAndOffset() throws ScriptException {
    OffsetDateTime moment = OffsetDateTime.parse("2024-03-01T00:30:00.123456789+02:00");
    engine.put("moment", moment);
    engine.put("day", LocalDate.of(2024, 2, 28));
    assertThat(engine.eval("ledger.times(moment, moment, day + 1)"))
        .isEqualTo(
            List.of(moment.toInstant(), moment.toZonedDateTime(), LocalDate.of(2024, 2, 29)));
  }

  @Test
  @SuppressWarnings(
      "JdkObsolete") // Its getFirst throws on every JDK, as any List's does from 21 on.
  void theEndsOfAnEmptyJavaListAreNil() throws ScriptException {
    engine.put("lists", List.of(List.of(), new ArrayList<>(), new LinkedList<>()));
    assertThat(engine.eval("lists.flat_map { [it.first, it.last] }.inspect"))
        .isEqualTo("[nil, nil, nil, nil, nil, nil]");
  }

  @Test
  void aBoundObjectWorksByDefaultAndARefusalNamesItsRemedy() throws ScriptException {
    assertThat(engine.eval("ledger.book(1)")).isEqualTo("long");
    engine.put("folder", Path.of("orders"));
    for (String source : List.of("folder.to_file", "java.util.ArrayList.new", "ledger.class.new")) {
      assertThatThrownBy(() -> engine.eval(source)).hasMessageContaining("inlay.host.classes");
    }
  }

  @ParameterizedTest
  @Timeout(120)
  @ValueSource(
      strings = {
        "begin; cancel.run; loop {}; rescue Exception; retry; end",
        "def stubborn; $cancel.run; loop {}; ensure; return 1; end; stubborn",
        "ledger.check { cancel.run; loop {} }"
      })
  void aScriptCannotRescueItsOwnCancellation(String source) {
    Runnable cancel = Thread.currentThread()::interrupt;
    engine.put("cancel", cancel);
    Throwable failure = catchThrowable(() -> engine.eval(source));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(failure)
        .isInstanceOf(ScriptException.class)
        .cause()
        .isInstanceOfSatisfying(
            StoppedException.class, stopped -> assertThat(stopped.limit()).isEmpty());
  }
}
