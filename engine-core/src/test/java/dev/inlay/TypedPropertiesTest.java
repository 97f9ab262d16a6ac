package dev.inlay;

import dev.inlay.policy.Hidden;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A bean's properties keep their declared types and their marks, however they are reached. */
class TypedPropertiesTest {
  public enum Status {
    OPEN,
    PAID
  }

  public record Note(Optional<String> text) {}

  public static final class Claim {
    public List<Double> weights = List.of();
    public List<String> tags = List.of();
    public List<Status> history = List.of(Status.OPEN, Status.PAID);
    public Map<Status, Double> rates = Map.of();
    public final AtomicInteger visits = new AtomicInteger(1);
    public final Note note = new Note(Optional.of("late"));
    @Hidden private String xCoord = "s3cret";
    @Hidden private final String[] keys = {"s3cret"};

    public String getxCoord() {
      return xCoord;
    }

    public void setxCoord(String value) {
      xCoord = value;
    }

    public String getKeys(int index) {
      return keys[index];
    }

    public Optional<Integer> getExcess() {
      return Optional.of(5);
    }

    public int twice(Optional<Integer> amount) {
      return 2 * amount.orElse(0);
    }
  }

  private static Stream<DynamicTest> examples(InlayBuilder builder, String table) {
    return Examples.of(builder, () -> Examples.bind("claim", new Claim()), table);
  }

  @TestFactory
  Stream<DynamicTest> anAssignedCollectionReadsAsItsType() {
    return examples(
        Inlay.builder(),
        """
        claim.weights = [1, 2]; claim.weights.sum / claim.weights.size  #=> 1.5
        claim.weights = []; claim.weights << 1                          #=> [1.0]
        claim.history += [:paid]; claim.history.count(&:paid?)          #=> 2
        claim.history += [:paid]; claim.history << :lost                #=> raises ArgumentError
        claim.rates = {paid: 1}; claim.rates[:paid]                     #=> 1.0
        claim.tags = own = ['a']; claim.tags.equal?(own)                #=> true
        claim.twice(claim.excess.map { it + 1 })                        #=> 12
        require 'json'; claim.note.to_json == '{"text":"late"}'         #=> true
        """);
  }

  @TestFactory
  Stream<DynamicTest> aRefusedChangeSaysWhy() {
    return examples(
        Inlay.builder(),
        """
        claim.tags << 'a'        #=> raises java.lang.UnsupportedOperationException: …refuses 'add', being unmodifiable…
        claim.rates[:paid] = 1   #=> raises java.lang.UnsupportedOperationException: …refuses 'put'…
        [1].to_java(:int)[5] = 1 #=> raises java.lang.UnsupportedOperationException: …int[] refuses 'add'…fixed size…
        """);
  }

  @TestFactory
  Stream<DynamicTest> setOperationsKnowAConstantByItsName() {
    return examples(
        Inlay.builder(),
        """
        (claim.history - [:open]).map(&:name)  #=> ["PAID"]
        [:paid, :lost] & claim.history         #=> [:paid]
        claim.history.intersect?(['OPEN'])     #=> true
        """);
  }

  @TestFactory
  Stream<DynamicTest> aHiddenFieldCoversTheRarerBeanNames() {
    return examples(
        Inlay.builder(),
        """
        claim.getxCoord       #=> raises NoMethodError
        claim.setxCoord('a')  #=> raises NoMethodError
        claim.get_keys(0)     #=> raises NoMethodError
        """);
  }

  @TestFactory
  Stream<DynamicTest> readOnlyCoversAtomicNumbers() {
    return examples(
        Inlay.builder().readOnly(),
        """
        claim.visits.increment_and_get             #=> raises FrozenError
        [claim.visits.get, claim.visits.int_value] #=> [1, 1]
        """);
  }
}
