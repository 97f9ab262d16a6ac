package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.policy.Extendable;
import dev.inlay.policy.Jit;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Ruby's methods are built on Java's {@code add}, {@code iterator}, {@code compareTo} and their
 * kin. Each route runs the override where it is offered, and never where it is denied.
 */
class WithheldOverridesTest {
  private static final Set<String> RAN = new HashSet<>();

  @Extendable
  public static class Journal extends ArrayList<String> {
    public Journal() {
      super(List.of("b", "a"));
    }

    @Override
    public boolean add(String entry) {
      RAN.add("add");
      return super.add(entry);
    }

    @Override
    public String get(int index) {
      RAN.add("get");
      return super.get(index);
    }

    @Override
    public String set(int index, String entry) {
      RAN.add("set");
      return super.set(index, entry);
    }

    @Override
    public String remove(int index) {
      RAN.add("remove");
      return super.remove(index);
    }

    @Override
    public void clear() {
      RAN.add("clear");
      super.clear();
    }
  }

  @Extendable
  public static class Rates extends HashMap<String, String> {
    public Rates() {
      super(Map.of("vat", "19"));
    }

    @Override
    public String put(String name, String rate) {
      RAN.add("put");
      return super.put(name, rate);
    }

    @Override
    public String get(Object name) {
      RAN.add("get");
      return super.get(name);
    }

    @Override
    public String remove(Object name) {
      RAN.add("remove");
      return super.remove(name);
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
      RAN.add("entrySet");
      return super.entrySet();
    }
  }

  /** All that it inherits reads through {@code get}. */
  public static class Page extends AbstractList<String> {
    @Override
    public String get(int index) {
      RAN.add("get");
      return "row";
    }

    @Override
    public int size() {
      return 1;
    }
  }

  public static class Setting extends AbstractMap.SimpleEntry<String, String> {
    Setting() {
      super("key", "value");
    }

    @Override
    public String getValue() {
      RAN.add("getValue");
      return super.getValue();
    }
  }

  public static class Rejection extends RuntimeException {
    @Override
    public String getMessage() {
      RAN.add("getMessage");
      return "rejected";
    }

    public void fail() {
      throw this;
    }
  }

  public static class Tags extends HashSet<String> {
    Tags() {
      super(List.of("a"));
    }

    @Override
    public boolean add(String tag) {
      RAN.add("add");
      return super.add(tag);
    }

    @Override
    public boolean contains(Object tag) {
      RAN.add("contains");
      return super.contains(tag);
    }

    @Override
    public Iterator<String> iterator() {
      RAN.add("iterator");
      return super.iterator();
    }
  }

