package dev.inlay.internal.host.collection;

import com.google.common.collect.Multimap;
import com.google.common.collect.Table;
import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.convert.GenericTypes;
import dev.inlay.internal.host.convert.InferredType;
import dev.inlay.internal.host.convert.ToJava;
import dev.inlay.internal.host.reflect.GenericSignature;
import dev.inlay.internal.host.reflect.JavaMember;
import dev.inlay.internal.host.reflect.LibraryCollections;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Stack;
import org.jspecify.annotations.Nullable;

/**
 * Converts the arguments of a container's own methods, such as {@code contains} and {@code put}, so
 * that Java's spellings find and store what Ruby's do.
 */
public final class CollectionArguments implements GenericTypes.Bindings {
  private static final String GUAVA = "com.google.common.collect.";

  /** The methods of Map that take a key, and then what gives it a new value. */
  private static final Set<String> REPLACING =
      Set.of("put", "replace", "merge", "compute", "computeIfPresent");

  private final Evaluation evaluation;
  private final Object receiver;
  private final Class<?> owner;

  /** The generic interface whose type arguments the receiver's contents are of. */
  private final Class<?> shape;

  /** The map's value that the call is going to replace, if any. */
  private @Nullable Object replaced;

  private record Replacement(ElementType values, Object old) implements InferredType {
    @Override
    public @Nullable Object toJava(Evaluation evaluation, Object value) {
      return values.replacing(evaluation, old, value);
    }
  }

  private CollectionArguments(
      Evaluation evaluation, Object receiver, Class<?> owner, Class<?> shape) {
    this.evaluation = evaluation;
    this.receiver = receiver;
    this.owner = owner;
    this.shape = shape;
  }

  /** Whether the class's methods may take its contents. */
  public static boolean applyTo(Class<?> declarer) {
    return shapeOf(declarer) != null;
  }

  private static @Nullable Class<?> shapeOf(Class<?> type) {
    if (Map.class.isAssignableFrom(type)) {
      return Map.class;
    } else if (Collection.class.isAssignableFrom(type)) {
      return Collection.class;
    } else if (Map.Entry.class.isAssignableFrom(type)) {
      return Map.Entry.class;
    } else if (ListIterator.class.isAssignableFrom(type)) {
      return ListIterator.class;
    } else if (!type.getName().startsWith(GUAVA)) {
      return null;
    }
    return Multimap.class.isAssignableFrom(type)
        ? Multimap.class
        : Table.class.isAssignableFrom(type) ? Table.class : null;
  }

  /** Lets the walks that are under way go on, if the member is about to change a map or a set. */
  public static void beforeChange(Evaluation evaluation, Object receiver) {
    if (receiver instanceof Map<?, ?> || receiver instanceof Set<?>) {
      TableWalk.beforeChange(evaluation, receiver);
    }
  }

  /**
   * An argument for a member whose parameter types depend on its receiver.
   *
   * @param first the first argument, once that is converted
   */
  public static @Nullable Object convert(
      Evaluation evaluation,
      JavaMember member,
      Object receiver,
      @Nullable Object first,
      int index,
      Object value) {
    GenericSignature signature = member.signature();
    Type written = signature.parameters().get(index);
    Class<?> shape = shapeOf(signature.owner());
    if (shape == null) {
      GenericTypes.Bindings bindings =
          HostInterop.of(evaluation).declaredTypes().bindingsOf(receiver);
      return convertAs(evaluation, value, written, bindings, member.parameterTypes[index]);
    }
    CollectionArguments arguments =
        new CollectionArguments(evaluation, receiver, signature.owner(), shape);
    String name = member.name();
    if (member.overridesJdk() || LibraryCollections.isLibrary(signature.owner())) {
      if (name.equals("equals") || (name.equals("getOrDefault") && index == 1)) {
        return ToJava.natural(evaluation, value);
      } else if (written == Object.class) {
        return arguments.sought(name, index, value);
      } else if (shape == Collection.class
          && value != Nil.NIL
          && List.of("containsAll", "removeAll", "retainAll").contains(name)) {
        return arguments.allSought(name.equals("containsAll"), value);
      } else if (Values.isJava(value)
          && (name.startsWith("addAll") || name.startsWith("putAll"))
          && index == member.parameterTypes.length - 1) {
        return arguments.adopted(value);
      } else if (shape == Map.class && index > 0 && REPLACING.contains(name)) {
        arguments.noteReplaced(first);
      }
    }
    return convertAs(evaluation, value, written, arguments, member.parameterTypes[index]);
  }

