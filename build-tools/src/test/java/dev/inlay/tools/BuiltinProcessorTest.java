package dev.inlay.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltinProcessorTest {
  private final MiniatureEngine engine;

  BuiltinProcessorTest(@TempDir Path output) {
    engine = new MiniatureEngine(output);
  }

  private static String method(String name) {
    return "index.method(CoreClass.STRING, false, \"" + name + "\")";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @Builtin("a") void a(Object self) {}                                       | must be static and not private
          @Builtin("a") private static void a(Object self) {}                        | must be static and not private
          static class In { @Builtin("a") static void a(Object self) {} }            | top-level class
          @Builtin({}) static void a(Object self) {}                                 | needs a name
          @Builtin("a") static void a(Evaluation e) {}                               | starts with its receiver
          @Builtin("a") static void a(int self) {}                                   | starts with its receiver
          @Builtin("a") static void a(Object self, float x) {}                       | no coercion gives a float
          @Builtin("a") static void a(Object self, @Nullable int x) {}               | must be boxed
          @Builtin("a") static void a(Object self, @Nullable Object x, Object y) {}  | required argument follows
          @Builtin("a") static void a(Object self, Proc block, Object x) {}          | Proc is out of place
          @Builtin("a") static void a(Object self, Keywords k, Object[] rest) {}     | Keywords is out of place
          @Builtin("a") static char a(Object self) { return 0; }                     | char is not a script value
          @Builtin({"a", "a"}) static void a(Object self) {}                         | already declared on STRING, by Sample.a
          @Builtin(value = "a", forwards = true) static void a(Object self) {}       | forwards needs an Object[]
          @Builtin(value = "a", singleton = true, function = true) static void a(Object self) {} | singleton method already
          @Builtin(value = "a", enumerator = Builtin.Enumerator.SIZED) static void a(Object self) {} | enumerator needs a Proc
          @BuiltinConstant("A") static int a(int x) { return x; }                    | an Evaluation or nothing
          @BuiltinConstant("A") static void a() {}                                   | needs a value
          @Allocator static RubyObject a() { return null; }                          | an Evaluation and a RubyClass
          @Allocator static Object a(Evaluation e, RubyClass type) { return null; }  | returns a RubyObject
          """)
  void refusesABadDeclaration(String declaration, String message) {
    assertThat(engine.compile(declaration)).singleElement().asString().contains(message);
  }

  @Test
  void coercesArgumentsAndConvertsResults() throws Exception {
    String members =
        """
        @Builtin({"+", "add"}) static long add(long self, int x, @Nullable Integer y) { return self + x + (y == null ? 0 : y); }
        @Builtin("text") static @Nullable String text(Evaluation e, Object self, @Nullable Object x) { return (String) x; }
        @Builtin("none") static void none(String self) {}
        @Builtin("rest") static String rest(Object self, @Nullable Integer x, Object[] rest) { return x + "" + List.of(rest); }
        """;
    assertThat(
            engine.evaluate(
                members,
                method("+") + ".direct(1L, \"2\", null)",
                method("add") + ".direct(1L, \"2\", \"4\")",
                method("text") + ".direct(1L, \"x\", null)",
                method("text") + ".direct(1L, null, null)",
                method("none") + ".direct(\"\", null, null)",
                method("rest") + ".array(1L)",
                method("rest") + ".array(1L, \"5\", 6, 7)"))
        .isEqualTo("[3, 7, <x>, NIL, NIL, <null[]>, <5[6, 7]>]");
  }

  @Test
  void describesVisibilityAndArity() throws Exception {
    String members =
        """
        @Builtin("initialize") static void initialize(Object self, Object x, Keywords k) {}
        @Builtin(value = "puts", function = true, forwards = true, on = CoreClass.KERNEL) static void puts(Object self, Object[] all) {}
        @Builtin(value = "pair", arity = -2) static void pair(Object self, Object x, @Nullable Object y) {}
        """;
    assertThat(
            engine.evaluate(
                members,
                method("initialize"),
                method("pair"),
                method("puts"),
                "index.method(CoreClass.KERNEL, false, \"puts\")",
                "index.method(CoreClass.KERNEL, true, \"puts\")",
                "index.methodNames(CoreClass.STRING, false)"))
        .isEqualTo(
            "[[PRIVATE, 1, 0, false, TAKES, -1], [PUBLIC, 1, 1, false, NONE, -2], null, [PRIVATE, 0, 0, true, FORWARDS, -1], [PUBLIC, 0, 0, true, FORWARDS, -1], [initialize, pair]]");
  }

  @Test
  void givesAnEnumeratorTheUncoercedArguments() throws Exception {
    String members =
        """
        @Builtin(value = "each", enumerator = Builtin.Enumerator.SIZED) static void each(Object self, int x, @Nullable Object y, Proc block) {}
        """;
    assertThat(
            engine.evaluate(
                members,
                method("each") + ".direct(1, \"x\", null)",
                method("each") + ".direct(1, \"x\", 2)"))
        .isEqualTo("[[1, name, [x], true], [1, name, [x, 2], true]]");
  }

  @Test
  void refusesACallWithoutItsBlock() {
    String members = "@Builtin(\"tap\") static void tap(Object self, Proc block) {}";
    assertThatThrownBy(() -> engine.evaluate(members, method("tap") + ".direct(1, null, null)"))
        .hasRootCauseMessage("no block");
  }

  @Test
  void indexesConstantsAndAllocators() throws Exception {
    String members =
        """
        @BuiltinConstant("PI") static double pi() { return 3.5; }
        @Allocator static RubyClass allocate(Evaluation e, RubyClass type) { return type; }
        """;
    assertThat(
            engine.evaluate(
                members,
                "index.constant(null, CoreClass.STRING, \"PI\")",
                "index.constant(null, CoreClass.ARRAY, \"PI\")",
                "index.constantNames(CoreClass.STRING)",
                "index.allocate(null, CoreClass.STRING, new RubyClass()) != null",
                "index.hasAllocator(CoreClass.STRING)",
                "index.hasAllocator(CoreClass.ARRAY)"))
        .isEqualTo("[3.5, null, [PI], true, true, false]");
  }
}
