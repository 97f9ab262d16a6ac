package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Table;
import dev.inlay.error.InlayException;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Java's collections in scripts, by example. Each line is a script and, after {@code #=>}, its
 * result inspected or the class of its error. {@code host.types} shows what Java sees.
 */
class JavaCollectionsTest extends OnBothTiers {
  public static final class Scores extends ArrayList<Integer> {
    private static final long serialVersionUID = 1;
  }

  public static final class Box<T> {
    private T content;
    private final List<T> all = new ArrayList<>();

    public T getContent() {
      return content;
    }

    public void setContent(T content) {
      this.content = content;
    }

    public List<T> getAll() {
      return all;
    }
  }

  public static final class Host {
    public final List<Short> codes = new ArrayList<>();
    public final List<Object> notes = new ArrayList<>(List.of(1));
    public final Map<String, List<Integer>> groups = new TreeMap<>(Map.of("a", new ArrayList<>()));
    public final Map<Long, Integer> parents = new TreeMap<>(Map.of(1L, 2));
    public final Map<Long, Integer> hashedParents = new HashMap<>(Map.of(1L, 2));
    public final Set<List<Integer>> paths = new HashSet<>();
    public final Box<Integer> box = new Box<>();
    public final Multimap<Integer, Double> readings = ArrayListMultimap.create();
    public final Table<Integer, String, Float> grid = HashBasedTable.create();
    private final List<Double> weights = new ArrayList<>();

    public int getId() {
      return 2;
    }

    public List<Double> getWeights() {
      return weights;
    }

    public String collect(Consumer<List<Integer>> filler) {
      List<Integer> filled = new ArrayList<>();
      filler.accept(filled);
      return types(filled);
    }

    public void evict(Object map, int key) {
      ((Map<?, ?>) map).remove(key);
    }

    public String types(Object value) {
      if (value instanceof Map<?, ?> map) {
        return map.entrySet().stream()
            .map(pair -> types(pair.getKey()) + "=" + types(pair.getValue()))
            .collect(Collectors.joining(", ", "{", "}"));
      } else if (value instanceof Collection<?> || (value != null && value.getClass().isArray())) {
        return SampleCollections.elementsOf(value).stream().map(this::types).toList().toString();
      }
      return value == null || value instanceof String
          ? String.valueOf(value)
          : value.getClass().getSimpleName() + " " + value;
    }

    public String contentOf(Box<?> full) {
      return types(full.content);
    }
  }

  @SuppressWarnings("unchecked")
  private static <K, V> Map<K, V> pairs(Map<K, V> map, Object... flat) {
    for (int index = 0; index < flat.length; index += 2) {
      map.put((K) flat[index], (V) flat[index + 1]);
    }
    return map;
  }

  private static Map<Integer, Integer> squares(Map<Integer, Integer> map) {
    IntStream.range(0, 100).forEach(number -> map.put(number, number * number));
    return map;
  }

  private static Context context() {
    Map<String, Object> names = new HashMap<>();
    names.put("host", new Host());
    names.put("list", new ArrayList<>(List.of(1, 2, 3)));
    names.put("long_list", new ArrayList<>(Collections.nCopies(2000, 1)));
    names.put("empty", new ArrayList<>());
    names.put("mixed", new ArrayList<>(List.of(1, 2L, 0.5f)));
    names.put("floats", new ArrayList<>(List.of(0.5f)));
    names.put("words", new ArrayList<>(List.of("b", "a")));
    names.put("prices", new ArrayList<>(List.of(new BigDecimal("2.50"), new BigDecimal("1.00"))));
    names.put("shared", new CopyOnWriteArrayList<>(List.of(1, 2, 3)));
    names.put("fixed", Arrays.asList(1, 2, 3));
    names.put("ints", new int[] {3, 1, 2});
    names.put("objects", new Object[] {1, "a", 2L});
    names.put("immutable", ImmutableList.of(3, 1, 2));
    names.put("scores", new Scores());
    names.put("ids", new LinkedHashSet<>(List.of(1, 2)));
    names.put("tags", new LinkedHashSet<>(List.of("new", "sale")));
    names.put("sorted", new TreeSet<>(List.of(10, 20)));
    names.put("cells", new HashSet<>(List.of(List.of(1, 2))));
    names.put("days", EnumSet.noneOf(DayOfWeek.class));
    names.put("hours", new EnumMap<>(DayOfWeek.class));
    names.put("params", pairs(new LinkedHashMap<>(), "country", "DE", "city", "Ulm"));
    names.put("row", pairs(new LinkedHashMap<>(), "id", 7L, "count", 1, "rate", 0.5f));
    names.put("blank", new LinkedHashMap<>());
    names.put("counts", pairs(new TreeMap<>(), "a", 1));
    names.put("headers", pairs(new TreeMap<>(String.CASE_INSENSITIVE_ORDER), "Host", "a"));
    names.put("labels", pairs(new HashMap<>(), 2, "two"));
    names.put("tiers", pairs(new TreeMap<>(), 10, "low", 20, "high"));
    names.put("squares", squares(new HashMap<>()));
    names.put("recent", squares(new LinkedHashMap<>(16, 0.75f, true)));
    names.put("bag", HashMultiset.create(List.of(1, 1, 2)));
    names.put("multi", ArrayListMultimap.create(ImmutableMultimap.of(1, 10)));
    return Context.of(names);
  }

