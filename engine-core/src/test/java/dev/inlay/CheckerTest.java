package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.policy.Export;
import dev.inlay.policy.HostAccess;
import dev.inlay.policy.InsideReach;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole reports, and for each one the proof that running the script fails in the same words. */
class CheckerTest {
  private static final String ACCOUNT =
      """
      class Account
        attr_accessor :name
        def initialize(balance = 0) = @balance = balance
        def self.open = new
        private_class_method def self.audit = 1
        protected def balance = @balance
        private
        attr_writer :pin
        def secret = 42
      end
      """;

  private final Inlay engine = Inlay.create();
  private final Checker typed =
      engine
          .checker()
          .withBinding("order", Order.class)
          .withBinding("open", Open.class)
          .withBinding("named", Named.class)
          .withBinding("anything", Object.class)
          .withBinding("shape", Shape.class);

  public static final class Order {
    public double getTotal() {
      return margin() + rate();
    }

    @Export
    public Customer getCustomer() {
      return new Customer();
    }

    public double discount(double rate) {
      return rate;
    }

    public void each(Runnable action) {
      action.run();
    }

    @SuppressWarnings("ProtectedMembersInFinalClass")
    protected double rate() {
      return 1;
    }

    private double margin() {
      return 2;
    }
  }

  public static final class Customer {
    public boolean isVip() {
      return score() > 0;
    }

    private int score() {
      return 1;
    }
  }

  public static class Open {
    public Customer getCustomer() {
      return new Customer();
    }

    public Open getNext() {
      return key() > 0 ? new Wider() : this;
    }

    protected int level() {
      return 1;
    }

    private int key() {
      return 1;
    }
  }

  public static final class Wider extends Open implements Named {
    public int extra() {
      return 1;
    }

    public Customer getCustomer(int index) {
      return getCustomer();
    }

    @Override
    public int level() {
      return 2;
    }
  }

  public interface Named {}

  public sealed interface Shape {}

  public record Circle(double radius) implements Shape {}

  public record Square(double side) implements Shape {}

  private static String report(Checker checker, String source) {
    return checker.check("rule.rb", source).stream()
        .map(
            finding ->
                finding.line()
                    + ":"
                    + finding.column()
                    + ": "
                    + finding.message()
                    + "; "
                    + finding.remedy())
        .collect(Collectors.joining("\n"));
  }

  private static Context context() {
    return Context.of(
        Map.of(
            "order",
            new Order(),
            "open",
            new Open(),
            "named",
            new Wider(),
            "anything",
            new Wider(),
            "shape",
            new Circle(1)));
  }

