package dev.inlay.internal.syntax;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class GrammarTest {
  @TestFactory
  Stream<DynamicTest> operators() {
    return Trees.treeTests("operators");
  }

  @TestFactory
  Stream<DynamicTest> calls() {
    return Trees.treeTests("calls");
  }

  @TestFactory
  Stream<DynamicTest> assignments() {
    return Trees.treeTests("assignments");
  }

  @TestFactory
  Stream<DynamicTest> literals() {
    return Trees.treeTests("literals");
  }

  @TestFactory
  Stream<DynamicTest> control() {
    return Trees.treeTests("control");
  }

  @TestFactory
  Stream<DynamicTest> patterns() {
    return Trees.treeTests("patterns");
  }

  @TestFactory
  Stream<DynamicTest> definitions() {
    return Trees.treeTests("definitions");
  }

  @TestFactory
  Stream<DynamicTest> refusals() {
    return Trees.failureTests("refusals");
  }
}