  private void check(String examples) {
    List<String> actual = new ArrayList<>();
    for (String example : examples.lines().toList()) {
      String source = example.substring(0, example.indexOf(" #=> "));
      String outcome;
      try (Inlay engine = builder().build()) {
        outcome =
            (String)
                engine.eval("r = (" + source + "); r.is_a?(String) ? r : r.inspect", context());
      } catch (InlayException failure) {
        outcome = failure.rubyClass();
      }
      actual.add(source + " #=> " + outcome);
    }
    assertThat(actual).containsExactlyElementsOf(examples.lines().toList());
  }

  @Test
  void writesGoThroughAndStay() {
    check(
        """
        list.map!.with_index { |n, i| n * i }; host.types(list) #=> [Integer 0, Integer 2, Integer 6]
        list.map! { break if it == 3; it * 10 }; list #=> [10, 20, 3]
        (list.reject! { raise if it == 3; it == 1 } rescue 0); list #=> [2, 3]
        ids.map! { it * 2 }; host.types(ids) #=> [Integer 2, Integer 4]
        tags.map!(&:to_sym); host.types(tags) #=> [new, sale]
        ints.sort!; host.types(ints) #=> [Integer 1, Integer 2, Integer 3]
        seen = []; shared.each { shared.delete(seen.push(it).last) }; [seen, shared] #=> [[1, 2, 3], []]
        shared.reject! { shared.unshift(9) if it == 1; it == 2 }; shared #=> [9, 1, 3]
        e = list.each; e.next; list[1] = 9; e.next #=> 9
        [list.push(4).equal?(list), params.clear.equal?(params), ids.add(3).equal?(ids)] #=> [true, true, true]
        """);
  }

  @Test
  void aMapMayChangeWhileItIsWalked() {
    check(
        """
        n = 0; squares.each { |k, _| squares[k + 100] = 0; n += 1 }; [n, squares.size] #=> [100, 200]
        n = 0; params.each { |k, _| params[k + "2"] = ""; n += 1 }; n #=> 2
        squares.each { |k, _| squares.remove(k) }; squares.size #=> 0
        squares.key_set.each { squares.delete(it) }; squares.size #=> 0
        squares.each { |k, _| squares.key_set.delete(k) }; squares.size #=> 0
        squares.each { |k, _| host.evict(squares, k) }; squares.size #=> 0
        squares.entry_set.each { squares.delete(it.key) }; squares.size #=> 0
        squares.key_set.each { squares[it + 100] = 0 } #=> java.util.ConcurrentModificationException
        n = 0; squares.key_set.each { squares.delete(it + 1); n += 1 }; n #=> 50
        recent.sum { |k, _| recent[k] } #=> 328350
        recent == recent.to_h #=> true
        recent.transform_values! { 1 }.values.sum #=> 100
        e = squares.each; n = 0; loop { squares.delete(e.next[0]); n += 1 }; n #=> 100
        """);
  }

