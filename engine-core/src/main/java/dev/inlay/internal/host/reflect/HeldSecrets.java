package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.convert.ScriptObjectWrapper;
import dev.inlay.internal.runtime.Evaluation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Looks through what a Java object holds for anything that its {@code toString} must not print. It
 * reads fields, so that none of the host's code runs and nothing lazy loads.
 */
final class HeldSecrets {
  private static final int MOST_SEARCHED = 4096;

  /** A shorter value could stand in a text by chance. */
  private static final int SHORTEST_RECOGNISED = 6;

  private HeldSecrets() {}

  static boolean isScalar(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Character
        || (value instanceof Number && JdkTypes.isJdk(value.getClass()));
  }

  /** Whether something inside the object may print as more than its own {@code to_s} would. */
  static boolean mayBeIn(Evaluation evaluation, Object root) {
    HostInterop interop = HostInterop.of(evaluation);
    return anyInside(
        evaluation,
        root,
        true,
        object -> {
          Class<?> type = object.getClass();
          JavaMember method = JavaType.of(type).methodWithoutParameters("toString");
          return object instanceof ScriptObjectWrapper
              || !JavaType.of(type).wrappers.isEmpty()
              || !interop.membersOf(type).hiddenFields().isEmpty()
              || (object != root
                  && (JdkTypes.isJdk(type) || !LibraryCollections.isLibrary(type))
                  && (method == null || !interop.filter().offers(type, method)));
        });
  }

  /**
   * Whether the object's text shows a hidden field of something inside it. Lombok, Kotlin, records
   * and IDEs print {@code name=value}, and their code also prints what fields hold.
   */
  static boolean showIn(Evaluation evaluation, Object root, String text) {
    return text.contains("=")
        && anyInside(evaluation, root, false, object -> showsIn(evaluation, object, text));
  }

  private static boolean showsIn(Evaluation evaluation, Object object, String text) {
    Set<String> hidden = HostInterop.of(evaluation).membersOf(object.getClass()).hiddenFields();
    for (Field field : hidden.isEmpty() ? List.<Field>of() : printedFields(object.getClass())) {
      if (hidden.contains(field.getName())
          && read(field, object) instanceof String value
          && value.length() >= SHORTEST_RECOGNISED
          && text.contains(value)) {
        return true;
      }
    }
    return hidden.stream()
        .anyMatch(
            name -> Pattern.compile("(?<!\\w)" + Pattern.quote(name) + "=").matcher(text).find());
  }

  private static boolean anyInside(
      Evaluation evaluation, Object root, boolean ifTooMany, Predicate<Object> test) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Object object = pending.remove();
      evaluation.budget().step();
      if (test.test(object)) {
        return true;
      }
      for (Object part : ExceptionTranslator.guard(evaluation, () -> partsOf(object))) {
        if (part != null && !isScalar(part) && seen.size() < MOST_SEARCHED && seen.add(part)) {
          pending.add(part);
        }
      }
    }
    return ifTooMany && seen.size() >= MOST_SEARCHED;
  }

  private static List<@Nullable Object> partsOf(Object object) {
    List<@Nullable Object> parts = new ArrayList<>();
    boolean jdk = JdkTypes.isJdk(object.getClass());
    if (object instanceof Object[] elements) {
      return Arrays.asList(elements);
    } else if (object instanceof Optional<?> optional) {
      parts.add(optional.orElse(null));
    } else if (jdk && object instanceof Map.Entry<?, ?> entry) {
      parts.addAll(Arrays.asList(entry.getKey(), entry.getValue()));
    } else if (jdk && LibraryCollections.isCollection(object.getClass())) {
      Collection<?> all = object instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) object;
      all.stream().limit(MOST_SEARCHED).forEach(parts::add);
    } else if (!jdk && !(object instanceof ScriptObjectWrapper)) {
      printedFields(object.getClass()).forEach(field -> parts.add(read(field, object)));
    }
    return parts;
  }

  private static List<Field> printedFields(Class<?> type) {
    JavaType known = JavaType.of(type);
    List<Field> fields = known.printedFields;
    if (fields == null) {
      fields =
          known.members.stream()
              .filter(member -> member.isField() && !member.isStatic() && !member.writesField())
              .map(member -> member.source().reflected())
              .filter(Field.class::isInstance)
              .map(Field.class::cast)
              .filter(field -> isPrinted(field) && field.trySetAccessible())
              .toList();
      known.printedFields = fields;
    }
    return fields;
  }

  /** Guava keeps its contents in transient fields; elsewhere those lead to sessions and caches. */
  private static boolean isPrinted(Field field) {
    return !field.getType().isPrimitive()
        && (!Modifier.isTransient(field.getModifiers())
            || LibraryCollections.isGuava(field.getDeclaringClass()));
  }

  /** Whether no instance of the class can hold another object that has fields to hide. */
  static boolean holdsOnlyScalars(Class<?> type) {
    return printedFields(type).stream()
        .map(Field::getType)
        .allMatch(
            held ->
                held == String.class
                    || held.getName()
                        .matches(
                            "java\\.(time|math)\\.\\w+|java\\.lang\\.(Integer|Long|Double|Boolean)"));
  }

  private static @Nullable Object read(Field field, Object object) {
    try {
      return field.get(object);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(field.toString(), impossible);
    }
  }
}
