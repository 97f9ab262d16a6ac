package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterators;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An operation on a part of a Java collection touches about as many elements at any size. */
class JavaCollectionCostTest extends OnBothTiers {
  /** Room for reading ahead, and for judging the elements' type by both ends. */
  private static final int SLACK = 300;

  private int touched;

  public final class CountingList extends AbstractList<Integer> implements RandomAccess {
    private final List<Integer> elements = new ArrayList<>();

    @Override
    public int size() {
      return elements.size();
    }

    @Override
    public Integer get(int index) {
      touched++;
      return elements.get(index);
    }

    @Override
    public Integer set(int index, Integer element) {
      touched++;
      return elements.set(index, element);
    }

    @Override
    public void add(int index, Integer element) {
      touched++;
      elements.add(index, element);
    }

    @Override
    public Integer remove(int index) {
      touched++;
      return elements.remove(index);
    }
  }

  /** Its elements have no declared type. */
  public final class CountingSet<E> extends AbstractSet<E> {
    private final Set<E> elements;

    CountingSet(Set<E> elements) {
      this.elements = elements;
    }

    @Override
    public int size() {
      return elements.size();
    }

    @Override
    public boolean contains(Object element) {
      touched++;
      return elements.contains(element);
    }

    @Override
    public boolean add(E element) {
      touched++;
      return elements.add(element);
    }

    @Override
    public boolean remove(Object element) {
      touched++;
      return elements.remove(element);
    }

    @Override
    public Iterator<E> iterator() {
      return Iterators.transform(
          elements.iterator(),
          element -> {
            touched++;
            return element;
          });
    }
  }

  public final class CountingMap<K, V> extends AbstractMap<K, V> {
    private final Map<K, V> pairs = new LinkedHashMap<>();

    @Override
    public Set<Entry<K, V>> entrySet() {
      return new CountingSet<>(pairs.entrySet());
    }

    @Override
    public boolean containsKey(Object key) {
      touched++;
      return pairs.containsKey(key);
    }

    @Override
    public V get(Object key) {
      touched++;
      return pairs.get(key);
    }

    @Override
    public V put(K key, V value) {
      touched++;
      return pairs.put(key, value);
    }

    @Override
    public V remove(Object key) {
      touched++;
      return pairs.remove(key);
    }
  }

  private int touchedBy(String source, int size) {
    CountingList list = new CountingList();
    CountingSet<Integer> set = new CountingSet<>(new LinkedHashSet<>());
    CountingMap<String, Integer> map = new CountingMap<>();
    map.put("a", 0);
    for (int number = 0; number < size; number++) {
      if (source.contains("list")) {
        list.add(number);
      } else if (source.contains("set")) {
        set.add(number);
      } else {
        map.put("k" + number, number);
      }
    }
    touched = 0;
    builder()
        .build()
        .eval(
            source + "; nil",
            Context.of(new HashMap<>(Map.of("list", list, "set", set, "map", map))));
    return touched;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "list.first(3); list.last; list.last(2); list.take(2); list[2, 3]; list[-2..]",
        "list.dig(1); list.fetch(2); list.values_at(1, -1); list.sample; list.empty?",
        "list.find { it == 2 }; list.any?; list.any? { it > 1 }; list.all?(0); list.none?",
        "list.include?(2); list.index(2); list.rindex { true }; list.take_while { it < 2 }",
        "list.contains(2); list.index_of(2); list.get(1); list.add(1)",
        "list.bsearch { it >= 5 }; list.count",
        "list.pop; list.pop(2); list.shift; list.delete_at(1); list.slice!(1, 2)",
        "list << 1; list.push(1, 2); list.unshift(1); list.insert(2, 1); list[1] = 5; list.concat([1])",
        "list.each { break }; list.each_slice(2).first; list.each_cons(2).first; list.reverse_each.first",
        "list.lazy.map { it }.first(2); list.each.next; list.each_with_index.first(2)",
        "list in [first, *]; list in [*, last]; list in [a, b]",
        "a, b = list; [list].each { |c, d| c }",
        "list == [1]; [1] == list; list != []; list.eql?([1])",
        "list <=> [1]; [1] <=> list",
        "map[:a]; map[:none]; map.fetch(:a); map.dig(:a); map.key?(:a); map.values_at(:a); map.slice(:a)",
        "map[:a] = 1; map[:b] = 2; map.delete(:a); map.shift",
        "map.merge!(b: 1); map.put(:c, 1); map.get(:c)",
        "map.first; map.first(3); map.any?; map.find { true }; map.each.next; map.empty?",
        "map in {a:}",
        "map == {a: 0}; {a: 0} == map; map >= {a: 0}; {a: 0} <= map",
        "set.include?(2); set.include?(-1); set === 2; set.contains(2); set.contains_all([1])",
        "set << -1; set.delete(1); set.add?(2); set.subtract([3])",
        "set.first; set.first(3); set.any?; set.find { true }",
        "set == Set[1]; Set[1] == set; set >= Set[1]; Set[1] <= set; set & [1]; set.intersect?([1])",
        "Set[-1] & set; Set[-1].intersect?(set); Set[-1].disjoint?(set)"
      })
  void theCostDoesNotGrowWithTheSize(String source) {
    assertThat(touchedBy(source, 100_000)).isLessThanOrEqualTo(touchedBy(source, 10) + SLACK);
  }
}