  @Test
  void aRefusedChangeLosesNothing() {
    check(
        """
        (fixed.reject! { it == 2 } rescue 0); fixed #=> [1, 2, 3]
        (ints.replace([1, 2, "a"]) rescue 0); ints #=> [3, 1, 2]
        (scores.push(1, "a") rescue 0); scores #=> []
        (scores.fill("a", 0, 2) rescue 0); scores #=> []
        (host.parents.merge!(5 => 5, 6 => "a") rescue 0); host.parents #=> {1 => 2}
        (counts.transform_keys! { nil } rescue 0); counts #=> {"a" => 1}
        (tiers.transform_keys!(&:to_s) rescue 0); tiers #=> {10 => "low", 20 => "high"}
        (sorted.map! { nil } rescue 0); sorted.to_a #=> [10, 20]
        scores << "a" #=> TypeError
        scores << 2**40 #=> RangeError
        params.default = 1 #=> TypeError
        params.default_proc = proc { 1 } #=> TypeError
        params.compare_by_identity #=> TypeError
        ids.compare_by_identity #=> TypeError
        """);
  }

  @Test
  void anElementThatOnlyMovesKeepsItsType() {
    check(
        """
        host.types(mixed.reverse!) #=> [Float 0.5, Long 2, Integer 1]
        host.types(mixed.sort!) #=> [Float 0.5, Integer 1, Long 2]
        host.types(mixed.push(mixed.shift)) #=> [Long 2, Float 0.5, Integer 1]
        objects[0], objects[1] = objects[1], objects[0]; host.types(objects) #=> [a, Integer 1, Long 2]
        host.types(prices.sort!) #=> [BigDecimal 1.00, BigDecimal 2.50]
        host.types(empty.concat(mixed)) #=> [Integer 1, Long 2, Float 0.5]
        host.types(row.transform_keys!(&:upcase)) #=> {ID=Long 7, COUNT=Integer 1, RATE=Float 0.5}
        host.types(counts.transform_keys!(&:upcase)) #=> {A=Integer 1}
        host.types(labels.transform_keys! { it + 1 }) #=> {Integer 3=two}
        headers.transform_keys!(&:downcase) #=> {"host" => "a"}
        host.types(blank.merge!(row)) #=> {id=Long 7, count=Integer 1, rate=Float 0.5}
        host.types(blank.merge!(row) { 0 }) #=> {id=Long 7, count=Integer 1, rate=Float 0.5}
        host.types(blank.replace(row)) #=> {id=Long 7, count=Integer 1, rate=Float 0.5}
        row[:total] = row.delete(:count); host.types(row) #=> {id=Long 7, rate=Float 0.5, total=Integer 1}
        m = host.hashed_parents; m[m[1]] = 3; host.types(m) #=> {Long 1=Integer 2, Long 2=Integer 3}
        x = list.pop; list.clear; list << x; host.types(list) #=> [Integer 3]
        host.types(list.replace([7])) #=> [Integer 7]
        """);
  }

