package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.collection.JavaCursor;
import dev.inlay.internal.host.convert.ScriptObjectWrapper;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Java object as text, for {@code to_s} and {@code toString} alike. A {@code toString} reads
 * fields and prints what they hold, so it runs only where that can show nothing withheld. Records
 * and the JDK's containers are otherwise printed here, in Java's format.
 */
final class JavaText {
  /** How many objects are looked through for a hidden field that a text may mention. */
  private static final int MOST_SEARCHED = 10_000;

  private final Evaluation evaluation;
  private final MemberFilter filter;
  private final RubyString text;

  private JavaText(Evaluation evaluation) {
    this.evaluation = evaluation;
    this.filter = HostInterop.of(evaluation).filter();
    this.text = RubyString.of(evaluation, "");
  }

  static String of(Evaluation evaluation, Object self) {
    JavaText printer = new JavaText(evaluation);
    printer.printObject(self);
    return printer.text.text();
  }

  /** What {@code String.valueOf} would give, less what is withheld. */
  static String ofElement(Evaluation evaluation, @Nullable Object element) {
    JavaText printer = new JavaText(evaluation);
    printer.print(element);
    return printer.text.text();
  }

  static boolean hasHiddenFields(Evaluation evaluation, Class<?> type) {
    return !HostInterop.of(evaluation).membersOf(type).hiddenFields().isEmpty();
  }

  private static boolean isScalar(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Character
        || (value instanceof Number && JdkTypes.isJdk(value.getClass()));
  }

  private void add(String part) {
    text.append(evaluation, part);
  }

  private void print(@Nullable Object value) {
    evaluation.budget().step();
    if (value == null || isScalar(value)) {
      add(String.valueOf(value));
    } else if (value instanceof ScriptObjectWrapper) {
      if (!printContainer(value)) {
        add(ownText(value));
      }
    } else {
      printObject(value);
    }
  }

  private void printObject(Object value) {
    Class<?> type = value.getClass();
    JavaType members = JavaType.of(type);
    JavaMember method = Objects.requireNonNull(members.methodWithoutParameters("toString"));
    Class<?> marked =
        members.wrappers.isEmpty() || !ProxyTargets.reachesUnknownClass(members, method)
            ? type
            : ProxyTargets.targetClassOf(evaluation, value);
    JavaMember markedMethod =
        Objects.requireNonNull(JavaType.of(marked).methodWithoutParameters("toString"));
    Class<?> author = method.source().declarer();
    if (filter.isOpaque(type) || filter.hides(marked, markedMethod)) {
      printIdentity(value);
    } else if (filter.marks.isExportedItself(marked, markedMethod)) {
      add(ownText(value));
    } else if (value instanceof Record && !JdkTypes.isJdk(type)) {
      printRecord(value, method);
    } else if (!(LibraryCollections.isLibrary(author) && printContainer(value))) {
      boolean showsFields = author != Enum.class && hasHiddenFields(evaluation, marked);
      String own = showsFields || !filter.offers(type, method) ? null : ownText(value);
      if (own == null || (!JdkTypes.isJdk(type) && mentionsHiddenField(value, own))) {
        printIdentity(value);
      } else {
        add(own);
      }
    }
  }

  private void printIdentity(Object value) {
    add(
        value instanceof Enum<?> constant
            ? constant.name()
            : Values.defaultText(evaluation.realm(), value));
  }

  private String ownText(Object value) {
    if (value instanceof CharSequence chars && JdkTypes.isJdk(value.getClass())) {
      evaluation.budget().allocateChars(chars.length());
    }
    return String.valueOf(ExceptionTranslator.<@Nullable String>guard(evaluation, value::toString));
  }

  /** Says whether it is a container. */
  private boolean printContainer(Object value) {
    if (value instanceof Optional<?> optional) {
      add(optional.isEmpty() ? "Optional.empty" : "Optional[");
      if (optional.isPresent()) {
        print(optional.get());
        add("]");
      }
    } else if (value instanceof Map.Entry<?, ?> entry) {
      print(ExceptionTranslator.<@Nullable Object>guard(evaluation, entry::getKey));
      add("=");
      print(ExceptionTranslator.<@Nullable Object>guard(evaluation, entry::getValue));
    } else if (!LibraryCollections.isCollection(value.getClass())) {
      return false;
    } else if (!(value instanceof ScriptObjectWrapper)
        && !HostInterop.of(evaluation)
            .membersOf(value.getClass())
            .collectionAccess()
            .permitsIterating()) {
      printIdentity(value);
    } else if (value instanceof Map<?, ?> map) {
      printAll("{", ExceptionTranslator.guard(evaluation, map::entrySet), map, "}");
    } else {
      printAll("[", (Collection<?>) value, value, "]");
    }
    return true;
  }

