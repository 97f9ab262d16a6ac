package dev.inlay.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Parses snippets for the tests, and turns tables of them into test cases. */
final class Trees {
  private static final String ARROW = " ⟶ ";

  private Trees() {}

  static Program parse(String code) {
    return Parser.parse(new Source("rule.rb", code));
  }

  static String tree(String code) {
    return TreePrinter.print(parse(code).body());
  }

  static SyntaxFailure failure(String code) {
    return assertThrows(SyntaxFailure.class, () -> parse(code));
  }

  /** A test for each row of {@code code ⟶ tree} in a resource. */
  static Stream<DynamicTest> treeTests(String table) {
    return rows(table)
        .map(
            row ->
                dynamicTest(
                    row.code(), () -> assertThat(tree(row.code())).isEqualTo(row.expected())));
  }

  /** A test for each row of {@code code ⟶ problem} in a resource. */
  static Stream<DynamicTest> failureTests(String table) {
    return rows(table)
        .map(
            row ->
                dynamicTest(
                    row.code(),
                    () -> assertThat(failure(row.code()).problem()).isEqualTo(row.expected())));
  }

  /** In a table, {@code ⏎} stands for a line end and {@code ⇥} for a tab. */
  static Stream<Row> rows(String table) {
    try {
      String text =
          Resources.toString(
              Resources.getResource(Trees.class, table + ".txt"), StandardCharsets.UTF_8);
      return text.lines().filter(line -> !line.isEmpty() && !line.startsWith("# ")).map(Trees::row);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Row row(String line) {
    int arrow = line.indexOf(ARROW);
    return new Row(
        line.substring(0, arrow).replace('⏎', '\n').replace('⇥', '\t'),
        line.substring(arrow + ARROW.length()));
  }

  record Row(String code, String expected) {}
}