  private void noteReplaced(@Nullable Object key) {
    CollectionAccess access = CollectionAccess.to(evaluation, receiver);
    if (access.permits("containsKey") && access.permits("get") && !contents(1).isDeclared()) {
      ContainerWalk.hash(evaluation, receiver, key);
      replaced = ExceptionTranslator.guard(evaluation, () -> valueIfHeld(key));
    }
  }

  /** It asks first, since a map may make a value for a key that it lacks. */
  private @Nullable Object valueIfHeld(@Nullable Object key) {
    Map<?, ?> map = (Map<?, ?>) receiver;
    return map.containsKey(key) ? map.get(key) : null;
  }

  /** A bounded variable's value may say less than its bound, which the JVM insists on. */
  private static @Nullable Object convertAs(
      Evaluation evaluation,
      Object value,
      Type written,
      GenericTypes.Bindings bindings,
      Class<?> erased) {
    Type type = GenericTypes.substitute(written, bindings);
    if (written instanceof TypeVariable<?> && !(type instanceof InferredType)) {
      type = Objects.requireNonNullElse(GenericTypes.storable(type), erased);
    }
    Object converted = ToJava.convert(evaluation, value, type);
    return converted == null || erased.isPrimitive() || erased.isInstance(converted)
        ? converted
        : ToJava.convert(evaluation, value, erased);
  }

  @Override
  public Type valueOf(TypeVariable<?> variable) {
    for (int slot = 0; slot < shape.getTypeParameters().length; slot++) {
      if (GenericTypes.argumentOf(owner, shape, slot).equals(variable)) {
        Object old = replaced;
        return slot == 1 && old != null ? new Replacement(contents(slot), old) : contents(slot);
      }
    }
    return HostInterop.of(evaluation).declaredTypes().bindingsOf(receiver).valueOf(variable);
  }

  /** What the receiver holds under one of its shape's type arguments. */
  private ElementType contents(int slot) {
    if (shape == Collection.class || shape == Map.class) {
      return ElementType.of(
          evaluation,
          receiver,
          shape == Collection.class
              ? ElementType.Part.ELEMENTS
              : slot == 0 ? ElementType.Part.KEYS : ElementType.Part.VALUES);
    }
    return new ElementType(
        ExceptionTranslator.guard(evaluation, () -> view(slot)),
        ElementType.Part.ELEMENTS,
        ElementType.declaredFor(evaluation, receiver, shape, slot));
  }

  private Collection<?> view(int slot) {
    if (receiver instanceof Map.Entry<?, ?> entry) {
      return Collections.singletonList(slot == 0 ? entry.getKey() : entry.getValue());
    } else if (receiver instanceof ListIterator<?>) {
      return StoredElements.ownerOf(evaluation, receiver) instanceof List<?> list
          ? list
          : List.of();
    } else if (receiver instanceof Multimap<?, ?> multimap) {
      return slot == 0 ? multimap.keySet() : multimap.values();
    }
    Table<?, ?, ?> table = (Table<?, ?, ?>) receiver;
    return slot == 0 ? table.rowKeySet() : slot == 1 ? table.columnKeySet() : table.values();
  }