  private void printAll(String opening, Collection<?> parts, Object whole, String closing) {
    add(opening);
    JavaCursor cursor = new JavaCursor(evaluation, parts);
    for (String separator = ""; cursor.advance(evaluation); separator = ", ") {
      add(separator);
      if (whole instanceof Map<?, ?> && cursor.element() instanceof Map.Entry<?, ?> entry) {
        printPart(entry.getKey(), whole, "(this Map)");
        add("=");
        printPart(entry.getValue(), whole, "(this Map)");
      } else {
        printPart(cursor.element(), whole, "(this Collection)");
      }
    }
    add(closing);
  }

  private void printPart(@Nullable Object part, Object whole, String ifWhole) {
    if (part == whole) {
      add(ifWhole);
    } else {
      print(part);
    }
  }

  private void printRecord(Object record, JavaMember method) {
    Class<?> type = record.getClass();
    List<JavaMember> shown = JavaRecords.offeredComponents(filter, type);
    // The compiler's toString is final, and prints the components' own.
    boolean written = !Modifier.isFinal(method.source().modifiers());
    if (written
        && filter.offers(type, method)
        && shown.size() == type.getRecordComponents().length) {
      String own = ownText(record);
      if (!mentionsHiddenField(record, own)) {
        add(own);
        return;
      }
    }
    add(type.getSimpleName() + "[");
    for (JavaMember accessor : shown) {
      add((accessor == shown.get(0) ? "" : ", ") + accessor.name() + "=");
      print(accessor.invoker.invoke(evaluation, record, Arguments.NONE));
    }
    add("]");
  }

  /**
   * Whether a host's text has a hidden field of some object inside it, as {@code name=}. That is
   * how Lombok, Kotlin, records and IDEs print, and their code also prints what fields hold.
   */
  private boolean mentionsHiddenField(Object root, String own) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> pending = new ArrayDeque<>(own.contains("=") ? List.of(root) : List.of());
    while (!pending.isEmpty() && seen.size() < MOST_SEARCHED) {
      Object object = pending.remove();
      evaluation.budget().step();
      if (!seen.add(object) || isScalar(object) || object instanceof ScriptObjectWrapper) {
        continue;
      } else if (!object.getClass().isArray() && !JdkTypes.isJdk(object.getClass())) {
        for (String name : HostInterop.of(evaluation).membersOf(object.getClass()).hiddenFields()) {
          if (own.contains(name + "=")) {
            return true;
          }
        }
      }
      for (Object part : ExceptionTranslator.guard(evaluation, () -> partsOf(object))) {
        if (part != null && pending.size() < MOST_SEARCHED) {
          pending.add(part);
        }
      }
    }
    return false;
  }

  /** Reads fields, so that none of the host's code runs and nothing lazy loads. */
  private static List<@Nullable Object> partsOf(Object object) {
    List<@Nullable Object> parts = new ArrayList<>();
    boolean jdk = JdkTypes.isJdk(object.getClass());
    if (object instanceof Object[] elements) {
      return Arrays.asList(elements);
    } else if (object instanceof Optional<?> optional) {
      parts.add(optional.orElse(null));
    } else if (object instanceof Map.Entry<?, ?> entry && jdk) {
      parts.addAll(Arrays.asList(entry.getKey(), entry.getValue()));
    } else if (jdk && LibraryCollections.isCollection(object.getClass())) {
      Collection<?> all = object instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) object;
      all.stream().limit(MOST_SEARCHED).forEach(parts::add);
    }
    for (JavaMember member : jdk ? List.<JavaMember>of() : JavaType.of(object.getClass()).members) {
      if (member.source().reflected() instanceof Field field
          && !member.isStatic()
          && isPrinted(field)
          && field.trySetAccessible()) {
        try {
          parts.add(field.get(object));
        } catch (IllegalAccessException impossible) {
          throw new LinkageError(field.toString(), impossible);
        }
      }
    }
    return parts;
  }

  /** Guava keeps its contents in transient fields; elsewhere those lead to sessions and caches. */
  private static boolean isPrinted(Field field) {
    return !field.getType().isPrimitive()
        && (!Modifier.isTransient(field.getModifiers())
            || field.getDeclaringClass().getName().startsWith("com.google.common."));
  }
}
