package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every way to take one element from each of several collections. */
@Builtins(CoreClass.PRODUCT)
record Product(List<Object> factors) implements Enumeration {
  private static Product of(Evaluation evaluation, Object[] factors, Keywords keywords) {
    keywords.allowOnly(evaluation);
    return new Product(Arrays.asList(Enumerators.kept(evaluation, factors)));
  }

  @Builtin("initialize")
  static RubyEnumerator initialize(
      Evaluation evaluation, RubyEnumerator self, Object[] factors, Keywords keywords) {

    return self.initialize(evaluation, of(evaluation, factors, keywords));
  }

  @Builtin(value = "product", singleton = true, on = CoreClass.ENUMERATOR)
  static @Nullable RubyEnumerator product(
      Evaluation evaluation,
      Object self,
      Object[] factors,
      Keywords keywords,
      @Nullable Proc block) {

    RubyEnumerator product =
        eachRow(
            evaluation,
            RubyEnumerator.of(evaluation, CoreClass.PRODUCT, of(evaluation, factors, keywords)),
            block);
    return block == null ? product : null;
  }

  @Builtin("each")
  static RubyEnumerator eachRow(Evaluation evaluation, RubyEnumerator self, @Nullable Proc block) {
    return Chain.eachPart(evaluation, self, Arguments.NONE, block);
  }

  @Override
  public Object each(Evaluation evaluation, Object[] arguments, Proc block) {
    complete(evaluation, Arguments.NONE, block);
    return Nil.NIL;
  }

  private Object complete(Evaluation evaluation, Object[] row, Proc block) {
    if (row.length == factors.size()) {
      return block.call(evaluation, RubyArray.of(evaluation, row));
    }
    Proc extend =
        Proc.of(
            evaluation,
            (yielding, values, unused) ->
                complete(
                    yielding, Arguments.append(row, Item.ofAll(yielding, values).value()), block));
    return evaluation.apply(factors.get(row.length), "each_entry", Arguments.NONE, extend);
  }

  @Override
  public Object size(Evaluation evaluation) {
    List<Object> sizes = new ArrayList<>();
    for (Object factor : factors) {
      Object size = Enumerators.sizeOf(evaluation, factor);
      if (size.equals(0L)) {
        return size;
      }
      sizes.add(size);
    }
    boolean known =
        sizes.stream()
            .allMatch(size -> Values.isInteger(size) || size.equals(Double.POSITIVE_INFINITY));
    return known
        ? sizes.stream().reduce(1L, (total, size) -> Arithmetic.multiply(evaluation, total, size))
        : Nil.NIL;
  }

  @Override
  public String describe(Evaluation evaluation) {
    return Values.inspect(evaluation, RubyArray.copyOf(evaluation, factors));
  }

  @Override
  public void rewind(Evaluation evaluation) {
    for (Object factor : factors) {
      Dispatch.tryCall(evaluation, factor, "rewind");
    }
  }
}
