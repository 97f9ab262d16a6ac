package dev.inlay.tools;

import dev.inlay.tools.Catalog.Table;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/**
 * Writes the look-up from owner and name to built-in. Each owner's names are in a nested class of
 * their own, so that a script loads the names of only the classes that it uses.
 */
final class IndexWriter {
  private final Catalog catalog;

  /** The constants of CoreClass, by ordinal. */
  private final List<String> owners;

  private final SourceText source =
      SourceText.forClass(
          EngineNames.INDEX,
          "BuiltinMethod",
          "BuiltinMethod.KeywordUse",
          "BuiltinTables",
          "CoreClass",
          "Evaluation",
          "RubyClass",
          "RubyObject",
          "Visibility");

  IndexWriter(TypeElement coreClass, Catalog catalog) {
    this.catalog = catalog;
    this.owners =
        coreClass.getEnclosedElements().stream()
            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
            .map(Element::toString)
            .toList();
  }

  String source() {
    source
        .line("import java.util.List;")
        .line("public final class BuiltinIndex implements BuiltinTables {");
    Table[] methods = {Table.METHODS, Table.SINGLETON_METHODS};
    writeDispatch(
        "@Nullable BuiltinMethod method(CoreClass owner, boolean singleton, String name)",
        owner ->
            "singleton ? "
                + holder(owner)
                + ".singletonMethod(name) : "
                + holder(owner)
                + ".method(name)",
        "null",
        methods);
    writeDispatch(
        "List<String> methodNames(CoreClass owner, boolean singleton)",
        owner ->
            "singleton ? "
                + holder(owner)
                + ".singletonMethodNames() : "
                + holder(owner)
                + ".methodNames()",
        "List.of()",
        methods);
    writeDispatch(
        "@Nullable Object constant(Evaluation evaluation, CoreClass owner, String name)",
        owner -> holder(owner) + ".constant(evaluation, name)",
        "null",
        Table.CONSTANTS);
    writeDispatch(
        "List<String> constantNames(CoreClass owner)",
        owner -> holder(owner) + ".constantNames()",
        "List.of()",
        Table.CONSTANTS);
    writeDispatch(
        "@Nullable RubyObject allocate(Evaluation evaluation, CoreClass owner, RubyClass type)",
        owner -> catalog.entries(owner, Table.ALLOCATOR).values().iterator().next(),
        "null",
        Table.ALLOCATOR);
    writeDispatch(
        "boolean hasAllocator(CoreClass owner)", owner -> "true", "false", Table.ALLOCATOR);
    for (String owner : owners) {
      if (declaresAny(owner, Table.METHODS, Table.SINGLETON_METHODS, Table.CONSTANTS)) {
        writeHolder(owner);
      }
    }
    return source.line("}").toString();
  }

  private boolean declaresAny(String owner, Table... tables) {
    return Arrays.stream(tables).anyMatch(table -> !catalog.entries(owner, table).isEmpty());
  }

  private static String holder(String owner) {
    return "Of_" + owner;
  }

  private void writeDispatch(
      String header, Function<String, String> answer, String otherwise, Table... tables) {
    source.line("@Override").line("public " + header + " {").line("switch (owner.ordinal()) {");
    for (int ordinal = 0; ordinal < owners.size(); ordinal++) {
      String owner = owners.get(ordinal);
      if (declaresAny(owner, tables)) {
        source.line("case " + ordinal + ": return " + answer.apply(owner) + "; // " + owner);
      }
    }
    source.line("default: return " + otherwise + ";").line("}").line("}");
  }

  private void writeHolder(String owner) {
    source.line("private static final class " + holder(owner) + " {");
    writeTable("BuiltinMethod", "method", "", catalog.entries(owner, Table.METHODS));
    writeTable(
        "BuiltinMethod", "singletonMethod", "", catalog.entries(owner, Table.SINGLETON_METHODS));
    if (declaresAny(owner, Table.CONSTANTS)) {
      writeTable(
          "Object", "constant", "Evaluation evaluation, ", catalog.entries(owner, Table.CONSTANTS));
    }
    source.line("}");
  }

  private void writeTable(
      String type, String lookUp, String parameters, Map<String, String> entries) {
    Map<String, StringJoiner> aliases = new LinkedHashMap<>();
    StringJoiner names = new StringJoiner(", ", "return List.of(", ");");
    entries.forEach(
        (name, expression) -> {
          aliases
              .computeIfAbsent(expression, key -> new StringJoiner(", "))
              .add(SourceText.quote(name));
          names.add(SourceText.quote(name));
        });
    source.line("static @Nullable " + type + " " + lookUp + "(" + parameters + "String name) {");
    if (!aliases.isEmpty()) {
      source.line("switch (name) {");
      aliases.forEach(
          (expression, labels) -> source.line("case " + labels + ": return " + expression + ";"));
      source.line("}");
    }
    source.line("return null;").line("}");
    source.line("static List<String> " + lookUp + "Names() {").line(names.toString()).line("}");
  }
}