  private void assertFailsAsFound(String source, String expected) {
    assertThat(report(typed, source)).isEqualTo(expected);
    Finding finding = typed.check("rule.rb", source).get(0);
    assertThatThrownBy(() -> engine.eval(source, context()))
        .hasMessageContaining(finding.message());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Account.new.secret           | 11:13: private method 'secret' called for an instance of Account; call it from inside Account without a receiver, or make it public
      a = Account.new; b = a; b.pin = 1 | 11:27: private method 'pin=' called for an instance of Account; call it from inside Account without a receiver, or make it public
      a = Account.new; 2.times { a.secret } | 11:30: private method 'secret' called for an instance of Account; call it from inside Account without a receiver, or make it public
      Account.new.balance          | 11:13: protected method 'balance' called for an instance of Account; call it from a method of Account, or make it public
      class Bank; def peek = Account.new.balance; end; Bank.new.peek | 11:36: protected method 'balance' called for an instance of Account; call it from a method of Account, or make it public
      class Gold < Account; end; Gold.audit | 11:33: private method 'audit' called for class Gold; call it from inside Account without a receiver, or make it public
      Account.new(1, 2)            | 11:9: wrong number of arguments (given 2, expected 0..1); call it as new(balance = ...)
      def tax(sum, rate) = 1; tax(1) | 11:25: wrong number of arguments (given 1, expected 2); call it as tax(sum, rate)
      module M; X = 1; private_constant :X; end; M::X | 11:47: private constant M::X referenced; name it as X from inside M, or make it public
      module M; private class X; end; end; M::X.new | 11:41: private constant M::X referenced; name it as X from inside M, or make it public
      module M; module_function; def f = 1; end; class C; include M; end; M.f; C.new.f | 11:80: private method 'f' called for an instance of C; call it from inside M without a receiver, or make it public
      """)
  void refusesCallsOnScriptClasses(String code, String expected) {
    assertFailsAsFound(ACCOUNT + code, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      order.totl              | 1:7: undefined method 'totl' for an instance of dev.inlay.CheckerTest$Order; did you mean total?
      order.total += 1        | 1:7: undefined method 'total=' for an instance of dev.inlay.CheckerTest$Order; did you mean total?
      order.discount          | 1:7: wrong number of arguments (given 0, expected 1); call it as discount(double)
      order.rate              | 1:7: protected method 'rate' called for an instance of dev.inlay.CheckerTest$Order; use a public method, or call it without a receiver in a script that the host runs inside the object
      c = order.customer; c.score | 1:23: private method 'score' called for an instance of dev.inlay.CheckerTest$Customer; use a public method, or call it without a receiver in a script that the host runs inside the object
      require "json"; open.customer.vipp? | 1:31: undefined method 'vipp?' for an instance of dev.inlay.CheckerTest$Customer; did you mean vip?
      open.custmer            | 1:6: undefined method 'custmer' for an instance of dev.inlay.CheckerTest$Open; did you mean customer?
      open.level              | 1:6: protected method 'level' called for an instance of dev.inlay.CheckerTest$Open; use a public method, or call it without a receiver in a script that the host runs inside the object
      shape.radios            | 1:7: undefined method 'radios' for an instance of dev.inlay.CheckerTest$Circle; did you mean radius?
      """)
  void refusesCallsOnJavaTypes(String code, String expected) {
    assertFailsAsFound(code, expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Account.new.send(:secret)",
        "Account.new.secret rescue nil",
        "begin; Account.new.secret; rescue NoMethodError; end",
        "defined?(Account.new.secret)",
        "a = Account.new; a.secret if a.respond_to?(:secret)",
        "class Account; public :secret; end; Account.new.secret",
        "Account.send(:public, :secret); Account.new.secret",
        "Account.class_eval { def secret = 1 }; Account.new.secret",
        "Account.class_eval('public :secret'); Account.new.secret",
        "a = Account.new; def a.secret = 1; a.secret",
        "module Leak; def secret = 1; end; a = Account.new; a.extend(Leak); a.secret",
        "class Ghost < Account; def method_missing(*) = 1; end; Ghost.new.secret",
        "class Fake < Account; def self.new = Struct.new(:secret).new; end; Fake.new.secret",
        "class Gold < Account; def peek = Account.new.balance; end; Gold.new.peek",
        "a = Account.new; Account.new.instance_eval { a.balance }",
        "a = Account.new; 1.times { a = Struct.new(:secret).new }; a.secret",
        "a = Account.new; Struct.new(:secret).new => a; a.secret",
        "a = Account.new; [Struct.new(:secret).new].each { |a| a.secret }",
        "class One; def self.make = One.new; IT = make; private_class_method :new; end",
        "module M; X = 1; Y = M::X; end; M::X; module M; private_constant :X; end",
        "module M; X = 1; private_constant :X; def self.const_missing(_) = 1; end; M::X",
        "def f(a) = 1; f(1); def f = 2; f",
        "module M; end; class Late < Account; include M; end; Late.new.name; module M; private def name = 1; end",
        "def f(a, b) = 1; def g(...) = f(...); g(1, 2)",
        "Account.new(*[1]); Account.new(balance: 1)",
        "class Vault; protected def self.key = 1; def open = Vault.key; end; Vault.new.open",
        "order.total; order.each { 1 }; order.tap { it }; shape.radius",
        "def helper = 1; order.send(:helper)",
        "class Object; def totl = 1; end; order.totl",
        "def method_missing(*) = 1; order.margin",
        "order = Struct.new(:totl).new; order.totl",
        "require 'json'; order.to_json",
        "open.next.extra; open.next.level; open.next.getCustomer(1); named.extra; anything.extra",
        "class Named < Account; def show; name = 'x'; name.upcase; end; end",
        "class Careful; def x=(v); return if v.nil?; self.x = nil; end; end; Careful.new.x = 1"
      })
  void isSilentAboutCodeThatWorks(String code) {
    assertThat(report(typed, ACCOUNT + code)).isEmpty();
    engine.eval(ACCOUNT + code, context());
  }

