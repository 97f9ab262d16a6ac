package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.features.SetFeature;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The views that Java gets of an Array, a Hash and a Set keep the JDK's contracts. */
@SuppressWarnings("unchecked") // A script's result is untyped.
class ViewContractsTest {
  private static final Inlay ENGINE = Inlay.create();

  private static Object view(String source, Object contents) {
    return ENGINE.eval(source, Context.of(Map.of("contents", contents)));
  }

  private static void assertPasses(TestSuite suite) {
    TestResult result = new TestResult();
    suite.run(result);
    assertThat(result.runCount()).isGreaterThan(100);
    assertThat(Collections.list(result.errors())).isEmpty();
    assertThat(Collections.list(result.failures())).isEmpty();
  }

  @Test
  void anArrayIsAList() {
    TestStringListGenerator lists =
        new TestStringListGenerator() {
          @Override
          protected List<String> create(String[] elements) {
            return (List<String>) view("contents.to_a", elements);
          }
        };
    assertPasses(
        ListTestSuiteBuilder.using(lists)
            .named("Array")
            .withFeatures(
                CollectionSize.ANY,
                ListFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_VALUES,
                CollectionFeature.SERIALIZABLE)
            .createTestSuite());
  }

  @Test
  void aSetIsASet() {
    TestStringSetGenerator sets =
        new TestStringSetGenerator() {
          @Override
          protected Set<String> create(String[] elements) {
            return (Set<String>) view("contents.to_set", elements);
          }
        };
    assertPasses(
        SetTestSuiteBuilder.using(sets)
            .named("Set")
            .withFeatures(
                CollectionSize.ANY,
                SetFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_VALUES,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.SERIALIZABLE)
            .createTestSuite());
  }

  @ParameterizedTest
  @ValueSource(strings = {"[it.key, it.value]", "[it.key&.to_sym, it.value]"})
  void aHashIsAMapWhetherItsKeysAreStringsOrSymbols(String pair) {
    TestStringMapGenerator maps =
        new TestStringMapGenerator() {
          @Override
          protected Map<String, String> create(Map.Entry<String, String>[] entries) {
            return (Map<String, String>) view("contents.to_h { " + pair + " }", List.of(entries));
          }
        };
    assertPasses(
        MapTestSuiteBuilder.using(maps)
            .named("Hash")
            .withFeatures(
                CollectionSize.ANY,
                MapFeature.GENERAL_PURPOSE,
                MapFeature.ALLOWS_NULL_KEYS,
                MapFeature.ALLOWS_NULL_VALUES,
                MapFeature.ALLOWS_ANY_NULL_QUERIES,
                CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.SERIALIZABLE)
            .createTestSuite());
  }
}
