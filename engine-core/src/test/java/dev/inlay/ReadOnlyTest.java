package dev.inlay;

import static dev.inlay.Examples.bind;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.Table;
import dev.inlay.policy.Export;
import dev.inlay.policy.Extendable;
import dev.inlay.policy.Jit;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** {@code inlay.host.readonly}, and the untrusted profile that includes it. */
@SuppressWarnings({"unused", "EffectivelyPrivate"}) // Scripts call them.
class ReadOnlyTest {
  @Extendable
  public static class Cart extends ArrayList<String> {
    public Cart() {
      super(List.of("a"));
    }

    public String sortKey() {
      return "name";
    }
  }

  @Export
  @Extendable
  public static class Shop {
    public static String motto = "fresh";
    public String name = "corner";
    public final List<String> list = new ArrayList<>(List.of("b", "a"));
    public final TreeSet<String> set = new TreeSet<>(list);
    public final Deque<String> queue = new ArrayDeque<>(list);
    public final TreeMap<String, Integer> map = new TreeMap<>(Map.of("a", 1));
    public final Map<String, Integer> shared = new ConcurrentHashMap<>(map);
    public final Map<String, List<String>> nested =
        new HashMap<>(Map.of("a", new ArrayList<>(list)));
    public final Multimap<String, String> multimap = ArrayListMultimap.create();
    public final Multiset<String> bag = HashMultiset.create(list);
    public final Table<String, String, String> table = HashBasedTable.create();
    public final int[] numbers = {2, 1};
    public final byte[] bytes = {2, 1};
    public final char[] letters = {'x', 'y'};
    public final String[] words = {"y", "x"};
    public final int[][] grid = {{1}};
    public final StringBuilder text = new StringBuilder("ab");
    public final BigDecimal rate = new BigDecimal("1.234");
    public final Cart cart = new Cart();
    private int price = 30;

    public int getPrice() {
      return price;
    }

    public void setPrice(int price) {
      this.price = price;
    }

    private void setDiscount(int discount) {
      price -= discount;
    }

    public static void setMotto(String text) {
      motto = text;
    }

    public Optional<List<String>> getMaybe() {
      return Optional.of(list);
    }

    public String settle(String bill) {
      return "settled " + bill;
    }

    String state() {
      return Arrays.deepToString(
          new Object[] {
            motto, name, list, set, queue, map, shared, nested, multimap, bag, table, numbers,
            bytes, letters, words, grid, text, price
          });
    }
  }

  private static InlayBuilder builder() {
    return Inlay.builder()
        .hostClasses("java.util.*", "java.util.stream.Collectors", "java.lang.StringBuilder");
  }

