package dev.inlay.tools;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles declarations with the processor against the least runtime that generated code needs. */
final class MiniatureEngine {
  private static final List<String> RUNTIME =
      List.of(
          "enum CoreClass { KERNEL, STRING, ARRAY }",
          "enum Visibility { PUBLIC, PROTECTED, PRIVATE }",
          "enum Nil { NIL }",
          "class Evaluation {}",
          "class Proc {}",
          "class RubyObject {}",
          "class RubyClass extends RubyObject {}",
          "@interface Builtins { CoreClass value(); }",
          "@interface BuiltinConstant { String value(); }",
          "@interface Allocator {}",
          """
          @interface Builtin {
            enum Enumerator { NONE, SIZED, UNSIZED }
            String[] value();
            boolean singleton() default false;
            Visibility visibility() default Visibility.PUBLIC;
            boolean function() default false;
            Enumerator enumerator() default Enumerator.NONE;
            boolean forwards() default false;
            int arity() default Integer.MIN_VALUE;
            CoreClass[] on() default {};
          }""",
          "class Keywords { public Object[] appendTo(Object[] all) { return all; } }",
          "class RubyString { public static Object of(Evaluation e, String s) { return '<' + s + '>'; } }",
          "class Coerce { public static int toInt(Evaluation e, Object v) { return Integer.parseInt((String) v); } }",
          "class Values { public static Long integer(long value) { return value; } }",
          "class Errors { public static Error noBlock(Evaluation e) { return new Error(\"no block\"); } }",
          """
          class BuiltinMethod {
            public enum KeywordUse { NONE, TAKES, FORWARDS }
            protected final int id;
            private final String shape;
            protected BuiltinMethod(int id, Visibility v, int required, int optional, boolean rest, KeywordUse use, int arity) {
              this.id = id;
              shape = List.of(v, required, optional, rest, use, arity).toString();
            }
            protected String name() { return "name"; }
            protected Object invoke(Evaluation e, Object self, Object a, Object b, Object c, Proc block) { throw new Error(); }
            protected Object invoke(Evaluation e, Object self, Object[] all, Keywords k, Proc block) { throw new Error(); }
            public Object direct(Object self, Object a, Object b) { return invoke(null, self, a, b, null, null); }
            public Object array(Object self, Object... all) { return invoke(null, self, all, new Keywords(), null); }
            @Override public String toString() { return shape; }
          }""",
          """
          interface BuiltinTables {
            BuiltinMethod method(CoreClass owner, boolean singleton, String name);
            List<String> methodNames(CoreClass owner, boolean singleton);
            Object constant(Evaluation evaluation, CoreClass owner, String name);
            List<String> constantNames(CoreClass owner);
            RubyObject allocate(Evaluation evaluation, CoreClass owner, RubyClass type);
            boolean hasAllocator(CoreClass owner);
          }""");

  private static final String ENUMERATORS =
      """
      class Enumerators {
        public static Object forBuiltin(Object e, Object self, String name, Object[] all, boolean sized) {
          return List.of(self, name, List.of(all), sized);
        }
      }""";

  private final Path output;

  MiniatureEngine(Path output) {
    this.output = output;
  }

  /** The compiler's messages for a class of String's built-ins with these members. */
  List<String> compile(String members) {
    List<JavaFileObject> sources = new ArrayList<>();
    RUNTIME.forEach(type -> sources.add(source("dev.inlay.internal.runtime", "", type)));
    sources.add(source("dev.inlay.internal.library.collection", "", ENUMERATORS));
    sources.add(source("sample", "@Builtins(CoreClass.STRING)", "class Sample {" + members + "}"));
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    JavaCompiler.CompilationTask task =
        ToolProvider.getSystemJavaCompiler()
            .getTask(
                null,
                null,
                messages,
                List.of("-d", output.toString(), "-Xlint:cast"),
                null,
                sources);
    task.setProcessors(List.of(new BuiltinProcessor()));
    task.call();
    return messages.getDiagnostics().stream().map(each -> each.getMessage(Locale.ROOT)).toList();
  }

  /** The values of Java expressions, in which {@code index} is the generated look-up. */
  Object evaluate(String members, String... expressions)
      throws IOException, ReflectiveOperationException {
    List<String> messages =
        compile(
            members
                + "public static Object run() { var index = new dev.inlay.internal.index.BuiltinIndex(); return java.util.Arrays.<Object>asList("
                + String.join(", ", expressions)
                + ").toString(); }");
    if (!messages.isEmpty()) {
      throw new AssertionError(messages);
    }
    try (var loader = new URLClassLoader(new URL[] {output.toUri().toURL()}, null)) {
      return loader.loadClass("sample.Sample").getMethod("run").invoke(null);
    }
  }

  private static JavaFileObject source(String packageName, String annotation, String type) {
    String name = type.split("\\s", -1)[1];
    return new SimpleJavaFileObject(
        URI.create("string:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public String getCharContent(boolean ignoreEncodingErrors) {
        return "package %s; import dev.inlay.internal.runtime.*; import java.util.List; import %s; %s public %s"
            .formatted(packageName, "org.jspecify.annotations.Nullable", annotation, type);
      }
    };
  }
}
