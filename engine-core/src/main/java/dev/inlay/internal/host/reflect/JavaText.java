package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.collection.ContainerWalk;
import dev.inlay.internal.host.collection.JavaCursor;
import dev.inlay.internal.host.convert.ScriptObjectWrapper;
import dev.inlay.internal.host.proxy.JavaAdapter;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A Java object as text, for {@code to_s} and {@code toString} alike. A {@code toString} reads
 * fields and prints what they hold, so it runs only where that can show nothing withheld. Records
 * and the JDK's containers are otherwise printed here, in Java's format.
 */
final class JavaText {
  private final Evaluation evaluation;
  private final MemberFilter filter;
  private final RubyString text;

  private JavaText(Evaluation evaluation) {
    this.evaluation = evaluation;
    this.filter = HostInterop.of(evaluation).filter();
    this.text = RubyString.of(evaluation, "");
  }

  static String of(Evaluation evaluation, Object self) {
    if (HostInterop.of(evaluation).membersOf(self.getClass()).printsItself()) {
      return String.valueOf(
          ExceptionTranslator.<@Nullable String>guard(evaluation, self::toString));
    }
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

  /** Whether every instance's own {@code toString} is its text, so that none need be looked at. */
  static boolean isAlwaysSafe(MemberFilter filter, InstanceMembers members) {
    Class<?> type = members.type();
    JavaMember method = JavaType.of(type).methodWithoutParameters("toString");
    return method != null
        && !type.isSynthetic()
        && JavaType.of(type).wrappers.isEmpty()
        && filter.offers(type, method)
        && (method.declarer() == Enum.class
            || (!LibraryCollections.isLibrary(method.source().declarer())
                && members.hiddenFields().isEmpty()
                && HeldSecrets.holdsOnlyScalars(type)));
  }

  static boolean hasHiddenFields(Evaluation evaluation, Class<?> type) {
    return !HostInterop.of(evaluation).membersOf(type).hiddenFields().isEmpty();
  }

  private void add(String part) {
    text.append(evaluation, part);
  }

  private void print(@Nullable Object value) {
    evaluation.budget().step();
    if (value == null || HeldSecrets.isScalar(value)) {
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
    JavaAdapter adapter = JavaAdapter.behind(value);
    if (filter.isOpaque(type) || filter.hides(marked, markedMethod)) {
      printIdentity(value);
    } else if (filter.marks.isExportedItself(marked, markedMethod)
        || (adapter != null && adapter.overrides(Objects.requireNonNull(method.method())))) {
      add(ownText(value));
    } else if (value instanceof Record && !JdkTypes.isJdk(type)) {
      printRecord(value, method);
    } else if (LibraryCollections.isGuava(author) && LibraryCollections.isGuava(type)) {
      printGuavas(value, filter.offers(type, method));
    } else if (author == Object.class
        || !LibraryCollections.isLibrary(author)
        || !printContainer(value)) {
      boolean showsFields =
          (author != Enum.class && hasHiddenFields(evaluation, marked))
              || (author == Object.class && filter.hides(type, "hashCode"));
      String own = showsFields || !filter.offers(type, method) ? null : ownText(value);
      if (own == null || (!JdkTypes.isJdk(type) && HeldSecrets.showIn(evaluation, value, own))) {
        printIdentity(value);
      } else {
        add(own);
      }
    }
  }

  /** A multiset or a multimap has a format of its own, and prints all that it holds. */
  private void printGuavas(Object value, boolean offered) {
    if (offered && !HeldSecrets.mayBeIn(evaluation, value)) {
      ExceptionTranslator.guard(evaluation, () -> ContainerWalk.measure(evaluation, value));
      add(ownText(value));
    } else if (!printContainer(value)) {
      printIdentity(value);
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
    } else if (value instanceof Map.Entry<?, ?>
        && (filter.hides(value.getClass(), "getKey")
            || filter.hides(value.getClass(), "getValue"))) {
      printIdentity(value);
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
    if (filter.offers(type, method)
        && shown.size() == type.getRecordComponents().length
        && !(Modifier.isFinal(method.source().modifiers())
            && HeldSecrets.mayBeIn(evaluation, record))) {
      String own = ownText(record);
      if (!HeldSecrets.showIn(evaluation, record, own)) {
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
}
