package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.net.URI;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Currency;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What fits parameters of types that Ruby has no class for, and JRuby's ways to name classes. */
class ParameterTypesTest extends OnBothTiers {
  public static class Desk {
    public static String secret() {
      return "opened";
    }

    public int version(UUID id) {
      return id.version();
    }

    public int digits(Currency currency) {
      return currency.getDefaultFractionDigits();
    }

    public String country(Locale locale) {
      return locale.getCountry();
    }

    public String zone(ZoneId zone) {
      return zone.getId();
    }

    public String path(URI uri) {
      return uri.getPath();
    }

    public String any(URI uri) {
      return "uri";
    }

    public String any(Object value) {
      return "object";
    }

    public String many(URI uri) {
      return "uri";
    }

    public String many(byte[] bytes) {
      return "bytes";
    }

    public String many(String... texts) {
      return "texts";
    }

    public int twice(int number) {
      return 2 * number;
    }

    public String shout(String text) {
      return text.toUpperCase(Locale.ROOT);
    }

    public int total(int... numbers) {
      return Arrays.stream(numbers).sum();
    }

    public double mean(double[] numbers) {
      return Arrays.stream(numbers).average().orElse(0);
    }

    public String rows(byte[][] rows) {
      return Arrays.deepToString(rows);
    }

    public int firstTwo(Iterator<Integer> numbers) {
      return numbers.next() + numbers.next();
    }

    public int sum(Iterable<? extends Integer> numbers) {
      int sum = 0;
      for (int number : numbers) {
        sum += number;
      }
      return sum;
    }

    public String walkTwice(Iterable<?> values) {
      return Iterables.toString(Iterables.concat(values, values));
    }

    public Iterable<?> same(Iterable<?> values) {
      return values;
    }

    public String report(Object value) {
      return "object";
    }

    public String report(Throwable failure) {
      return failure.getMessage() + " < " + failure.getCause();
    }

    public void rethrow(RuntimeException failure) {
      throw failure;
    }

    public void io(IOException failure) {}

    public String name(Class<?> type) {
      return type.getSimpleName();
    }
  }

  private static Context context() {
    return Context.of(new HashMap<>(Map.of("desk", new Desk(), "numbers", List.of(1, 2, 3))));
  }

  private Object eval(String script) {
    return builder()
        .hostClasses("java.util.ArrayList")
        .stepLimit(100_000)
        .build()
        .eval(script, context());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          desk.version('123E4567-e89b-12d3-a456-426614174000') => 1
          [desk.digits('JPY'), desk.digits(:EUR)] => [0, 2]
          [desk.country('de-CH'), desk.country('de_AT'), desk.country(:de)] => ["CH", "AT", ""]
          [desk.zone('Asia/Tokyo'), desk.path('urn://shop/a%20b')] => ["Asia/Tokyo", "/a b"]
          [desk.any('a'), desk.many('a')] => ["object", "texts"]
          desk.twice(Class.new { def to_int = 4 }.new) => 8
          Class.new { def to_str = 'JPY' }.new.then { [desk.shout(it), desk.digits(it)] } => ["JPY", 0]
          [desk.total(numbers), desk.mean(numbers), desk.mean([1.5].to_java(:double))] => [6, 2.0, 1.5]
          [numbers.to_java(:double).to_a, [1].to_java(Java::double).to_a] => [[1.0, 2.0, 3.0], [1.0]]
          desk.rows(['ab'.b, 'é'.to_java_bytes]) => "[[97, 98], [-61, -87]]"
          String.from_java_bytes('größe 😀'.to_java_bytes) => "größe 😀"
          desk.first_two(Enumerator.produce(3) { it * 2 }) => 9
          desk.first_two((1..).lazy.select(&:even?)) => 6
          all = Enumerator.new { |out| 5.times { out << it } }; [desk.first_two(all), all.next] => [1, 2]
          [desk.sum(1..3), desk.sum(Struct.new(:a, :b).new(4, 5)), desk.sum(3.times), $!] => [6, 9, 3, nil]
          desk.sum(Class.new { include Enumerable; def each = (yield 1; yield 2) }.new) => 3
          [desk.walk_twice('a'..'b'), desk.walk_twice({a: 1})] => ["[a, b, a, b]", "[[a, 1], [a, 1]]"]
          range = 1..2; desk.same(range).equal?(range) => true
          desk.report(KeyError.new('no rate')) => "no rate (KeyError) < null"
          error = KeyError.new; begin; desk.rethrow(error); rescue KeyError; $!.equal?(error); end => true
          Java::java.util.ArrayList.new([1, 2]).size => 2
          java_import('java.util.ArrayList') { |package, name| "J#{name}#{package.size}" }; JArrayList9.new.size => 0
          [java.util.ArrayList.java_class.name, desk.java_class.simple_name] => ["java.util.ArrayList", "Desk"]
          [java.util.ArrayList.new.java_class == java.util.ArrayList.java_class, desk.name(desk.java_class)] => [true, "Desk"]
          """)
  void aScriptSees(String script, String shown) {
    assertThat(eval("begin; " + script + "; end.inspect")).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          desk.version('1-1-1-1-1') => invalid UUID "1-1-1-1-1": it needs hexadecimal digits in groups of 8-4-4-4-12 (ArgumentError)
          desk.digits('ZZZ') => invalid Currency "ZZZ": it needs an ISO 4217 code
          desk.country('german') => invalid Locale "german"
          desk.country('de-!') => invalid Locale "de-!"
          desk.country('') => invalid Locale ""
          desk.zone('Mars/Base') => Unknown time-zone ID: Mars/Base (ArgumentError)
          desk.path('a b') => Illegal character in path at index 1 (ArgumentError)
          desk.rows([200.chr]) => only an ASCII String fits byte[]
          "\\xFF".to_java_bytes => bytes that were not UTF-8
          String.from_java_bytes([97, -61].to_java(:byte)) => not UTF-8 from index 1
          String.from_java_bytes([97]) => expected byte[]
          desk.sum('a'..'b') => no implicit conversion of String into java.lang.Integer (TypeError)
          desk.sum(1..) => steps limit exceeded
          desk.sum(Object.new) => 'sum' cannot take (Object)
          desk.first_two([1].each) => java.util.NoSuchElementException
          desk.first_two(Enumerator.new { raise KeyError, 'gone' }) => gone (KeyError)
          desk.io(KeyError.new) => 'io' cannot take (KeyError)
          Java::java.io.File => scripts may not name the Java class java.io.File
          Java::net.shop.Order => scripts may not name the Java class net.shop.Order
          java_import('java.util.ArrayList') { 'list' } => wrong constant name list
          String.java_class => undefined method 'java_class'
          desk.java_class.class_loader => undefined method 'class_loader'
          java.util.ArrayList.java_class.new => undefined method 'new'
          """)
  void aScriptIsRefused(String script, String message) {
    assertThatThrownBy(() -> eval(script)).hasMessageContaining(message);
  }

  @Test
  void aJavaClassThatTheHostBindsAgainStaysClosed() {
    Inlay engine = builder().build();
    Context again = Context.of(Map.of("type", engine.eval("desk.java_class", context())));
    assertThat(engine.eval("type.simple_name", again)).isEqualTo("Desk");
    assertThatThrownBy(() -> engine.eval("type.secret", again))
        .hasMessageContaining("undefined method");
    assertThatThrownBy(() -> engine.eval("desk.class.secret", context()))
        .hasMessageContaining("inlay.host.classes");
  }
}
