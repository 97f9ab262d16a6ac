package dev.inlay.internal.host.collection;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.host.reflect.JdkTypes;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** One pass over a Java iterable, for a step an element. Both tiers go through it. */
public final class JavaCursor {
  private static final int USUAL_SIZE = 10;

  private final Iterator<?> iterator;
  private final int weight;
  private @Nullable Object element;

  JavaCursor(Evaluation evaluation, Iterable<?> elements) {
    boolean quick = JdkTypes.isJdk(elements.getClass()) && elements instanceof Collection<?>;
    weight = quick ? Budget.GETTER_WEIGHT : Budget.HOST_CALL_WEIGHT;
    try {
      iterator = elements.iterator();
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
  }

  public static JavaCursor over(Evaluation evaluation, Object receiver) {
    return new JavaCursor(evaluation, JavaSequences.as(evaluation, receiver, Iterable.class));
  }

  /** An Array of all that the receiver holds. */
  public static RubyArray copyOf(Evaluation evaluation, Object receiver) {
    JavaCursor cursor = over(evaluation, receiver);
    RubyArray copy = RubyArray.withRoom(evaluation, USUAL_SIZE);
    while (cursor.advance(evaluation)) {
      copy.add(evaluation, cursor.value(evaluation));
    }
    return copy;
  }

  /** Goes to the next element, and says whether there is one. */
  public boolean advance(Evaluation evaluation) {
    boolean found;
    try {
      found = iterator.hasNext();
      element = found ? iterator.next() : null;
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
    if (evaluation.budget().needsCheckAfter(weight)) {
      evaluation.budget().check();
    }
    if (found) {
      evaluation.budget().step();
    }
    return found;
  }

  /** The element as Java has it. */
  @Nullable Object element() {
    return element;
  }

  /** The element as scripts see it. */
  public Object value(Evaluation evaluation) {
    return ToScript.value(evaluation, element);
  }
}
