package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** A Java collection that a script passes on fits the parameter's type arguments, or is refused. */
class GenericParametersTest extends OnBothTiers {
  public static final class Desk {
    public boolean hasOne(Set<Integer> ids) {
      return ids.contains(1);
    }

    public long total(Map<String, Long> counts) {
      return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    public void extend(List<Integer> ids) {
      ids.add(9);
    }

    @SuppressWarnings("NonApiType") // No copy that is unmodifiable can be of this class.
    public int first(TreeSet<Integer> ids) {
      return ids.first();
    }

    public int count(Object... values) {
      return values.length;
    }
  }

  private Object eval(String source, Object given) {
    return builder().build().eval(source, Context.of(Map.of("desk", new Desk(), "given", given)));
  }

  @Test
  void numbersOfAnotherClassAreConverted() {
    assertThat(eval("desk.has_one(given)", new HashSet<>(Set.of(1L)))).isEqualTo(true);
    assertThat(eval("desk.total(given)", Map.of("a", 2, "b", 3))).isEqualTo(5L);
  }

  @Test
  void aCollectionThatFitsGoesAsItself() {
    List<Integer> ids = new ArrayList<>(List.of(1));
    eval("desk.extend(given)", ids);
    assertThat(ids).containsExactly(1, 9);
  }

  @Test
  void aChangeToAConvertedCopyFails() {
    assertThatThrownBy(() -> eval("desk.extend(given)", new ArrayList<>(List.of(1L))))
        .hasCauseInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void whatCannotBeConvertedIsRefused() {
    assertThatThrownBy(() -> eval("desk.has_one(given)", Set.of(1L << 40)))
        .hasMessageContaining("RangeError");
    assertThatThrownBy(() -> eval("desk.first(given)", new TreeSet<>(Set.of(1L))))
        .hasMessageContaining("TypeError");
  }

  @Test
  void aListIsOneOfSeveralVarargsWhereItCanBe() {
    assertThat(eval("desk.count(given)", List.of(1, 2))).isEqualTo(1L);
  }
}
