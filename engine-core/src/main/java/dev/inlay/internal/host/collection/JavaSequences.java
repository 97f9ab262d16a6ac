package dev.inlay.internal.host.collection;

import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.convert.ToJava;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.host.reflect.JavaObjectMethods;
import dev.inlay.internal.host.reflect.JdkTypes;
import dev.inlay.internal.library.collection.Enumerators;
import dev.inlay.internal.library.collection.RubySet;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Values;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * Java's lists, arrays and other iterables, live. {@link CopyingMethod} supplies the rest of Array.
 */
@Builtins(CoreClass.JAVA_LIST)
final class JavaSequences {
  private JavaSequences() {}

  /** Scripts can bind these methods to anything, so the receiver is checked. */
  static <T> T as(Evaluation evaluation, Object self, Class<T> type) {
    return type.isInstance(self) && JavaObjectMethods.speaksForItself(evaluation, self)
        ? type.cast(self)
        : adapted(evaluation, self, type);
  }

  private static <T> T adapted(Evaluation evaluation, Object self, Class<T> type) {
    boolean extendsJava = self instanceof RubyObject object && object.realClass().extendsJava();
    Object container =
        extendsJava
            ? ToJava.natural(evaluation, self)
            : self.getClass().isArray() ? new ArrayAsList(self) : oneShot(self);
    if (container == null
        || !type.isInstance(container)
        || !(extendsJava || JavaObjectMethods.speaksForItself(evaluation, self))) {
      throw Errors.wrongType(evaluation, self, type.getName());
    }
    return type.cast(container);
  }

  /** A stream or an iterator as an iterable that can be read once; anything else as it is. */
  private static Object oneShot(Object source) {
    if (!JdkTypes.isOneShot(source.getClass()) || source instanceof Map<?, ?>) {
      return source;
    }
    Iterable<Object> once =
        () ->
            Iterators.unmodifiableIterator(
                source instanceof BaseStream<?, ?> stream
                    ? stream.iterator()
                    : source instanceof Enumeration<?> old
                        ? old.asIterator()
                        : (Iterator<?>) source);
    return once;
  }

  @SuppressWarnings("unchecked") // Erasure leaves nothing to check; see element.
  static List<@Nullable Object> list(Evaluation evaluation, Object self) {
    return as(evaluation, self, List.class);
  }

  /**
   * A value to store beside a sample of what is there, so that a {@code List<Integer>} gets no
   * {@code Long}.
   */
  static @Nullable Object like(Evaluation evaluation, Object value, @Nullable Object sample) {
    Class<?> type =
        sample instanceof Enum<?> constant
            ? constant.getDeclaringClass()
            : sample == null ? Object.class : sample.getClass();
    boolean sameKind =
        (sample instanceof Integer || sample instanceof Short || sample instanceof Byte)
            ? Values.isInteger(value)
            : !(sample instanceof Long || sample instanceof BigInteger);
    return ToJava.convert(
        evaluation,
        value,
        sameKind && ToJava.cost(evaluation, value, type) != ToJava.UNFIT ? type : Object.class);
  }

  static @Nullable Object element(Evaluation evaluation, Object self, Object value) {
    if (self.getClass().isArray()) {
      return ToJava.convert(evaluation, value, self.getClass().getComponentType());
    }
    Iterable<?> elements = as(evaluation, self, Iterable.class);
    return like(
        evaluation,
        value,
        ExceptionTranslator.<@Nullable Object>guard(
            evaluation, () -> Iterables.<@Nullable Object>getFirst(elements, null)));
  }

  @Builtin(value = "each", on = CoreClass.JAVA_ITERABLE)
  static Object each(Evaluation evaluation, Object self, @Nullable Proc block) {
    if (block == null) {
      return Enumerators.forBuiltin(
          evaluation, self, "each", Arguments.NONE, !JdkTypes.isOneShot(self.getClass()));
    }
    JavaCursor cursor = JavaCursor.over(evaluation, self);
    while (cursor.advance(evaluation)) {
      block.call(evaluation, cursor.value(evaluation));
    }
    return self;
  }

  @Builtin(value = "to_a", on = CoreClass.JAVA_ITERABLE)
  static RubyArray toArray(Evaluation evaluation, Object self) {
    return JavaCursor.copyOf(evaluation, self);
  }

  @Builtin({"to_ary", "deconstruct", "dup"})
  static RubyArray asArray(Evaluation evaluation, Object self) {
    return toArray(evaluation, self);
  }

  @Builtin(
      value = {"size", "length"},
      on = CoreClass.JAVA_ITERABLE)
  static int size(Evaluation evaluation, Object self) {
    return as(evaluation, self, Iterable.class) instanceof Collection<?> elements
        ? ExceptionTranslator.guard(evaluation, elements::size)
        : toArray(evaluation, self).size();
  }

  @Builtin(value = "empty?", on = CoreClass.JAVA_ITERABLE)
  static boolean isEmpty(Evaluation evaluation, Object self) {
    Iterable<?> elements = as(evaluation, self, Iterable.class);
    return !ExceptionTranslator.guard(evaluation, () -> elements.iterator().hasNext());
  }

