package dev.inlay.tools;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.TypeElement;

/**
 * Writes the class that calls one class's declarations. It stands in the same package, so the
 * declarations need not be public.
 *
 * <p>Each built-in has an adapter, named by its number, that coerces the arguments. The tree
 * reaches it through one of two switches, and compiled code calls it directly.
 */
final class CallsWriter {
  private static final List<String> DIRECT_ARGUMENTS = List.of("a", "b", "c");

  private final TypeElement type;
  private final List<String> directCases = new ArrayList<>();
  private final List<String> arrayCases = new ArrayList<>();
  private final List<String> members = new ArrayList<>();
  private int count;

  CallsWriter(TypeElement type) {
    this.type = type;
  }

  String className() {
    return type.getQualifiedName() + "Calls";
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** Adds a built-in's call, and gives its number. */
  String addBuiltin(String method, Signature signature, JavaType result, String enumerator) {
    String id = String.valueOf(count++);
    List<String> body = new ArrayList<>();
    if (signature.needsBlock()) {
      body.addAll(List.of("if (block == null) {", withoutBlock(signature, enumerator), "}"));
    }
    String call = call(method, String.join(", ", arguments(signature)));
    String unboxed = enumerator.equals("NONE") ? result.unboxed() : null;
    body.addAll(unboxed != null ? List.of("return " + call + ";") : returning(call, result));

    Map<String, String> parameters = adapterParameters(signature);
    List<String> declared = new ArrayList<>();
    parameters.forEach((name, parameterType) -> declared.add(parameterType + " " + name));
    String adapter = "call" + id;
    List<String> cases = signature.isDirect() ? directCases : arrayCases;
    cases.add("case " + id + ":");
    cases.add("return " + adapter + "(" + String.join(", ", parameters.keySet()) + ");");
    addMember(
        "public %s %s(%s)"
            .formatted(
                Objects.requireNonNullElse(unboxed, "Object"),
                adapter,
                String.join(", ", declared)),
        body);
    return id;
  }

  /** Adds a constant's call, and gives the expression that reaches it from any package. */
  String addConstant(String method, boolean takesEvaluation, JavaType result) {
    String bridge = "constant" + count++;
    addMember(
        "public static Object " + bridge + "(Evaluation evaluation)",
        returning(call(method, takesEvaluation ? "evaluation" : ""), result));
    return className() + "." + bridge + "(evaluation)";
  }

  /** Adds an allocator's call, and gives the expression that reaches it from any package. */
  String addAllocator(String method) {
    String bridge = "allocate" + count++;
    addMember(
        "public static RubyObject " + bridge + "(Evaluation evaluation, RubyClass type)",
        List.of("return " + call(method, "evaluation, type") + ";"));
    return className() + "." + bridge + "(evaluation, type)";
  }

  private void addMember(String header, List<String> body) {
    members.add(header + " {");
    members.addAll(body);
    members.add("}");
  }

  private String call(String method, String arguments) {
    return type.getQualifiedName() + "." + method + "(" + arguments + ")";
  }

  private static Map<String, String> adapterParameters(Signature signature) {
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("evaluation", "Evaluation");
    parameters.put("self", "Object");
    if (signature.isDirect()) {
      for (String name : DIRECT_ARGUMENTS.subList(0, signature.arguments().size())) {
        parameters.put(name, "@Nullable Object");
      }
    } else {
      parameters.put("arguments", "Object[]");
      parameters.put("keywords", "Keywords");
    }
    if (signature.block() != null) {
      parameters.put("block", "@Nullable Proc");
    }
    return parameters;
  }

  private static List<String> arguments(Signature signature) {
    List<String> arguments = new ArrayList<>();
    if (signature.evaluation()) {
      arguments.add("evaluation");
    }
    arguments.add(signature.self().receiver());
    int named = signature.arguments().size();
    for (int index = 0; index < named; index++) {
      arguments.add(argument(signature, index));
    }
    if (signature.rest()) {
      arguments.add(
          named == 0
              ? "arguments"
              : "java.util.Arrays.copyOfRange(arguments, Math.min("
                  + named
                  + ", arguments.length), arguments.length)");
    }
    if (signature.keywords()) {
      arguments.add("keywords");
    }
    if (signature.block() != null) {
      arguments.add("block");
    }
    return arguments;
  }

  private static String argument(Signature signature, int index) {
    JavaType parameter = signature.arguments().get(index);
    String value = signature.isDirect() ? DIRECT_ARGUMENTS.get(index) : "arguments[" + index + "]";
    String coerced = Objects.requireNonNull(parameter.coercion(value));
    if (!parameter.nullable() || (signature.isDirect() && coerced.equals(value))) {
      return coerced;
    }
    String absent = signature.isDirect() ? value + " == null" : "arguments.length <= " + index;
    return absent + " ? null : " + coerced;
  }

  private static String withoutBlock(Signature signature, String enumerator) {
    if (enumerator.equals("NONE")) {
      return "throw Errors.noBlock(evaluation);";
    }
    String given =
        signature.isDirect()
            ? givenArguments(signature, signature.required())
            : "keywords.appendTo(arguments)";
    return "return %s.forBuiltin(evaluation, self, name(), %s, %s);"
        .formatted(EngineNames.ENUMERATORS, given, enumerator.equals("SIZED"));
  }

  /** An array of the direct arguments that were given, which are at least {@code known}. */
  private static String givenArguments(Signature signature, int known) {
    String array = "new Object[] {" + String.join(", ", DIRECT_ARGUMENTS.subList(0, known)) + "}";
    return known == signature.arguments().size()
        ? array
        : DIRECT_ARGUMENTS.get(known)
            + " == null ? "
            + array
            + " : "
            + givenArguments(signature, known + 1);
  }

  private static List<String> returning(String call, JavaType result) {
    if (result.isVoid()) {
      return List.of(call + ";", "return Nil.NIL;");
    }
    if (!result.nullable()) {
      return List.of("return " + result.scriptValue(call) + ";");
    }
    return List.of(
        "var result = " + call + ";",
        "return result == null ? Nil.NIL : " + result.scriptValue("result") + ";");
  }

  String source() {
    String name = type.getSimpleName() + "Calls";
    String parameters =
        "int id, Visibility visibility, int required, int optional, boolean rest, KeywordUse keywordUse, int arity";
    String passed = "id, visibility, required, optional, rest, keywordUse, arity";
    SourceText source =
        SourceText.forClass(
                className(),
                "BuiltinMethod",
                "Coerce",
                "Errors",
                "Evaluation",
                "Keywords",
                "Nil",
                "Proc",
                "RubyClass",
                "RubyObject",
                "RubyString",
                "Values",
                "Visibility")
            .line("public final class " + name + " extends BuiltinMethod {")
            .line("private " + name + "(" + parameters + ") {")
            .line("super(" + passed + ");")
            .line("}")
            .line("public static BuiltinMethod of(" + parameters + ") {")
            .line("return new " + name + "(" + passed + ");")
            .line("}");
    writeInvoke(source, "@Nullable Object a, @Nullable Object b, @Nullable Object c", directCases);
    writeInvoke(source, "Object[] arguments, Keywords keywords", arrayCases);
    return source.lines(members).line("}").toString();
  }

  private static void writeInvoke(SourceText source, String arguments, List<String> cases) {
    if (cases.isEmpty()) {
      return;
    }
    source
        .line("@Override")
        .line(
            "protected Object invoke(Evaluation evaluation, Object self, "
                + arguments
                + ", @Nullable Proc block) {")
        .line("switch (id) {")
        .lines(cases)
        .line("default:")
        .line("throw new AssertionError(id);")
        .line("}")
        .line("}");
  }
}