  @Test
  void isSilentWhereOtherCodeHasASay() {

    assertThat(report(typed, ACCOUNT + "require_relative 'patches'; Account.new.secret")).isEmpty();
    engine.eval("class Account; def method_missing(*) = 1; end; class Object; def totl = 1; end");
    assertThat(report(typed, ACCOUNT + "Account.new.secret; order.totl")).isEmpty();
  }

  @Test
  void findsAPrivateCallOnAResultThatMayBeOfASubclass() {
    assertThat(report(typed, "open.next.key")).startsWith("1:11: private method 'key'");
    assertThatThrownBy(() -> engine.eval("open.next.key", context()))
        .hasMessageContaining("private method 'key'");
  }

  @Test
  void heedsTheNamespaceComment() {
    String source =
        "module Bank; class A; protected def x = 1; end; class B; def y = A.new.x; end; end";
    assertThat(report(typed, source))
        .startsWith("1:72: protected method 'x' called for an instance of Bank::A");
    assertThat(report(typed, "# protected: namespace\n" + source)).isEmpty();
  }

  @Test
  void knowsTheReceiverAndTheEnginesSettings() {
    assertThat(
            report(
                typed.withReceiver(Order.class), "margin + self.margin + order.rate + undeclared"))
        .isEmpty();
    assertThat(report(typed.withReceiver(Order.class), "customer.score"))
        .startsWith("1:10: private method 'score'");
    Checker shallow =
        Inlay.builder().insideReach(InsideReach.PUBLIC).build().checker().withReceiver(Order.class);
    assertThat(report(shallow, "self.margin"))
        .isEqualTo(
            "1:6: private method 'margin' called for an instance of dev.inlay.CheckerTest$Order; inlay.host.inside keeps it from scripts; use a public method");
    Checker strict =
        Inlay.builder()
            .hostAccess(HostAccess.EXPORTED)
            .build()
            .checker()
            .withBinding("order", Order.class);
    assertThat(report(strict, "order.customer; order.total"))
        .isEqualTo(
            "1:23: undefined method 'total' for an instance of dev.inlay.CheckerTest$Order; inlay.host.access is exported, and the member is not marked @Export");
  }

  @Test
  void findsTheSlipsWithSetters() {
    assertThat(
            report(
                typed,
                """
        class Person
          attr_accessor :name, :visits
          def initialize(name)
            name = name
          end
          def visit
            visits += 1
          end
          def age=(years)
            self.age = years
          end
        end
        """))
        .isEqualTo(
            """
        4:5: this assigns the local variable 'name' to no effect, and does not call 'name='; write self.name to call the setter
        7:5: this assigns the local variable 'visits' to no effect, and does not call 'visits='; write self.visits to call the setter
        10:10: the setter 'age=' calls itself without end; write @age to set the instance variable""");
  }

  @Test
  void goesOnAfterASyntaxError() {
    assertThat(
            report(
                typed,
                """
        def a
          x = 1 +* 2
          y = [1,, 2]
        end
        if x == ]
          fine
        end
        z = (3 4)
        """))
        .isEqualTo(
            """
        2:10: unexpected '*'; expected an expression
        3:10: unexpected ','; expected an expression
        5:9: unexpected ']'; expected an expression
        8:8: unexpected '4'; expected an operator or the end of the statement""");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = ] + <<TEXT\nnot ruby )\nTEXT\n",
        "def a(b c)\nyield\nend\n",
        "def a\n  if b\n    c\n  , end\n  else\n    d\nend\n",
        "f(1,,\n2)\n=begin\nsome )\n=end\n",
        "h = {\n  a: lambda do\n    , x\n  end,\n  b: 1\n}\n",
        "h = {\na: 1,,\nb: 2\n}\n",
        "puts \"a\nputs \"b c\"\nputs \"d e\"\n"
      })
  void makesOneFindingOfOneSyntaxError(String source) {
    assertThat(typed.check("rule.rb", source)).hasSize(1);
  }

  @Test
  void runsNothingAndLeavesTheEngineAsItWas() {
    assertThat(report(typed, ACCOUNT + "$ran = true; loop {}")).isEmpty();
    assertThat(engine.eval("[$ran, defined?(Account)].inspect")).isEqualTo("[nil, nil]");
  }

  @Test
  void takesLongChains() {
    assertThat(report(typed, "1" + " + 1".repeat(500) + "\norder.totl"))
        .startsWith("2:7: undefined");
  }
}
