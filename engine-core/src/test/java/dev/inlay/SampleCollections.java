package dev.inlay;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.inlay.internal.runtime.CoreClass;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The Java collections, and the elements, that {@link JavaCollectionsAgreeTest} draws from. */
public final class SampleCollections {
  private SampleCollections() {}

  /** A type of element. Different numbers give elements that a script can tell apart. */
  @SuppressWarnings({"ImmutableEnumChecker", "EnumOrdinal"}) // Any constants will do.
  enum Element {
    INTEGER(Integer.class, number -> 1000 + number),
    LONG(Long.class, number -> 1000L + number),
    DOUBLE(Double.class, number -> number + 0.5),
    STRING(String.class, number -> "s" + number),
    ENUM(Character.UnicodeScript.class, number -> Character.UnicodeScript.values()[number]),
    DECIMAL(BigDecimal.class, number -> BigDecimal.valueOf(number * 50L, 2)),
    DATE(LocalDate.class, number -> LocalDate.of(2024, 1, 1).plusDays(number)),
    NESTED(List.class, number -> new ArrayList<>(List.of(number, number + 1))),
    MIXED(
        Object.class,
        number ->
            number == 3
                ? null
                : List.<Object>of(
                        number, (long) number, number + 0.25f, "s" + number, (short) number)
                    .get(number % 5));

    final Class<?> type;
    private final IntFunction<Object> maker;

    Element(Class<?> type, IntFunction<Object> maker) {
      this.type = type;
      this.maker = maker;
    }

    Object make(int number) {
      return maker.apply(number);
    }
  }

  enum Trait {
    /** It does not keep the order in which things came. */
    UNORDERED,
    /** It takes no nulls, or only what it can compare. */
    UNMIXED,
    ENUMS_ONLY,
    CANNOT_GROW,
    CANNOT_SHRINK,
    IMMUTABLE,
    SNAPSHOTS
  }

  /** What to fill a collection with. Only a map has values. */
  record Contents(Element element, List<Object> elements, List<Object> values) {
    <M extends Map<Object, Object>> M into(M map) {
      for (int index = 0; index < elements.size(); index++) {
        map.put(elements.get(index), values.get(index));
      }
      return map;
    }

    <C extends Collection<Object>> C addedTo(C collection) {
      collection.addAll(elements);
      return collection;
    }
  }

  record Container(String name, Function<Contents, Object> maker, Set<Trait> traits) {
    boolean is(Trait trait) {
      return traits.contains(trait);
    }
  }

  private static Container of(String name, Function<Contents, Object> maker, Trait... traits) {
    return new Container(name, maker, Set.of(traits));
  }

  @SuppressWarnings({"JdkObsolete", "unchecked"})
  static List<Container> containers(CoreClass kind) {
    return switch (kind) {
      case ARRAY ->
          List.of(
              of("ArrayList", all -> all.addedTo(new ArrayList<>())),
              of("LinkedList", all -> all.addedTo(new LinkedList<>())),
              of(
                  "CopyOnWriteArrayList",
                  all -> all.addedTo(new CopyOnWriteArrayList<>()),
                  Trait.SNAPSHOTS),
              of("Vector", all -> all.addedTo(new Vector<>())),
              of("subList", all -> all.addedTo(new ArrayList<Object>(List.of(0, 0)).subList(1, 1))),
              of(
                  "asList",
                  all -> Arrays.asList(all.elements.toArray()),
                  Trait.CANNOT_GROW,
                  Trait.CANNOT_SHRINK),
              of("array", SampleCollections::array, Trait.CANNOT_GROW, Trait.CANNOT_SHRINK),
              of("List.of", all -> List.copyOf(all.elements), Trait.IMMUTABLE, Trait.UNMIXED),
              of(
                  "ImmutableList",
                  all -> ImmutableList.copyOf(all.elements),
                  Trait.IMMUTABLE,
                  Trait.UNMIXED));
      case HASH ->
          List.of(
              of("HashMap", all -> all.into(new HashMap<>()), Trait.UNORDERED),
              of("LinkedHashMap", all -> all.into(new LinkedHashMap<>())),
              of("TreeMap", all -> all.into(new TreeMap<>()), Trait.UNORDERED, Trait.UNMIXED),
              of(
                  "ConcurrentHashMap",
                  all -> all.into(new ConcurrentHashMap<>()),
                  Trait.UNORDERED,
                  Trait.UNMIXED),
              of(
                  "EnumMap",
                  all ->
                      all.into(
                          (Map<Object, Object>)
                              (Map<?, ?>) new EnumMap<>(Character.UnicodeScript.class)),
                  Trait.UNORDERED,
                  Trait.ENUMS_ONLY),
              of(
                  "Map.of",
                  all -> Map.copyOf(all.into(new HashMap<>())),
                  Trait.IMMUTABLE,
                  Trait.UNMIXED),
              of(
                  "ImmutableMap",
                  all -> ImmutableMap.copyOf(all.into(new HashMap<>())),
                  Trait.IMMUTABLE,
                  Trait.UNMIXED));
      default ->
          List.of(
              of("HashSet", all -> all.addedTo(new HashSet<>()), Trait.UNORDERED),
              of("LinkedHashSet", all -> all.addedTo(new LinkedHashSet<>())),
              of("TreeSet", all -> all.addedTo(new TreeSet<>()), Trait.UNORDERED, Trait.UNMIXED),
              of(
                  "EnumSet",
                  all ->
                      all.addedTo(
                          (Set<Object>) (Set<?>) EnumSet.noneOf(Character.UnicodeScript.class)),
                  Trait.UNORDERED,
                  Trait.ENUMS_ONLY),
              of(
                  "keySet",
                  all -> all.into(new LinkedHashMap<>()).keySet(),
                  Trait.CANNOT_GROW,
                  Trait.UNORDERED),
              of("Set.of", all -> Set.copyOf(all.elements), Trait.IMMUTABLE, Trait.UNMIXED),
              of(
                  "ImmutableSet",
                  all -> ImmutableSet.copyOf(all.elements),
                  Trait.IMMUTABLE,
                  Trait.UNMIXED));
    };
  }

