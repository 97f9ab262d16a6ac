package dev.inlay.internal.host.collection;

import com.google.common.collect.Iterators;
import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.convert.ToJava;
import dev.inlay.internal.host.reflect.JavaObjectMethods;
import dev.inlay.internal.host.reflect.JdkTypes;
import dev.inlay.internal.library.collection.Enumerators;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyObject;
import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Map;
import java.util.RandomAccess;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** Java's iterables, iterators and streams that are neither lists nor sets, as Enumerables. */
@Builtins(CoreClass.JAVA_ITERABLE)
final class JavaIterables {
  private JavaIterables() {}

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

  @Builtin("each")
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

  @Builtin("to_a")
  static RubyArray toArray(Evaluation evaluation, Object self) {
    JavaCursor cursor = JavaCursor.over(evaluation, self);
    RubyArray copy = RubyArray.empty(evaluation);
    while (cursor.advance(evaluation)) {
      copy.add(evaluation, cursor.value(evaluation));
    }
    return copy;
  }

  @Builtin({"size", "length"})
  static int size(Evaluation evaluation, Object self) {
    if (as(evaluation, self, Iterable.class) instanceof Collection<?> elements) {
      CollectionAccess.to(evaluation, self).require(evaluation, "size");
      return ExceptionTranslator.guard(evaluation, elements::size);
    }
    return toArray(evaluation, self).size();
  }

  @Builtin("empty?")
  static boolean isEmpty(Evaluation evaluation, Object self) {
    Iterable<?> elements = as(evaluation, self, Iterable.class);
    CollectionAccess.to(evaluation, self).requireIterating(evaluation);
    return !ExceptionTranslator.guard(evaluation, () -> elements.iterator().hasNext());
  }

  @Builtin("<<")
  static Object append(Evaluation evaluation, Object self, Object value) {
    @SuppressWarnings("unchecked") // Erasure leaves nothing to check; see ElementType.
    Collection<@Nullable Object> elements = as(evaluation, self, Collection.class);
    CollectionAccess access = CollectionAccess.to(evaluation, self);
    access.require(evaluation, "add");
    if (access.isFrozen(self)) {
      throw Errors.frozen(evaluation, self);
    }
    Object element =
        ElementType.of(evaluation, elements, ElementType.Part.ELEMENTS).toJava(evaluation, value);
    ExceptionTranslator.guard(evaluation, () -> elements.add(element));
    StoredElements.count(evaluation, elements, element);
    return self;
  }

  private static final class ArrayAsList extends AbstractList<@Nullable Object>
      implements RandomAccess {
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
