package dev.inlay.internal.host.collection;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.convert.DeclaredTypes;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.host.reflect.JdkTypes;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Evaluation;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One pass over a Java iterable, for a step an element. Both tiers go through it. */
public final class JavaCursor {
  private final Iterable<?> source;
  private final Iterator<?> iterator;
  private final int weight;
  private @Nullable Object element;

  public JavaCursor(Evaluation evaluation, Iterable<?> elements) {
    source = elements;
    boolean quick = JdkTypes.isJdk(elements.getClass()) && elements instanceof Collection<?>;
    weight = quick ? Budget.GETTER_WEIGHT : Budget.HOST_CALL_WEIGHT;
    try {
      iterator = elements.iterator();
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
  }

  public static JavaCursor over(Evaluation evaluation, Object receiver) {
    Iterable<?> elements = JavaIterables.as(evaluation, receiver, Iterable.class);
    CollectionAccess.to(evaluation, receiver).requireIterating(evaluation);
    return new JavaCursor(evaluation, elements);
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
    evaluation.budget().afterHostCall(weight);
    if (found) {
      evaluation.budget().step();
    }
    return found;
  }

  /** The element as Java has it. */
  public @Nullable Object element() {
    return element;
  }

  /** The element as scripts see it. */
  public Object value(Evaluation evaluation) {
    return valueOf(evaluation, source, element, Iterable.class);
  }

  /**
   * A container's element as scripts see it. One that is generic itself gets its declared type.
   *
   * @param shape {@code Iterable}, or {@code Map} for a value
   */
  static Object valueOf(
      Evaluation evaluation, Object container, @Nullable Object element, Class<?> shape) {
    Object value = ToScript.value(evaluation, element);
    DeclaredTypes types = HostInterop.of(evaluation).declaredTypes();
    if (value == element && types.mayHoldNested(container) && DeclaredTypes.isGeneric(value)) {
      types.noteFrom(container, value, shape.getTypeParameters()[shape == Map.class ? 1 : 0]);
    }
    return value;
  }
}