  /** The shop is also {@code self}. */
  private static final String CHANGES =
      """
      shop.price = 1 ¦ shop.price += 1 ¦ shop.setPrice(1) ¦ shop.set_price(1) ¦ shop.send(:price=, 1) ¦ self.price = 1
      shop.java_send(:setPrice, [:int], 1) ¦ shop.method(:price=).call(1) ¦ set_discount(1) ¦ shop.name = 'x'
      shop.name, _ = 'x', 1 ¦ Shop.motto = 'x' ¦ Shop.set_motto('x') ¦ [Shop.new, shop].each { it.price = 1 }
      list << 'c' ¦ list[0] = 'c' ¦ list.add('c') ¦ list.add_all(['c']) ¦ list.remove(0) ¦ list.clear ¦ list.pop
      list.sort! ¦ list.sort(nil) ¦ list.map!(&:upcase) ¦ list.map!.with_index { 'c' } ¦ list.reject! { true }
      list.remove_if { true } ¦ list.replace_all { 'c' } ¦ list.retain_all([]) ¦ list.replace([]) ¦ list.fill('c')
      list.sub_list(0, 1).clear ¦ list.sub_list(0, 1)[0] = 'c' ¦ list.iterator.tap(&:next).remove
      list.list_iterator.add('c') ¦ list.list_iterator(0).tap(&:next).set('c') ¦ maybe.get << 'c'
      maybe.if_present { it.clear } ¦ nested['a'] << 'c' ¦ nested.each_value(&:clear) ¦ nested.dup['a'].clear
      nested.clone['a'].clear ¦ nested.values.first.clear ¦ nested.to_h['a'].clear ¦ [list].each { it << 'c' }
      java.util.ArrayList.new([list])[0].clear ¦ java.util.HashMap.new(nested).get('a').clear
      set << 'c' ¦ set.delete('a') ¦ set.poll_first ¦ set.head_set('b').clear ¦ set.descending_set.poll_last
      set.descending_iterator.tap(&:next).remove ¦ set.subtract(['a']) ¦ set.merge(['c'])
      queue.push('c') ¦ queue.offer('c') ¦ queue.poll ¦ queue.pop ¦ queue << 'c' ¦ queue.remove_first
      map['b'] = 2 ¦ map[:a] += 1 ¦ map.put('b', 2) ¦ map.delete('a') ¦ map.merge!(b: 2) ¦ map.merge('a', 1) { 5 }
      map.compute_if_absent('b') { 2 } ¦ map.put_if_absent('b', 2) ¦ map.replace('a', 2) ¦ map.poll_first_entry
      map.transform_values! { 2 } ¦ map.key_set.clear ¦ map.entry_set.clear ¦ map.java_send(:values).clear
      map.entry_set.first.value = 2 ¦ map.entry_set.each { it.set_value(2) } ¦ map.tail_map('a').clear
      map.descending_map.shift ¦ shared.key_set(2).add('b')
      multimap.put('a', 'b') ¦ multimap.get('a') << 'b' ¦ bag.add('a', 2) ¦ bag.set_count('a', 5) ¦ bag.element_set.clear
      table.put('a', 'b', 'c') ¦ table.row('a')['b'] = 'c'
      numbers[0] = 9 ¦ numbers.sort! ¦ numbers.fill(0) ¦ numbers.map! { 0 } ¦ bytes[0] = 9 ¦ grid[0][0] = 9 ¦ grid.dup[0][0] = 9
      list.to_array(words) ¦ list.toArray { words } ¦ list.to_array(->(_) { words }) ¦ list.stream.to_array { words }
      text.get_chars(0, 2, letters, 0)
      text.append('c') ¦ text.insert(0, 'c') ¦ text.reverse ¦ text.length = 0 ¦ text.set_char_at(0, 'c')
      text.delete_char_at(0) ¦ text.append_code_point(99)
      java.util.Collections.sort(list) ¦ java.util.Collections.add_all(list, 'c') ¦ java.util.Collections.swap(list, 0, 1)
      java.util.Arrays.fill(numbers, 0) ¦ java.util.Arrays.sort(words) ¦ java.util.Arrays.as_list(words)[0] = 'c'
      java.util.Collections.synchronized_list(list).clear ¦ java.util.Collections.as_lifo_queue(queue).poll
      set.stream.collect(java.util.stream.Collectors.to_collection { list })
      list.instance_eval { self << 'c' } ¦ list.method(:add).call('c') ¦ ['c'].each(&list.method(:<<))
      """;

  private static String outcomeOf(InlayBuilder builder, String change, Shop shop) {
    Context context = Examples.contextOf(bind("shop", shop, "self", shop, "Shop", Shop.class));
    return Examples.outcomeOf(builder.build().compile("change.rb", change + "; nil"), context);
  }

  private static void check(String change) {
    String before = new Shop().state();
    Shop control = new Shop();
    String outcome = outcomeOf(builder(), change, control);
    String changed = control.state();
    Shop.motto = "fresh";
    assertThat(changed).withFailMessage("the control gave %s", outcome).isNotEqualTo(before);
    for (Jit jit : Examples.TIERS) {
      Shop shop = new Shop();
      assertThat(outcomeOf(builder().readOnly().jit(jit), change, shop))
          .startsWith("raises FrozenError");
      assertThat(shop.state()).isEqualTo(before);
    }
  }

  @TestFactory
  Stream<DynamicTest> noChangeReachesTheHostsObjects() {
    return Stream.of(CHANGES.strip().split(" +¦ +|\n"))
        .map(change -> DynamicTest.dynamicTest(change, () -> check(change)));
  }

