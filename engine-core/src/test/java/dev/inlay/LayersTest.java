package dev.inlay;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the packages to one order, which also rules out cycles between them. */
class LayersTest {
  /** Lowest first. Each layer may use itself and those before it. */
  private static final List<String> LAYERS =
      List.of(
          "dev.inlay.policy..",
          "dev.inlay.error..",
          "dev.inlay.internal.syntax..",
          "dev.inlay.internal.regex..",
          "dev.inlay.internal.runtime..",
          "dev.inlay.internal.interpreter..",
          "dev.inlay.internal.library..",
          "dev.inlay.internal.host..",
          "dev.inlay.internal.index..",
          "dev.inlay.internal.jit..",
          "dev.inlay.internal.check..",
          "dev.inlay");

  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.inlay");

  @Test
  void noLayerUsesALaterOne() {
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      noClasses()
          .that()
          .resideInAPackage(LAYERS.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(LAYERS.subList(layer + 1, LAYERS.size()).toArray(String[]::new))
          .allowEmptyShould(true)
          .check(ENGINE);
    }
  }

  @Test
  void everyClassIsInALayer() {
    classes()
        .that()
        .resideOutsideOfPackage("dev.inlay.tools..")
        .should()
        .resideInAnyPackage(LAYERS.toArray(String[]::new))
        .check(ENGINE);
  }
}