  @Builtin(value = "<<", on = CoreClass.JAVA_ITERABLE)
  static Object append(Evaluation evaluation, Object self, Object value) {
    @SuppressWarnings("unchecked") // Erasure leaves nothing to check; see element.
    Collection<@Nullable Object> elements = as(evaluation, self, Collection.class);
    Object element = element(evaluation, self, value);
    ExceptionTranslator.guard(
        evaluation, () -> elements.add(ContainerWalk.hash(evaluation, elements, element)));
    StoredElements.count(evaluation, elements, element);
    return self;
  }

  @Builtin({"push", "append"})
  static Object push(Evaluation evaluation, Object self, Object[] values) {
    for (Object value : values) {
      append(evaluation, self, value);
    }
    return self;
  }

  @Builtin({"[]", "slice", "at"})
  static Object get(Evaluation evaluation, Object self, Object[] selector) {
    return selector.length == 1 && selector[0] instanceof Long index
        ? at(evaluation, self, index)
        : evaluation.callBuiltin(CoreClass.ARRAY, "[]", toArray(evaluation, self), selector);
  }

  private static Object at(Evaluation evaluation, Object self, long index) {
    List<?> elements = list(evaluation, self);
    Object element =
        ExceptionTranslator.<@Nullable Object>guard(
            evaluation,
            () -> {
              int size = elements.size();
              long position = index < 0 ? index + size : index;
              return position < 0 || position >= size ? null : elements.get((int) position);
            });
    return ToScript.value(evaluation, element);
  }

  @Builtin("first")
  static Object first(Evaluation evaluation, Object self, @Nullable Object count) {
    return count == null
        ? at(evaluation, self, 0)
        : evaluation.callBuiltin(CoreClass.ARRAY, "first", toArray(evaluation, self), count);
  }

  @Builtin("last")
  static Object last(Evaluation evaluation, Object self, @Nullable Object count) {
    return count == null
        ? at(evaluation, self, -1)
        : evaluation.callBuiltin(CoreClass.ARRAY, "last", toArray(evaluation, self), count);
  }

  @Builtin({"include?", "member?"})
  static boolean includes(Evaluation evaluation, Object self, Object wanted) {
    JavaCursor cursor = JavaCursor.over(evaluation, self);
    while (cursor.advance(evaluation)) {
      if (Values.equal(evaluation, cursor.value(evaluation), wanted)) {
        return true;
      }
    }
    return false;
  }

  @Builtin("[]=")
  static Object set(Evaluation evaluation, Object self, Object[] arguments) {
    int size = size(evaluation, self);
    if (arguments.length != 2
        || !(arguments[0] instanceof Long index)
        || index < -size
        || index >= size) {
      return new CopyingMethod(CoreClass.ARRAY, "[]=").apply(evaluation, self, arguments, null);
    }
    List<@Nullable Object> elements = list(evaluation, self);
    Object element = element(evaluation, self, arguments[1]);
    ExceptionTranslator.<@Nullable Object>guard(
        evaluation, () -> elements.set(Math.floorMod(index, size), element));
    StoredElements.count(evaluation, elements, element);
    return arguments[1];
  }

  @Builtin(
      value = {"to_set", "dup"},
      on = CoreClass.JAVA_SET)
  static RubySet toSet(Evaluation evaluation, Object self) {
    RubySet copy = RubySet.empty(evaluation);
    JavaCursor cursor = JavaCursor.over(evaluation, self);
    while (cursor.advance(evaluation)) {
      copy.add(evaluation, cursor.value(evaluation));
    }
    return copy;
  }

  @Builtin(
      value = {"include?", "member?", "==="},
      on = CoreClass.JAVA_SET)
  static boolean contains(Evaluation evaluation, Object self, Object value) {
    Set<?> elements = as(evaluation, self, Set.class);
    try {
      Object element = element(evaluation, self, value);
      return ExceptionTranslator.guard(
          evaluation, () -> elements.contains(ContainerWalk.hash(evaluation, elements, element)));
    } catch (RubyError notItsKindOfElement) {
      return false;
    }
  }

  @Builtin(value = "==", on = CoreClass.JAVA_SET)
  static boolean isEqualSet(Evaluation evaluation, Object self, Object other) {
    return Values.equal(
        evaluation,
        toSet(evaluation, self),
        other instanceof Set<?> ? toSet(evaluation, other) : other);
  }

  private static final class ArrayAsList extends AbstractList<@Nullable Object> {
    private final Object array;

    ArrayAsList(Object array) {
      this.array = array;
    }

    @Override
    public int size() {
      return Array.getLength(array);
    }

    @Override
    public @Nullable Object get(int index) {
      return Array.get(array, index);
    }

    @Override
    public @Nullable Object set(int index, @Nullable Object element) {
      Object previous = get(index);
      Array.set(array, index, element);
      return previous;
    }
  }
}