  @Test
  void javasSpellingsFindAndStoreWhatRubysDo() {
    check(
        """
        [ids.contains(host.id), ids.contains(9), list.contains(2), ids.contains_all([1, 2])] #=> [true, false, true, true]
        [labels.get(host.id), labels.contains_key(2), labels.get_or_default(3, "no")] #=> ["two", true, "no"]
        [params.get(:city), counts.contains_value(1), tags.contains(:new)] #=> ["Ulm", true, true]
        [list.index_of(2), list.last_index_of(3), list.index_of(9), mixed.index_of(0.5)] #=> [1, 2, -1, 2]
        labels.put(3, "three"); host.types(labels) #=> {Integer 2=two, Integer 3=three}
        counts.put_if_absent(:b, 2); counts.put_all({c: 3}); host.types(counts) #=> {a=Integer 1, b=Integer 2, c=Integer 3}
        list.add(4); list.add(0, 0); list.set(1, 9); host.types(list.sub_list(0, 2)) #=> [Integer 0, Integer 9]
        list.add_all([4]); ids.add_all(list); host.types(ids) #=> [Integer 1, Integer 2, Integer 3, Integer 4]
        list.retain_all([1, 3]); host.types(list) #=> [Integer 1, Integer 3]
        list.remove_all(Set[1]); ids.remove_all([2]); ids.remove(1); [list, ids.size] #=> [[2, 3], 0]
        list.remove_if { it.odd? }; list #=> [2]
        [tiers.floor_entry(15).value, tiers.ceiling_key(15), tiers.head_map(20), sorted.floor(15)] #=> ["low", 20, {10 => "low"}, 10]
        tiers.tail_map(15)[30] = "top"; tiers.keys #=> [10, 20, 30]
        tiers.head_map(5)[1] = "least"; host.types(tiers.key_set) #=> [Integer 1, Integer 10, Integer 20]
        counts.compute_if_absent(:b) { 2 }; host.types(counts) #=> {a=Integer 1, b=Integer 2}
        counts.compute(:a) { |_, n| n + 1 }; host.types(counts) #=> {a=Integer 2}
        counts.merge(:a, 5) { |a, b| a + b }; host.types(counts) #=> {a=Integer 6}
        list.replace_all { it * 2 }; host.types(list) #=> [Integer 2, Integer 4, Integer 6]
        counts.replace_all { |_, n| n + 1 }; host.types(counts) #=> {a=Integer 2}
        counts.replace(:a, 3); host.types(counts) #=> {a=Integer 3}
        row.put(:count, 2); row.put(:rate, 1.5); host.types(row) #=> {id=Long 7, count=Integer 2, rate=Float 1.5}
        row.put(:other, 2); row.replace(:id, 7, 8); host.types(row) #=> {id=Long 8, count=Integer 1, rate=Float 0.5, other=Long 2}
        row.merge(:count, 1) { |a, b| a + b }; host.types(row) #=> {id=Long 7, count=Integer 2, rate=Float 0.5}
        row.compute(:count) { |_, n| n + 1 }; host.types(row) #=> {id=Long 7, count=Integer 2, rate=Float 0.5}
        list.sub_list(0, 1) << 9; host.types(list) #=> [Integer 1, Integer 9, Integer 2, Integer 3]
        list.sub_list(0, 0) << 9; host.types(list) #=> [Integer 9, Integer 1, Integer 2, Integer 3]
        i = list.list_iterator; i.next; i.set(7); i.add(8); host.types(list) #=> [Integer 7, Integer 8, Integer 2, Integer 3]
        host.weights.list_iterator.add(1); host.types(host.weights) #=> [Double 1.0]
        counts.entry_set.each { it.set_value(it.value + 1) }; host.types(counts) #=> {a=Integer 2}
        row.entry_set.each { it.value = 3 if it.key == "count" }; host.types(row) #=> {id=Long 7, count=Integer 3, rate=Float 0.5}
        [immutable.sort, immutable.sort { |a, b| b <=> a }] #=> [[1, 2, 3], [3, 2, 1]]
        """);
  }

  @Test
  void guavasContainersTakeScriptValues() {
    check(
        """
        [multi.get(1), multi.contains_key(1), multi.contains_entry(1, 10), multi.contains_value(10)] #=> [[10], true, true, true]
        multi.put(2, 20); host.types(multi.as_map) #=> {Integer 1=[Integer 10], Integer 2=[Integer 20]}
        multi.remove(1, 10); multi.size #=> 0
        multi.put_all(1, [11]); host.types(multi.get(1)) #=> [Integer 10, Integer 11]
        host.readings.put(1, 2); host.readings.get(2) << 3; host.types(host.readings.as_map) #=> {Integer 1=[Double 2.0], Integer 2=[Double 3.0]}
        [bag.count(1), bag.contains(2), bag.include?(2), bag.size] #=> [2, true, true, 3]
        bag.add(3, 2); bag.remove(1); bag.set_count(2, 0); host.types(bag) #=> [Integer 1, Integer 3, Integer 3]
        g = host.grid; g.put(1, :a, 2); g.row(2)[:b] = 3; host.types(g.row_map) #=> {Integer 1={a=Float 2.0}, Integer 2={b=Float 3.0}}
        g = host.grid; g.put(1, "a", 2); [g.get(1, :a), g.contains(1, "a"), g.contains_row(1), g.contains_column(:a)] #=> [2.0, true, true, true]
        """);
  }

