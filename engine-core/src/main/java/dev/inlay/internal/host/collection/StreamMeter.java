package dev.inlay.internal.host.collection;

import dev.inlay.internal.host.CallbackContext;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Evaluation;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Charges the elements of a Java stream as they flow into a stage that keeps them all. */
final class StreamMeter {
  private static final int ELEMENTS_PER_RESERVATION = 4096;

  private final CallbackContext context;
  private final AtomicLong count = new AtomicLong();

  private StreamMeter(Evaluation evaluation) {
    context = new CallbackContext(evaluation);
  }

  /** A stream with the same elements; anything else as it is. */
  static Object around(Evaluation evaluation, Object source) {
    if (!(source instanceof BaseStream<?, ?>)) {
      return source;
    }
    StreamMeter meter = new StreamMeter(evaluation);
    if (source instanceof IntStream numbers) {
      return numbers.peek(meter::charge);
    } else if (source instanceof LongStream numbers) {
      return numbers.peek(meter::charge);
    } else if (source instanceof DoubleStream numbers) {
      return numbers.peek(meter::charge);
    }
    return source instanceof Stream<?> elements ? elements.peek(meter::charge) : source;
  }

  private void charge(@Nullable Object element) {
    context.enter(
        evaluation -> {
          long kept = count.incrementAndGet();
          if (kept % ELEMENTS_PER_RESERVATION == 0) {
            evaluation
                .budget()
                .reserve(kept * (Budget.SLOT_BYTES + StoredElements.bytesOf(element)));
          }
          return ContainerWalk.measure(evaluation, element);
        });
  }
}
