package dev.inlay.hosts.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.collections4.bidimap.DualHashBidiMap;
import org.apache.commons.collections4.list.SetUniqueList;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.eclipse.collections.impl.list.mutable.FastList;
import org.eclipse.collections.impl.map.mutable.UnifiedMap;
import org.junit.jupiter.api.Test;

/** Eclipse's and Commons' collections have names and habits of their own. */
class CollectionLibrariesTest extends ScriptChecks {
  @Test
  void anEclipseMapIsAHash() {
    bind("map", UnifiedMap.newWithKeysValues("a", 1));
    gives("map.map { |key, value| [key, value] }", "[[\"a\", 1]]");
    gives("map.count { |key, value| value == 1 }", "1");
    gives("map.select { |key, value| value == 1 }", "{\"a\" => 1}");
  }

  @Test
  void rubysNamesAreNoAliasesOfALibrarysMethods() {
    bind("list", FastList.newListWith(3, 1, 2));
    gives("list.group_by(&:odd?)", "{true => [3, 1], false => [2]}");
  }

  @Test
  void readOnlyKnowsTheirWaysToChange() {
    configure(builder -> builder.readOnly());
    List<Integer> list = FastList.newListWith(3, 1, 2);
    bind("list", list);
    bind("map", UnifiedMap.newWithKeysValues("a", 1));
    bind("multimap", new ArrayListValuedHashMap<String, Integer>());
    raises(
        "FrozenError",
        "list.sort_this",
        "list.with(7)",
        "list.without(1)",
        "map.get_if_absent_put('b', 2)",
        "multimap.put('a', 2)");
    gives("list.to_sorted_list", "[1, 2, 3]");
    assertThat(list).containsExactly(3, 1, 2);
  }

  @Test
  void aBidiMapFindsAKeyByAnInteger() {
    bind("map", new DualHashBidiMap<>(Map.of("a", 1)));
    gives("map.get_key(1)", "\"a\"");
  }

  @Test
  void aListWithoutDuplicatesIsRearrangedWhole() {
    bind("list", SetUniqueList.setUniqueList(new ArrayList<>(List.of(3, 1, 2))));
    gives("list.sort!", "[1, 2, 3]");
    gives("list.reverse!", "[3, 2, 1]");
    gives("list.replace([2, 1, 9, 3])", "[2, 1, 9, 3]");
    raises("RuntimeError", "list.map! { it + 1 }");
  }
}