  @Test
  void aDeclaredTypeDecidesWhatIsStored() {
    check(
        """
        host.types(host.weights << 2) #=> [Double 2.0]
        host.types(host.codes << 2) #=> [Short 2]
        host.types(scores << 2) #=> [Integer 2]
        host.types(host.notes << 2) #=> [Integer 1, Long 2]
        hours[:monday] = 8; hours.put("TUESDAY", 6); [hours[:MONDAY], hours.keys.map(&:name)] #=> [8, ["MONDAY", "TUESDAY"]]
        days << :friday; [days.include?(:friday), days.include?(:never), host.types(days)] #=> [true, false, "[DayOfWeek FRIDAY]"]
        host.groups[:a] << 1; host.groups[:b] = [2]; host.types(host.groups) #=> {a=[Integer 1], b=[Integer 2]}
        (host.groups[:b] ||= []) << 1; host.types(host.groups) #=> {a=[], b=[Integer 1]}
        host.groups[:b] = []; host.groups[:b] << 1; host.types(host.groups) #=> {a=[], b=[Integer 1]}
        host.groups.compute_if_absent(:b) { [] } << 1; host.types(host.groups) #=> {a=[], b=[Integer 1]}
        host.groups.each_value { it << 1 }; host.groups.get(:a).add(2); host.types(host.groups) #=> {a=[Integer 1, Integer 2]}
        host.paths << [1, 2]; [host.paths.include?([1, 2]), host.types(host.paths)] #=> [true, "[[Integer 1, Integer 2]]"]
        host.box.content = 1; host.box.all << 2; [host.content_of(host.box), host.types(host.box.all)] #=> ["Integer 1", "[Integer 2]"]
        host.collect { it << 1 } #=> [Integer 1]
        """);
  }

  @Test
  void withNoDeclarationANumberTakesTheSharedTypeIfItLosesNothing() {
    check(
        """
        host.types((list << 4).sub_list(3, 4)) #=> [Integer 4]
        host.types(mixed << 4) #=> [Integer 1, Long 2, Float 0.5, Long 4]
        host.types(empty << 4) #=> [Long 4]
        host.types((list << 2**40 << 1.5).sub_list(3, 5)) #=> [Long 1099511627776, Double 1.5]
        host.types(floats << 1.5 << 0.123456789012) #=> [Float 0.5, Float 1.5, Double 0.123456789012]
        long_list[1000] = "a"; host.types((long_list << 2).sub_list(2000, 2001)) #=> [Integer 2]
        row[:count] += 1; row[:id] += 1; row[:rate] *= 3; host.types(row) #=> {id=Long 8, count=Integer 2, rate=Float 1.5}
        row[:count] = 2**40; row[:id] = 0.5; host.types(row) #=> {id=Double 0.5, count=Long 1099511627776, rate=Float 0.5}
        [cells.include?([1, 2]), cells.include?([1, 3]), (cells << [1, 2]).size, cells.delete([1, 2]).size] #=> [true, false, 1, 0]
        """);
  }

  @Test
  void aSymbolFindsAStringKey() {
    check(
        """
        [params[:city], params.fetch(:city), params.key?(:city), params.dig(:city)] #=> ["Ulm", "Ulm", true, "Ulm"]
        [params.values_at(:city), params.fetch_values(:city), params.assoc(:city)] #=> [["Ulm"], ["Ulm"], ["city", "Ulm"]]
        [params.dup[:city], params.merge({})[:city], params.except(:country)[:city], params.select { true }[:city]] #=> ["Ulm", "Ulm", "Ulm", "Ulm"]
        [params.to_h[:city], params.slice(:city), params.slice("city")[:city]] #=> [nil, {city: "Ulm"}, nil]
        params.merge(country: "FR") #=> {"country" => "FR", "city" => "Ulm"}
        params[:city] = "Bonn"; params.merge!(country: "FR", zip: "1"); params #=> {"country" => "FR", "city" => "Bonn", "zip" => "1"}
        params.transform_keys!(city: :town) #=> {"country" => "DE", "town" => "Ulm"}
        params.transform_keys(city: :town).keys #=> ["country", :town]
        params.transform_keys!(&:to_sym) #=> {"country" => "DE", "city" => "Ulm"}
        [params.delete(:city), [:country].map(&params)] #=> ["Ulm", ["DE"]]
        [params >= {city: "Ulm"}, params == {country: "DE", city: "Ulm"}] #=> [true, true]
        params == {"city" => "Ulm", city: "Ulm"} #=> false
        format("%{city}", params) #=> Ulm
        format("%{zip}", params) #=> KeyError
        params in {city: "Ulm"} #=> true
        params => {city:, **rest}; rest #=> {country: "DE"}
        """);
  }

