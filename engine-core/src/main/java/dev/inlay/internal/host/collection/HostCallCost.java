package dev.inlay.internal.host.collection;

import dev.inlay.internal.host.reflect.JdkTypes;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.TextSearch;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of methods of Java's collections, streams and text builders whose cost in time or
 * memory is the script's choice and not the host's, and what each is charged.
 */
public enum HostCallCost {
  STORE,
  STORE_ALL,
  RESIZE,
  VIEW,
  COPY,
  SEARCH,
  SEARCH_ALL,
  WALK,
  BUILD_TEXT;

  /** Null for a method that costs little, or is the host's own affair. */
  public static @Nullable HostCallCost of(Method method) {
    Class<?> declarer = method.getDeclaringClass();
    boolean jdk = JdkTypes.isJdk(declarer);
    boolean container =
        Collection.class.isAssignableFrom(declarer) || Map.class.isAssignableFrom(declarer);
    boolean takesArguments = method.getParameterCount() > 0;
    if (jdk && declarer.isAssignableFrom(StringBuilder.class) && declarer != Object.class) {
      return method.getReturnType() == String.class || takesArguments ? BUILD_TEXT : null;
    } else if (!jdk && !container) {
      return null;
    }
    return switch (method.getName()) {
      case "add",
          "addFirst",
          "addLast",
          "addElement",
          "addIfAbsent",
          "insertElementAt",
          "offer",
          "offerFirst",
          "offerLast",
          "push",
          "put",
          "putFirst",
          "putLast",
          "putIfAbsent",
          "set",
          "setElementAt",
          "setProperty",
          "replace",
          "merge",
          "compute",
          "computeIfAbsent",
          "computeIfPresent" ->
          takesArguments ? STORE : null;
      case "addAll", "addAllAbsent", "putAll" -> takesArguments ? STORE_ALL : null;
      case "subList",
          "listIterator",
          "reversed",
          "subMap",
          "headMap",
          "tailMap",
          "descendingMap",
          "subSet",
          "headSet",
          "tailSet",
          "descendingSet" ->
          container ? VIEW : null;
      case "ensureCapacity", "setSize" -> jdk && container ? RESIZE : null;
      case "clone", "toArray", "toList", "sorted", "distinct" -> jdk ? COPY : null;
      case "contains",
          "containsKey",
          "containsValue",
          "indexOf",
          "lastIndexOf",
          "get",
          "getOrDefault",
          "remove",
          "removeElement",
          "removeFirstOccurrence",
          "removeLastOccurrence",
          "search" ->
          jdk && container && takesArguments && !method.getParameterTypes()[0].isPrimitive()
              ? SEARCH
              : null;
      case "containsAll", "removeAll", "retainAll" -> jdk && container ? SEARCH_ALL : null;
      case "hashCode", "equals", "toString" -> jdk ? WALK : null;
      default -> null;
    };
  }

  /** Makes the call. Its work is charged beforehand, and what it leaves behind afterwards. */
  public @Nullable Object pay(
      Evaluation evaluation, Method method, Object target, @Nullable Object[] arguments)
      throws ReflectiveOperationException {
    chargeWork(evaluation, method.getName(), target, arguments);
    Object receiver = this == COPY ? StreamMeter.around(evaluation, target) : target;
    Object result = method.invoke(receiver, arguments);
    switch (this) {
      case STORE -> StoredElements.count(evaluation, target, arguments);
      case STORE_ALL -> StoredElements.countAll(evaluation, target, elements(arguments));
      case VIEW -> StoredElements.noteView(evaluation, result, target);
      case COPY, WALK, BUILD_TEXT -> {
        return StoredElements.countCopy(evaluation, result);
      }
      case RESIZE, SEARCH, SEARCH_ALL -> {}
    }
    return result;
  }

  private void chargeWork(
      Evaluation evaluation, String name, Object target, @Nullable Object[] arguments) {
    Budget budget = evaluation.budget();
    switch (this) {
      case STORE -> ContainerWalk.hash(evaluation, target, arguments[0]);
      case STORE_ALL -> {
        Collection<?> elements = elements(arguments);
        budget.reserve(StoredElements.slotBytes(target) * elements.size());
        for (Object element : elements) {
          budget.step();
          ContainerWalk.hash(
              evaluation,
              target,
              target instanceof Map<?, ?> && element instanceof Map.Entry<?, ?> entry
                  ? entry.getKey()
                  : element);
        }
      }
      case RESIZE ->
          budget.track(target, Budget.SLOT_BYTES * budget.allocateSlots(amount(arguments)));
      case SEARCH ->
          ContainerWalk.search(
              evaluation,
              name.equals("containsValue") ? ((Map<?, ?>) target).values() : target,
              arguments[0]);
      case SEARCH_ALL -> {
        ContainerWalk.searchAll(evaluation, (Collection<?>) target, elements(arguments));
        // In a removal, which is searched for the other's elements depends on their classes.
        if (!name.equals("containsAll")) {
          ContainerWalk.searchAll(evaluation, elements(arguments), (Collection<?>) target);
        }
      }
      case WALK -> ContainerWalk.measure(evaluation, target);
      case BUILD_TEXT -> buildText(evaluation, name, target, arguments);
      case VIEW, COPY -> {}
    }
  }

  /** The collection that is the last argument, or the entries of a map. */
  private static Collection<?> elements(@Nullable Object[] arguments) {
    Object last = arguments[arguments.length - 1];
    return last instanceof Map<?, ?> map
        ? map.entrySet()
        : last instanceof Collection<?> elements ? elements : List.of();
  }

  private static long amount(@Nullable Object[] arguments) {
    return arguments[arguments.length - 1] instanceof Integer amount ? Math.max(amount, 0) : 0;
  }

  /** Makes the room that the call will need. */
  private static void buildText(
      Evaluation evaluation, String name, Object target, @Nullable Object[] arguments) {
    if (!(target instanceof StringBuilder builder)) {
      return;
    }
    // The JDK's search cannot be stopped, so where it may be long ours goes first.
    if (arguments.length > 0
        && arguments[0] instanceof String part
        && part.length() > Budget.SHORT_TEXT) {
      int from = (int) amount(arguments);
      if (name.equals("indexOf")) {
        TextSearch.first(evaluation, builder.toString(), part, from);
      } else if (name.equals("lastIndexOf")) {
        TextSearch.last(
            evaluation, builder.toString(), part, arguments.length > 1 ? from : builder.length());
      }
    }
    long added = 0;
    for (Object argument : arguments) {
      added += ContainerWalk.measure(evaluation, argument) / 2;
    }
    evaluation.budget().work(added >> 3);
    long needed =
        switch (name) {
          case "append", "appendCodePoint", "insert", "replace" -> builder.length() + added;
          case "repeat" -> builder.length() + added * amount(arguments);
          case "setLength", "ensureCapacity" -> amount(arguments);
          default -> 0;
        };
    if (needed > builder.capacity()) {
      builder.ensureCapacity(
          evaluation.budget().allocateChars(Math.max(needed, 2L * builder.capacity() + 2)));
      evaluation.budget().track(builder, 2L * builder.capacity());
    }
  }
}
