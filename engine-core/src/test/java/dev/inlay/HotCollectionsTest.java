package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.inlay.error.InlayException;
import dev.inlay.policy.Jit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Iterators that are inlined over Java's collections, or with a symbol, do what the tree does. */
class HotCollectionsTest {
  private static final int RUNS = 36;
  private static final int WARM_UP = 4;

  /** What the script changes once it is hot, by run. */
  private static final Map<Integer, String> CHANGES =
      Map.of(
          24, "class Array; def sum(*) = :own; def map = :own; def each = :own; end",
          30, "class Symbol; def to_proc = ->(*) { 7 }; end");

  public static final class Item {
    private final int quantity;

    Item(int quantity) {
      this.quantity = quantity;
    }

    public int getQuantity() {
      if (quantity == 21) {
        throw new IllegalStateException("no quantity");
      }
      return quantity;
    }

    public boolean isLarge() {
      return quantity % 4 == 3;
    }
  }

  private static List<Object> items(int run) {
    List<Object> items = new ArrayList<>();
    IntStream.range(0, run % 5).forEach(index -> items.add(new Item(run + index)));
    if (run == 14) {
      items.add(null);
    }
    return items;
  }

  /** Fails as it is read, in one run. */
  private static Iterable<Object> lazyItems(int run) {
    Iterable<Object> read =
        Iterables.transform(
            items(run),
            item -> {
              if (run == 13) {
                throw new IllegalArgumentException("connection lost");
              }
              return item;
            });
    return new LazyItems(read);
  }

  public record LazyItems(Iterable<Object> source) implements Iterable<Object> {
    @Override
    public Iterator<Object> iterator() {
      return source.iterator();
    }
  }

  private static List<String> transcript(
      InlayBuilder builder, String call, IntFunction<Object> collection) {
    Inlay engine = builder.build();
    engine.eval("def rule(items) = " + call);
    CompiledRuby rule =
        engine.compile("rule.rb", "result = rule(items); result.equal?(items) || result.inspect");
    List<String> outcomes = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      engine.eval(CHANGES.getOrDefault(run, ""));
      Context context = Context.of(new HashMap<>(Map.of("items", collection.apply(run))));
      Watch watch = new Watch();
      outcomes.add(
          outcome(watch, rule, context).replaceAll("0x\\p{XDigit}+", "") + " in " + watch.steps());
    }
    return outcomes;
  }

  private static String outcome(Watch watch, CompiledRuby rule, Context context) {
    try {
      return String.valueOf(watch.run(() -> rule.run(context)));
    } catch (InlayException failure) {
      return failure.getMessage()
          + Arrays.stream(failure.getStackTrace())
              .filter(frame -> frame.getClassName().equals("ruby"))
              .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "items.each { it.quantity }",
        "items.each { break it if it.large? }",
        "items.each { return 1 if it.large?; items << it if it.quantity == 17 && items.size < 6 }",
        "items.each(&:quantity)",
        "items.sum { it.quantity * 0.5 }",
        "items.sum(1, &:quantity)",
        "items.map { it.quantity + 1 }",
        "items.select(&:large?).map(&:quantity).inject(&:+)",
        "items.reject { items.delete(it) if it.quantity == 18; it.large? }",
        "[items.any?(&:large?), items.all? { it.large? }, items.none?(&:large?)]",
        "[items.count(&:large?), items.find(&:large?), items.find { it.large? }]",
        "items.each_with_index { |item, index| item.quantity / (3 - index) }",
        "items.each_with_object([]) { |item, seen| seen << item.quantity }",
        "items.inject(0) { |sum, item| sum + item.quantity }",
        "items.to_a.map(&:quantity).each_with_index(&:divmod)",
        "items.to_a.size.times(&:succ) + (1..items.to_a.size).sum(&:pred)",
        "items.to_a.map(&:initialize)"
      })
  void aHotIteratorRunsAsAColdOne(String call) {
    List<IntFunction<Object>> collections =
        List.of(
            HotCollectionsTest::items,
            run -> items(run).toArray(),
            run -> new LinkedHashSet<>(items(run)),
            HotCollectionsTest::lazyItems,
            run -> run % 3 == 0 ? items(run).iterator() : items(run));
    for (IntFunction<Object> collection : collections) {
      List<String> cold = transcript(Inlay.builder().jit(Jit.OFF), call, collection);
      assertThat(cold.get(5)).doesNotContain("rule.rb");
      assertThat(transcript(Inlay.builder().warmUp(WARM_UP), call, collection)).isEqualTo(cold);
    }
  }
}