  /** For a parameter of type {@code Object}: the element that the value means, if it is there. */
  private @Nullable Object sought(String method, int index, Object value) {
    int last = shape.getTypeParameters().length - 1;
    boolean ofValues =
        method.contains("Value")
            || (shape == Map.class && (method.equals("contains") || method.equals("getKey")));
    int slot = ofValues ? last : method.contains("Column") ? 1 : Math.min(index, last);
    Object found =
        contents(slot)
            .search(
                evaluation,
                value,
                method.startsWith("last")
                    || method.contains("Last")
                    || (method.equals("search") && receiver instanceof Stack<?>));
    return found != ElementType.ABSENT ? found : unheld(value, slot);
  }

  /** A sorted container throws on a key of the wrong class, so it gets one that it can compare. */
  private @Nullable Object unheld(Object value, int slot) {
    boolean sorted = receiver instanceof SortedMap<?, ?> || receiver instanceof SortedSet<?>;
    return sorted && slot == 0
        ? contents(0).toStore(evaluation, value, null)
        : ToJava.natural(evaluation, value);
  }

  /**
   * For {@code containsAll}, a stand-in for each value; else every element that any value means.
   */
  private Collection<@Nullable Object> allSought(boolean forEachValue, Object values) {
    ToJava.convert(evaluation, values, Collection.class);
    ElementType contents = contents(0);
    if (!forEachValue && !contents.isKeyed()) {
      Set<@Nullable Object> matched = new HashSet<>();
      JavaCursor own = JavaCursor.over(evaluation, receiver);
      while (own.advance(evaluation)) {
        if (Values.isTruthy(evaluation.call(values, "include?", own.value(evaluation)))
            || holdsNameOf(values, own.element())) {
          matched.add(ContainerWalk.hash(evaluation, matched, own.element()));
        }
      }
      return matched;
    }
    Collection<@Nullable Object> found = forEachValue ? new ArrayList<>() : new HashSet<>();
    for (Object value : Coerce.splat(evaluation, values).toArray(evaluation)) {
      evaluation.budget().step();
      Object element = contents.search(evaluation, value, false);
      if (element != ElementType.ABSENT) {
        found.add(element);
      } else if (forEachValue) {
        return Collections.singletonList(unheld(value, 0));
      }
    }
    return found;
  }

  /** A Symbol among a script's values reaches Java as a String, and names an enum's constant. */
  private boolean holdsNameOf(Object values, @Nullable Object element) {
    if (!(values instanceof RubyObject)
        || !(element instanceof String || element instanceof Enum<?>)) {
      return false;
    }
    String name = element instanceof Enum<?> constant ? constant.name() : (String) element;
    return Values.isTruthy(evaluation.call(values, "include?", Symbol.of(evaluation, name)))
        || (element instanceof Enum<?>
            && Values.isTruthy(
                evaluation.call(
                    values, "include?", Symbol.of(evaluation, name.toLowerCase(Locale.ROOT)))));
  }

  /** Another Java collection or map, with its contents as the receiver would store them. */
  private Object adopted(Object source) {
    int last = shape.getTypeParameters().length - 1;
    if (shape == Map.class && source instanceof Map<?, ?> map) {
      CollectionAccess.to(evaluation, source).requireIterating(evaluation);
      ElementType keys = contents(0);
      ElementType values = contents(last);
      Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
      TableWalk walk = new TableWalk(evaluation, map, true);
      while (walk.advance()) {
        evaluation.budget().step();
        Object key = ContainerWalk.hash(evaluation, copy, keys.adopt(evaluation, walk.key()));
        copy.put(key, values.adopt(evaluation, walk.value()));
      }
      return copy;
    }
    if (!(source instanceof Collection<?> elements)) {
      return source;
    }
    ElementType contents = contents(last);
    List<@Nullable Object> copy =
        new ArrayList<>(
            evaluation
                .budget()
                .allocateSlots(ExceptionTranslator.guard(evaluation, elements::size)));
    JavaCursor cursor = JavaCursor.over(evaluation, source);
    while (cursor.advance(evaluation)) {
      copy.add(contents.adopt(evaluation, cursor.element()));
    }
    return copy;
  }
}
