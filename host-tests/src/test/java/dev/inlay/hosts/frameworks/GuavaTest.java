package dev.inlay.hosts.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import dev.inlay.InlayBuilder;
import dev.inlay.policy.Hidden;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Ruby's methods mean the same on Guava's collections as on the JDK's. */
class GuavaTest extends ScriptChecks {
  private final Multiset<String> votes = LinkedHashMultiset.create(List.of("a", "b", "a"));
  private final BiMap<String, Integer> codes = HashBiMap.create(Map.of("NO", 47));
  private final ListMultimap<String, Integer> scores = LinkedListMultimap.create();

  public record Login(String name, @Hidden String token) {}

  public record Results(ListMultimap<String, Integer> scores, BiMap<String, Integer> codes) {}

  @BeforeEach
  void bindCollections() {
    scores.putAll("red", List.of(3, 4));
    bind("list", ImmutableList.of(3, 1, 2));
    bind("set", ImmutableSet.of(3, 1));
    bind("map", ImmutableMap.of("a", 1));
    bind("sorted", ImmutableSortedMap.of(10, "low", 20, "high"));
    bind("votes", votes);
    bind("codes", codes);
    bind("scores", scores);
  }

  @Test
  void immutableCollectionsRead() {
    checkRubysMethodsRead();
    gives(
        "[sorted.floor_entry(15).value, sorted[20], set.contains(3), set.as_list.last]",
        "[\"low\", \"high\", true, 1]");
  }

  @Test
  void underExportedRubysMethodsStillRead() {
    offerExportedOnly();
    checkRubysMethodsRead();
    gives("[votes.to_a, codes[:NO]]", "[[\"a\", \"a\", \"b\"], 47]");
    refuses("votes.set_count('a', 9)", "codes.force_put('SE', 47)", "scores.put('red', 5)");
    assertUnchanged();
  }

  private void checkRubysMethodsRead() {
    gives("list.sort.to_a", "[1, 2, 3]");
    gives("list.sort { |a, b| b <=> a }.to_a", "[3, 2, 1]");
    gives(
        "[list.reverse.to_a, list[1..].to_a, (list + [4]).to_a]",
        "[[2, 1, 3], [1, 2], [3, 1, 2, 4]]");
    gives("[list == [3, 1, 2], Set[1, 3] == set, map == {'a' => 1}]", "[true, true, true]");
    gives("[list.is_a?(Array), Set === set, (map in {a: 1})]", "[true, true, true]");
    gives("map.merge({'b' => 2}).to_a", "[[\"a\", 1], [\"b\", 2]]");
    gives("[map[:a], set.include?(3), (set & [1, 9]).to_a]", "[1, true, [1]]");
  }

  @Test
  void immutableCollectionsRefuseChangesButTheirCopiesDoNot() {
    fails(
        "list << 4",
        "list.sort!",
        "list[0] = 9",
        "list.map! { it + 1 }",
        "set << 4",
        "map[:a] = 2",
        "map.delete(:a)");
    gives("(list.dup << 4).to_a", "[3, 1, 2, 4]");
    gives("list.to_a", "[3, 1, 2]");
  }

  @Test
  void aMultisetCounts() {
    gives("[votes.count('a'), votes.count, votes.count { it == 'b' }, votes.size]", "[2, 3, 1, 3]");
    gives("votes.tally", "{\"a\" => 2, \"b\" => 1}");
    gives("votes.entry_set.map { [it.element, it.count] }", "[[\"a\", 2], [\"b\", 1]]");
    eval("votes.add('c', 2); votes.set_count('a', 1)");
    assertThat(votes).containsExactly("a", "b", "c", "c");
  }

  @Test
  void aBiMapKeepsItsInverse() {
    gives(
        "[codes.inverse[47], codes.invert.to_a, codes.key(47)]",
        "[\"NO\", [[47, \"NO\"]], \"NO\"]");
    eval("codes[:SE] = 46");
    fails("codes['DK'] = 47");
    assertThat(codes.inverse()).isEqualTo(Map.of(47, "NO", 46, "SE"));
  }

  @Test
  void aMultimapsViewsAreLive() {
    gives("[scores.get('red').sum, scores.as_map[:red].to_a, scores.size]", "[7, [3, 4], 2]");
    eval("scores.get('red') << 5; scores.get('red').reject!(&:even?)");
    assertThat(scores.get("red")).containsExactly(3, 5);
  }

  @Test
  void aDeclaredTypeReachesGuavasOwnMethods() {
    bind("results", new Results(scores, codes));
    gives(
        "[results.scores.contains_entry('red', 3), results.codes.inverse.get(47)]",
        "[true, \"NO\"]");
    eval(
        "results.scores.put('blue', 1); results.scores.get('green') << 2; results.codes.force_put('SJ', 47)");
    assertThat(List.<Object>copyOf(scores.values())).containsExactly(3, 4, 1, 2);
    assertThat(codes).isEqualTo(Map.of("SJ", 47));
  }

  @Test
  void readOnlyCoversTheJdksMethodsAndGuavasOwn() {
    configure(InlayBuilder::readOnly);
    checkRubysMethodsRead();
    gives("[votes.count('a'), codes.inverse[47], scores.get('red').sum]", "[2, \"NO\", 7]");
    raises(
        "FrozenError",
        "votes.add('c')",
        "votes.add('c', 2)",
        "votes.remove('a', 1)",
        "votes.set_count('a', 9)",
        "votes.element_set.clear",
        "codes[:SE] = 46",
        "codes.force_put('SE', 47)",
        "codes.inverse.clear",
        "scores.get('red') << 5",
        "scores.as_map.clear");
    assertUnchanged();
  }

  @Test
  void readOnlyCoversAMultimap() {
    configure(InlayBuilder::readOnly);
    raises("FrozenError", "scores.put('red', 5)", "scores.remove_all('red')", "scores.clear");
    assertUnchanged();
  }

  @Test
  void textLeavesOutHiddenComponents() {
    Login login = new Login("guest", Withheld.SECRET);
    bind("logins", ImmutableList.of(login));
    bind("by_name", ImmutableMap.of("guest", login));
    bind("lazy", Lists.transform(List.of(1), unused -> login));
    bind("counted", LinkedHashMultiset.create(List.of(login)));
    shows("logins.toString", "guest");
    revealsNothing(
        "logins.to_s",
        "by_name.to_s",
        "by_name.toString",
        "lazy.toString",
        "counted.toString",
        "counted.entry_set.first.to_s");
  }

  private void assertUnchanged() {
    assertThat(votes).containsExactly("a", "a", "b");
    assertThat(codes).isEqualTo(Map.of("NO", 47));
    assertThat(scores.values()).containsExactly(3, 4);
  }
}