  @TestFactory
  Stream<DynamicTest> readingWorks() {
    return Examples.of(
        builder().readOnly(),
        () -> bind("self", new Shop()),
        """
        [price, name, settle('tab')]                      #=> [30, "corner", "settled tab"]
        [list.sort, list + ['c'], list.take(1), list.reverse]  #=> [["a", "b"], ["b", "a", "c"], ["b"], ["a", "b"]]
        [map.merge(b: 2).size, map.floor_key('z'), queue.peek, set.first]  #=> [2, "a", "b", "a"]
        [list.to_array.size, list.iterator.next, text.substring(1)]        #=> [2, "b", "b"]
        list.stream.sorted.to_a                           #=> ["a", "b"]
        [list.frozen?, list.dup.frozen?]                  #=> [true, false]
        list.to_array(%w[c d].to_java(:string)).to_a      #=> ["b", "a"]
        rate.set_scale(2, :half_up).to_s('F')             #=> "1.23"
        cart.sort_key                                     #=> "name"
        name << '!'                                       #=> "corner!"
        """);
  }

  @TestFactory
  Stream<DynamicTest> whatTheScriptMadeStaysChangeable() {
    return Examples.of(
        builder().readOnly(),
        () ->
            bind(
                "self", new Shop(), "Shop", Shop.class, "Cart", Cart.class, "Day", DayOfWeek.class),
        """
        list.to_a << 'c'                                #=> ["b", "a", "c"]
        (list.dup << 'c').size                          #=> 3
        (list.clone << 'c').size                        #=> 3
        (list[0, 1] << 'c').size                        #=> 2
        (set.dup << 'c').size                           #=> 3
        (set | ['c']).delete('a').size                  #=> 2
        map.dup.tap { it[:b] = 2 }.size                 #=> 2
        map.merge(b: 2).tap { it.delete(:a) }.size      #=> 1
        map.select { true }.clear.size                  #=> 0
        numbers.dup.sort!.to_a                          #=> [1, 2]
        list.to_array.sort!.to_a                        #=> ["a", "b"]
        [2, 1].to_java(:int).sort!.to_a                 #=> [1, 2]
        'ab'.to_java_bytes.tap { it[0] = 1 }.to_a       #=> [1, 98]
        java.util.ArrayList.new(list).tap { it.add('c'); it << 'd'; it.sub_list(0, 1).clear }.to_a  #=> ["a", "c", "d"]
        java.util.ArrayList.new(list).tap { it.iterator.tap(&:next).remove }.to_a          #=> ["a"]
        java.util.ArrayList.new(list).tap { it.list_iterator.add('c') }.size               #=> 3
        java.util.ArrayList.new(list).tap { java.util.Collections.sort(it) }.to_a          #=> ["a", "b"]
        java.util.TreeMap.new(map).tap { it.key_set.clear }.size                           #=> 0
        java.util.HashMap.new.tap { |all| all.compute_if_absent('a') { [] } << 1 }['a']    #=> [1]
        list.stream.collect(java.util.stream.Collectors.to_list).tap { it << 'c' }.size    #=> 3
        java.lang.StringBuilder.new.append('a').append(1).reverse.to_s                     #=> "1a"
        java.util.EnumSet.none_of(Day).tap { it << :monday }.size                          #=> 1
        Class.new(Cart).new.tap { it << 'b'; it.add('c') }.size                            #=> 3
        Class.new(Cart).new.tap { it.sub_list(0, 1).clear }.size                           #=> 0
        Shop.new.tap { it.price = 1; it.name = 'x' }.price                                 #=> 1
        Class.new(Shop) { def cut = self.price = 1 }.new.tap(&:cut).price                  #=> 1
        """);
  }

  public static class Ticket {
    @Export public final List<String> seats = new ArrayList<>(List.of("A1"));

    public int getCost() {
      return 3;
    }

    @Export
    public void setPrice(int price) {}

    @Export
    protected int fee() {
      return 1;
    }
  }

  @TestFactory
  Stream<DynamicTest> theUntrustedProfile() {
    return Examples.of(
        Inlay.builder().untrusted(),
        () -> bind("self", new Ticket()),
        """
        seats.map(&:downcase) << 'b2'  #=> ["a1", "b2"]
        seats << 'B2'                  #=> raises FrozenError
        self.price = 0                 #=> raises FrozenError
        self.cost                      #=> raises NoMethodError
        self.fee                       #=> raises NoMethodError
        'x' * 20_000_000               #=> raises …inlay.limits.memory…
        """);
  }
}