  @Test
  void aSymbolFindsAMemberWhicheverSetIsLarger() {
    check(
        """
        [tags - [:new], tags & [:new], tags | [:new], tags ^ [:new]].map(&:to_a) #=> [["sale"], ["new"], ["new", "sale"], ["sale"]]
        [Set[:new], Set[:new, :a, :b]].flat_map { [(it & tags).size, (tags & it).size] } #=> [1, 1, 1, 1]
        [Set[:new], Set[:new, :a, :b]].all? { it.intersect?(tags) && tags.intersect?(it) } #=> true
        both = Set[:sale, :new]; [tags == both, both == tags, tags <= both, tags >= both] #=> [true, true, true, true]
        days << :monday; [days <= Set[:monday, :friday], days == Set[:monday], (days - [:monday]).size] #=> [true, true, 0]
        """);
  }

  @Test
  void conversionsGivePlainCopies() {
    check(
        """
        [list.to_a, list.to_ary, list.deconstruct, list.dup, list[0..], list.slice(0, 3)].each(&:clear); list #=> [1, 2, 3]
        [params.to_h, params.to_hash, params.dup, params.slice(:city), ids.to_set, ids.dup].each(&:clear); params.size + ids.size #=> 4
        [list.to_a, params.to_h, ids.to_set].map(&:class) #=> [Array, Hash, Set]
        """);
  }

  @Test
  void theyAreKindsOfArrayHashAndSet() {
    check(
        """
        [list.is_a?(Array), ints.is_a?(Array), params.is_a?(Hash), ids.is_a?(Set), list.is_a?(Hash)] #=> [true, true, true, true, false]
        [list, params, ids].map { case it when Hash then 1 when Set then 2 when Array then 3 end } #=> [3, 1, 2]
        [(list in Array), (ints in Array[3, *]), (params in Hash[city:]), (ids in Set), (ids in Array)] #=> [true, true, true, true, false]
        [[1, 2, 3] == list, list == [1, 2, 3], list == fixed, ints == immutable, list == ints] #=> [true, true, true, true, false]
        [Set[1, 2] == ids, ids == Set[2, 1], {2 => "two"} == labels, labels == {2 => "two"}, ids == [1, 2]] #=> [true, true, true, true, false]
        case list when [1, 2, 3] then :same end #=> :same
        list << list; [list.inspect, list == list] #=> ["[1, 2, 3, [...]]", true]
        """);
  }

  @Test
  void aMapSpreadsAsKeywordsAndAnArrayBecomesJavas() {
    check(
        """
        def place(city:, country:) = "#{city}, #{country}"; place(**params) #=> Ulm, DE
        def place(**all) = all; place(**params, city: "Bonn") #=> {country: "DE", city: "Bonn"}
        def place(city:) = city; place(**params) #=> ArgumentError
        def place(city: 1) = city; place(**blank) #=> 1
        host.types([1.5, 2].to_java(:double)) #=> [Double 1.5, Double 2.0]
        """);
  }

  @Test
  void methodsThatScriptsAddApply() {
    check(
        """
        class Array; def second = self[1]; end; [list.second, ints.second] #=> [2, 1]
        class Array; def double! = map! { it * 2 }; end; list.double!.equal?(list) && host.types(list) #=> [Integer 2, Integer 4, Integer 6]
        class Hash; def me = [self]; end; params.me[0].equal?(params) #=> true
        class Set; def pair? = size == 2; end; ids.pair? #=> true
        module Enumerable; def mean = sum / count; end; [list.mean, sorted.mean] #=> [2, 15]
        class Array; alias length_of size; end; list.length_of #=> 3
        class Array; prepend(Module.new { def first(*) = [super] }); end; list.first #=> [1]
        class Array; def concat(other) = [other]; end; list.concat(fixed)[0].equal?(fixed) #=> true
        """);
  }

  @Test
  void whatAScriptKeepsOfACollectionOutlivesItsEvaluation() {
    Inlay engine = builder().stepLimit(5000).build();
    Context context = context();
    engine.eval(
        "GET, KEYS, ALL = squares.to_proc, squares.each, long_list.each; KEYS.next; ALL.next",
        context);
    for (long number = 1; number < 100; number++) {
      assertThat(engine.eval("100.times { GET.(3) }; 10.times { ALL.next }; GET.(KEYS.next[0])"))
          .isEqualTo(number * number);
    }
  }
}