  private static Object array(Contents contents) {
    Class<?> component = contents.element == Element.DOUBLE ? double.class : contents.element.type;
    Object array = Array.newInstance(component, contents.elements.size());
    for (int index = 0; index < contents.elements.size(); index++) {
      Array.set(array, index, contents.elements.get(index));
    }
    return array;
  }

  /** A list's or set's elements, or a map's keys. */
  static List<Object> elementsOf(Object container) {
    if (container instanceof Map<?, ?> map) {
      return new ArrayList<>(map.keySet());
    } else if (container instanceof Collection<?> collection) {
      return new ArrayList<>(collection);
    }
    List<Object> elements = new ArrayList<>();
    for (int index = 0; index < Array.getLength(container); index++) {
      elements.add(Array.get(container, index));
    }
    return elements;
  }

  /** Hands a collection to a script under a declared type, by the name of its elements. */
  @SuppressWarnings("unchecked")
  public record Declarer(Object held) {
    public Collection<Integer> getInteger() {
      return (Collection<Integer>) held;
    }

    public Collection<Long> getLong() {
      return (Collection<Long>) held;
    }

    public Collection<Double> getDouble() {
      return (Collection<Double>) held;
    }

    public Collection<String> getString() {
      return (Collection<String>) held;
    }

    public Collection<Character.UnicodeScript> getEnum() {
      return (Collection<Character.UnicodeScript>) held;
    }

    public Collection<BigDecimal> getDecimal() {
      return (Collection<BigDecimal>) held;
    }

    public Collection<LocalDate> getDate() {
      return (Collection<LocalDate>) held;
    }

    public Collection<List<Integer>> getNested() {
      return (Collection<List<Integer>>) held;
    }

    public Collection<Object> getMixed() {
      return (Collection<Object>) held;
    }

    public Map<Integer, Integer> getIntegerMap() {
      return (Map<Integer, Integer>) held;
    }

    public Map<Long, Long> getLongMap() {
      return (Map<Long, Long>) held;
    }

    public Map<Double, Double> getDoubleMap() {
      return (Map<Double, Double>) held;
    }

    public Map<String, String> getStringMap() {
      return (Map<String, String>) held;
    }

    public Map<Character.UnicodeScript, Character.UnicodeScript> getEnumMap() {
      return (Map<Character.UnicodeScript, Character.UnicodeScript>) held;
    }

    public Map<BigDecimal, BigDecimal> getDecimalMap() {
      return (Map<BigDecimal, BigDecimal>) held;
    }

    public Map<LocalDate, LocalDate> getDateMap() {
      return (Map<LocalDate, LocalDate>) held;
    }

    public Map<List<Integer>, List<Integer>> getNestedMap() {
      return (Map<List<Integer>, List<Integer>>) held;
    }

    public Map<Object, Object> getMixedMap() {
      return (Map<Object, Object>) held;
    }
  }
}
