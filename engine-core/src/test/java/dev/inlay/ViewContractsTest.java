package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.testing.AnEnum;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestCharacterListGenerator;
import com.google.common.collect.testing.TestEnumMapGenerator;
import com.google.common.collect.testing.TestEnumSetGenerator;
import com.google.common.collect.testing.TestIntegerSetGenerator;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.features.SetFeature;
import com.google.common.testing.EqualsTester;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.jspecify.annotations.Nullable;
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
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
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

  /** Gives the view that a parameter of each type gets. */
  public static class Typed {
    @Nullable Object view;

    public void characters(List<Character> given) {
      view = given;
    }

    public void integers(Set<Integer> given) {
      view = given;
    }

    public void constants(Set<AnEnum> given) {
      view = given;
    }

    public void byConstant(Map<AnEnum, String> given) {
      view = given;
    }

    public void byId(Map<UUID, Integer> given) {
      view = given;
    }

    public void byName(Map<String, Integer> given) {
      view = given;
    }

    public void reals(Set<Double> given) {
      view = given;
    }
  }

  private static Object typed(String call, Object contents) {
    Typed typed = new Typed();
    ENGINE.eval("typed." + call, Context.of(Map.of("typed", typed, "contents", contents)));
    return typed.view;
  }

  @Test
  void aTypedListIsAList() {
    TestCharacterListGenerator lists =
        new TestCharacterListGenerator() {
          @Override
          protected List<Character> create(Character[] elements) {
            return (List<Character>) typed("characters(contents.to_a)", elements);
          }
        };
    assertPasses(
        ListTestSuiteBuilder.using(lists)
            .named("List<Character>")
            .withFeatures(
                CollectionSize.ANY,
                ListFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_VALUES,
                CollectionFeature.SERIALIZABLE)
            .createTestSuite());
  }

  @ParameterizedTest
  @ValueSource(strings = {"it", "it&.to_f"})
  void aTypedSetIsASet(String element) {
    TestIntegerSetGenerator sets =
        new TestIntegerSetGenerator() {
          @Override
          protected Set<Integer> create(Integer[] elements) {
            return (Set<Integer>) typed("integers(contents.to_set { " + element + " })", elements);
          }
        };
    assertPasses(
        SetTestSuiteBuilder.using(sets)
            .named("Set<Integer>")
            .withFeatures(
                CollectionSize.ANY,
                SetFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_VALUES,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.SERIALIZABLE)
            .createTestSuite());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".name.to_sym", ".name.downcase"})
  void namesOfConstantsMakeASetAndAMapOfThem(String spelling) {
    TestEnumSetGenerator sets =
        new TestEnumSetGenerator() {
          @Override
          protected Set<AnEnum> create(AnEnum[] elements) {
            return (Set<AnEnum>)
                typed("constants(contents.to_set { |key| key && key" + spelling + " })", elements);
          }
        };
    TestEnumMapGenerator maps =
        new TestEnumMapGenerator() {
          @Override
          protected Map<AnEnum, String> create(Map.Entry<AnEnum, String>[] entries) {
            return (Map<AnEnum, String>)
                typed(
                    "by_constant(contents.to_h { [it.key && it.key" + spelling + ", it.value] })",
                    List.of(entries));
          }
        };
    assertPasses(
        SetTestSuiteBuilder.using(sets)
            .named("Set<AnEnum>")
            .withFeatures(
                CollectionSize.ANY,
                SetFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_VALUES)
            .createTestSuite());
    assertPasses(
        MapTestSuiteBuilder.using(maps)
            .named("Map<AnEnum, String>")
            .withFeatures(
                CollectionSize.ANY,
                MapFeature.GENERAL_PURPOSE,
                MapFeature.ALLOWS_NULL_KEYS,
                MapFeature.ALLOWS_NULL_VALUES,
                MapFeature.ALLOWS_ANY_NULL_QUERIES,
                CollectionFeature.SUPPORTS_ITERATOR_REMOVE)
            .createTestSuite());
  }

  @Test
  void frozenValuesAreUnmodifiableCollections() {
    TestStringListGenerator lists =
        new TestStringListGenerator() {
          @Override
          protected List<String> create(String[] elements) {
            return (List<String>) view("contents.to_a.freeze", elements);
          }
        };
    TestStringSetGenerator sets =
        new TestStringSetGenerator() {
          @Override
          protected Set<String> create(String[] elements) {
            return (Set<String>) view("contents.to_set.freeze", elements);
          }
        };
    assertPasses(
        ListTestSuiteBuilder.using(lists)
            .named("frozen Array")
            .withFeatures(CollectionSize.ANY, CollectionFeature.ALLOWS_NULL_VALUES)
            .createTestSuite());
    assertPasses(
        SetTestSuiteBuilder.using(sets)
            .named("frozen Set")
            .withFeatures(CollectionSize.ANY, CollectionFeature.ALLOWS_NULL_VALUES)
            .createTestSuite());
    assertPasses(
        readOnlyMaps(entries -> view("contents.to_h { [it.key, it.value] }.freeze", entries)));
  }

  @Test
  void aClosedEnginesHashIsStillAMap() {
    assertPasses(
        readOnlyMaps(
            entries -> {
              try (Inlay engine = Inlay.create()) {
                return engine.eval(
                    "contents.to_h { [it.key&.to_sym, it.value] }.freeze",
                    Context.of(Map.of("contents", entries)));
              }
            }));
  }

  private static TestSuite readOnlyMaps(Function<Object, Object> maker) {
    TestStringMapGenerator maps =
        new TestStringMapGenerator() {
          @Override
          protected Map<String, String> create(Map.Entry<String, String>[] entries) {
            return (Map<String, String>) maker.apply(List.of(entries));
          }
        };
    return MapTestSuiteBuilder.using(maps)
        .named("frozen Hash")
        .withFeatures(
            CollectionSize.ANY,
            MapFeature.ALLOWS_NULL_KEYS,
            MapFeature.ALLOWS_NULL_VALUES,
            MapFeature.ALLOWS_ANY_NULL_QUERIES)
        .createTestSuite();
  }

  @Test
  void aSymbolBesideItsStringReadsWithAColon() {
    String both = "{a: 1, 'a' => 2, b: 3}";
    assertThat(((Map<?, ?>) ENGINE.eval(both)).get(":a")).isEqualTo(1L);
    assertThat(new HashMap<>((Map<?, ?>) ENGINE.eval(both)))
        .isEqualTo(Map.of(":a", 1L, "a", 2L, "b", 3L));
    Map<?, ?> map = (Map<?, ?>) ENGINE.eval(both);
    assertThat(map.remove("a")).isEqualTo(2L);
    assertThat(map.containsKey("a")).isFalse();
    assertThat(map).isEqualTo(Map.of(":a", 1L, "b", 3L));
    assertThat(new ArrayList<Object>((Set<?>) ENGINE.eval("Set[:a, 'a', ':a']")))
        .containsExactly("::a", "a", ":a");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "by_name({a: 1, 'a' => 2})",
        "by_name({'a' => 1, a: 2})",
        "reals(Set[1, 1.0])",
        "constants(Set['a', :A])",
        "constants(Set[:a, 'a'])"
      })
  void keysThatADeclaredTypeMakesOneAreRefused(String call) {
    assertThatThrownBy(() -> typed(call, ""))
        .hasMessageContaining("to Java; keep one of them (ArgumentError)");
  }

  @Test
  void aKeyIsFoundByWhatItReadsAs() {
    UUID id = new UUID(1, 2);
    Map<UUID, Integer> byId = (Map<UUID, Integer>) typed("by_id({contents => 1})", id.toString());
    assertThat(byId.put(id, 2)).isEqualTo(1);
    assertThat(byId).isEqualTo(Map.of(id, 2));
    assertThat(((Map<?, ?>) ENGINE.eval("{[1, :a] => 2}")).get(List.of(1L, "a"))).isEqualTo(2L);
    assertThat(((Map<?, ?>) ENGINE.eval("{}.compare_by_identity.tap { it['a'.dup] = 2 }")).get("a"))
        .isEqualTo(2L);
  }

  @Test
  void equalityIsSymmetricAndAgreesWithHashing() {
    new EqualsTester()
        .addEqualityGroup(ENGINE.eval("Set[-1]"), ENGINE.eval("Set[-1]"), Set.of(-1L))
        .addEqualityGroup(typed("integers(Set[-1])", ""), Set.of(-1))
        .addEqualityGroup(
            ENGINE.eval("[:a, [1]]"), ENGINE.eval("['a', [1]]"), List.of("a", List.of(1L)))
        .addEqualityGroup(
            ENGINE.eval("{a: {b: nil}}"), Map.of("a", Collections.singletonMap("b", null)))
        .addEqualityGroup(ENGINE.eval("Set[[:a]]"), Set.of(List.of("a")))
        .testEquals();
  }

  @Test
  void aListFindsWhatWasAddedAndSortsWithoutConverting() {
    List<Object> list = (List<Object>) ENGINE.eval("$sorted = [:b, :a]");
    list.sort(null);
    list.addAll(Collections.unmodifiableList(list));
    list.add(3);
    assertThat(list.indexOf(3)).isEqualTo(4);
    assertThat(ENGINE.eval("$sorted.inspect")).isEqualTo("[:a, :b, \"a\", \"b\", 3]");
  }

  @Test
  void anIteratorPassesOverWhatWasRemoved() {
    Set<?> set = (Set<?>) ENGINE.eval("Set[1, 2, 3]");
    Iterator<?> iterator = set.iterator();
    iterator.next();
    set.remove(2L);
    assertThat(iterator.next()).isEqualTo(3L);
  }
}