  @Extendable
  public static class Keyring implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      RAN.add("iterator");
      return List.of("key").iterator();
    }
  }

  @Extendable
  public static class Grade implements Comparable<Grade> {
    public String reason() {
      RAN.add("reason");
      return "late";
    }

    @Override
    public int compareTo(Grade other) {
      RAN.add("compareTo");
      return 0;
    }

    @Override
    public boolean equals(Object other) {
      RAN.add("equals");
      return other instanceof Grade;
    }

    @Override
    public int hashCode() {
      RAN.add("hashCode");
      return 1;
    }
  }

  public static class Desk {
    public int array(String[] names) {
      return names.length;
    }

    public int spread(String... names) {
      return names.length;
    }
  }

  private static boolean runs(
      InlayBuilder builder, Supplier<?> fixture, String method, String route) {
    CompiledRuby script = builder.build().compile("route.rb", route + "; nil");
    boolean ran = false;
    for (int run = 0; run < 2; run++) {
      Object target = fixture.get();
      Map<String, Object> names =
          Examples.bind(
              "target",
              target,
              "other",
              fixture.get(),
              "Base",
              target.getClass(),
              "desk",
              new Desk(),
              "plain",
              new ArrayList<>(List.of("b", "a")),
              "table",
              new HashMap<>(Map.of("vat", "19")));
      RAN.clear();
      Examples.outcomeOf(script, Context.of(names));
      ran |= RAN.contains(method);
    }
    return ran;
  }

  private static Stream<DynamicTest> routes(Supplier<?> fixture, String method, String routes) {
    String pattern = fixture.get().getClass().getName() + "#" + method;
    return Stream.of(routes.strip().split(" +¦ +|\n"))
        .map(
            route ->
                DynamicTest.dynamicTest(
                    pattern.substring(pattern.indexOf('$') + 1) + " by " + route,
                    () -> {
                      for (Jit jit : Examples.TIERS) {
                        InlayBuilder builder = Inlay.builder().jit(jit);
                        assertThat(runs(builder, fixture, method, route))
                            .withFailMessage("the control does not run it")
                            .isTrue();
                        assertThat(runs(builder.denyMembers(pattern), fixture, method, route))
                            .withFailMessage("it ran, with jit %s", jit)
                            .isFalse();
                      }
                    }));
  }

  @TestFactory
  Stream<DynamicTest> aListsAdd() {
    return routes(
        Journal::new,
        "add",
        """
        target.add('c') ¦ target << 'c' ¦ target.push('c') ¦ target.append('c') ¦ target[2] = 'c'
        target.concat(['c']) ¦ target.insert(2, 'c') ¦ target.fill('c', 0, 3) ¦ target.replace(%w[x y z])
        ['c'].each_with_object(target) { |entry, all| all << entry } ¦ ['c'].inject(target, :<<)
        target.java_send(:add, [:string], 'c') ¦ target.class.superclass.instance_method(:add).bind_call(target, 'c')
        target.class.superclass.instance_method(:<<).bind_call(target, 'c') ¦ plain.method(:push).unbind.bind_call(target, 'c')
        Class.new(Base) { def note = add('c') }.new.note ¦ Class.new(Base) { def add(entry) = super }.new.add('c')
        Class.new(Base).new << 'c'
        """);
  }

  @TestFactory
  Stream<DynamicTest> aListsGet() {
    return routes(
        Journal::new,
        "get",
        """
        target.get(0) ¦ target[0] ¦ target.at(-1) ¦ target.fetch(0) ¦ target.dig(0) ¦ target.first ¦ target.last
        target.values_at(0) ¦ target[0, 1] ¦ target.sample ¦ target.bsearch { true } ¦ target.reverse_each { }
        Class.new(Base).new[0]
        """);
  }

  @TestFactory
  Stream<DynamicTest> anAbstractListsGet() {
    return routes(
        Page::new,
        "get",
        """
        target.to_a ¦ target.each { } ¦ [*target] ¦ target.join ¦ target.inspect ¦ target in [_] ¦ target == ['row']
        require 'json'; target.to_json ¦ target.toString ¦ target.iterator.next ¦ plain.add_all(target) ¦ desk.array(target)
        """);
  }

  @TestFactory
  Stream<DynamicTest> anEntrysValueAndAnExceptionsMessage() {
    return Stream.concat(
        routes(Setting::new, "getValue", "target.value ¦ target.to_s ¦ (plain << target).toString"),
        routes(
            Rejection::new,
            "getMessage",
            "target.get_message ¦ begin; target.fail; rescue => e; e.message; end"));
  }

  @TestFactory
  Stream<DynamicTest> aListsSet() {
    return routes(
        Journal::new,
        "set",
        """
        target.set(0, 'c') ¦ target[0] = 'c' ¦ target[0] += 'c' ¦ target.map!(&:upcase) ¦ target.fill('c')
        target.map!.with_index { 'c' } ¦ target.sort! ¦ target.reverse! ¦ target.rotate! ¦ target.sort_by!(&:itself)
        target.list_iterator.tap(&:next).set('c')
        """);
  }

  @TestFactory
  Stream<DynamicTest> aListsRemoveAndClear() {
    return Stream.concat(
        routes(
            Journal::new,
            "remove",
            """
            target.remove(0) ¦ target.delete_at(0) ¦ target.pop ¦ target.shift ¦ target.slice!(0)
            target.delete('a') ¦ target.reject! { it == 'a' } ¦ target.iterator.tap(&:next).remove
            """),
        routes(Journal::new, "clear", "target.clear"));
  }

  @TestFactory
  Stream<DynamicTest> aMapsPutAndRemove() {
    return Stream.concat(
        routes(
            Rates::new,
            "put",
            """
            target.put('x', '1') ¦ target['x'] = '1' ¦ target[:x] ||= '1' ¦ target.store('x', '1')
            target.merge!('x' => '1') ¦ target.update(table) ¦ target.replace('x' => '1')
            target.transform_values! { '1' } ¦ target.transform_keys!(&:upcase) ¦ Class.new(Base).new['x'] = '1'
            """),
        routes(
            Rates::new,
            "remove",
            "target.remove('vat') ¦ target.delete(:vat) ¦ target.shift ¦ target.delete_if { true }"));
  }

  @TestFactory
  Stream<DynamicTest> aMapsGetAndEntries() {
    return Stream.concat(
        routes(
            Rates::new,
            "get",
            """
            target.get('vat') ¦ target['vat'] ¦ target[:vat] ¦ target.fetch('vat') ¦ target.dig(:vat)
            target.values_at('vat') ¦ target.slice('vat') ¦ target in {vat:} ¦ ['vat'].map(&target)
            table == target ¦ {'vat' => '19'} == target
            """),
        routes(
            Rates::new,
            "entrySet",
            """
            target.entry_set ¦ target.each { } ¦ target.to_a ¦ target.to_h ¦ target.map { it } ¦ target.inspect
            target.toString ¦ {**target} ¦ {}.merge(target) ¦ target.dup ¦ target.invert ¦ target.each_pair.next
            require 'json'; target.to_json ¦ target.hash ¦ target == other ¦ table.put_all(target) ¦ table.merge!(target)
            """));
  }

  @TestFactory
  Stream<DynamicTest> aSetsMethods() {
    return Stream.of(
            routes(
                Tags::new,
                "add",
                "target << 'b' ¦ target.add?('b') ¦ target.merge(['b']) ¦ target.add_all(['b'])"),
            routes(
                Tags::new,
                "contains",
                "target.include?('a') ¦ target === 'a' ¦ Set['a'].subset?(target) ¦ plain.retain_all(target)"),
            routes(
                Tags::new,
                "iterator",
                """
                target.to_a ¦ [*target] ¦ target | ['b'] ¦ target.inspect ¦ target.toString ¦ target.hash
                Set.new(target) ¦ target.dup
                """))
        .flatMap(tests -> tests);
  }

  @TestFactory
  Stream<DynamicTest> anIterablesIterator() {
    return routes(
        Keyring::new,
        "iterator",
        """
        target.iterator ¦ target.each { } ¦ target.each.next ¦ target.map(&:size) ¦ target.first ¦ target.lazy.first(1)
        target.each_with_index.to_a ¦ target.include?('key') ¦ for key in target do end ¦ [*target] ¦ Array(target)
        first, second = *target ¦ [1].zip(target) ¦ Set.new(target) ¦ ([1].each + target).to_a ¦ desk.spread(*target)
        target.for_each { } ¦ target.spliterator
        Class.new(Base).new.to_a ¦ Class.new(Base) { def iterator = super }.new.iterator
        Enumerable.instance_method(:to_a).bind_call(target)
        """);
  }

  @TestFactory
  Stream<DynamicTest> comparingAndHashing() {
    return Stream.of(
            routes(
                Grade::new,
                "compareTo",
                """
                target <=> other ¦ target < other ¦ [target, other].sort ¦ [target, other].max ¦ [target] <=> [other]
                target.clamp(other, other) ¦ [1, 2].sort_by { it.odd? ? target : other } ¦ (target..other).cover?(other)
                plain.clear.push(target, other).sort! ¦ Class.new(Base).new <=> other
                """),
            routes(
                Grade::new,
                "equals",
                """
                target == other ¦ target != other ¦ target.eql?(other) ¦ target.equals(other) ¦ target === other
                [target].include?(other) ¦ [target] == [other] ¦ [target, other].uniq ¦ [target] - [other]
                target in ^(other) ¦ (plain << target).include?(other) ¦ Class.new(Base).new == other
                """),
            routes(
                Grade::new,
                "hashCode",
                """
                target.hash ¦ target.hash_code ¦ target.to_s ¦ [target].hash ¦ Set[target, other] ¦ [target, other].tally
                Class.new(Base).new.hash
                """))
        .flatMap(tests -> tests);
  }

  @TestFactory
  Stream<DynamicTest> aScriptsSubclass() {
    return routes(
        Grade::new,
        "reason",
        """
        Class.new(Base).new.reason ¦ Class.new(Base) { def reason = super }.new.reason
        Class.new(Base) { def why = reason }.new.why ¦ Class.new(Base) { alias why reason }.new.why
        Class.new(Base) { def reason = 1 }.new.method(:reason).super_method.call
        Class.new(Base).new.java_send(:reason) ¦ Class.new(Base).new in {reason:}
        """);
  }
}
