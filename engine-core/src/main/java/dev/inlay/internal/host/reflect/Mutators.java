package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.collection.HostCallCost;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Knows by their names the members that change an object, as read-only mode defines that. */
final class Mutators {
  /** The first words of the methods that change a collection, a map or a text builder. */
  private static final Set<String> VERBS =
      Set.of(
          "add",
          "append",
          "clear",
          "compute",
          "delete",
          "drain",
          "ensure",
          "force",
          "insert",
          "load",
          "merge",
          "offer",
          "poll",
          "pop",
          "push",
          "put",
          "remove",
          "repeat",
          "replace",
          "retain",
          "set",
          "sort",
          "take",
          "transfer",
          "trim",
          "try");

  /** Eclipse Collections' other ways to say so. */
  private static final Pattern IN_PLACE =
      Pattern.compile("(with|without|update)([A-Z].*)?|.*(This|IfAbsentPut).*");

  /** All that the JDK's atomic numbers offer besides these changes them. */
  private static final Pattern READING =
      Pattern.compile("get(Plain|Opaque|Acquire)?|[a-z]+Value|sum|toString");

  /** The helpers of {@code Collections} and {@code Arrays} that change their first argument. */
  private static final Set<String> HELPERS =
      Set.of(
          "addAll",
          "copy",
          "fill",
          "parallelPrefix",
          "parallelSetAll",
          "parallelSort",
          "replaceAll",
          "reverse",
          "rotate",
          "setAll",
          "shuffle",
          "sort",
          "swap");

  /** The JDK's methods that fill an array or a collection that they are given. */
  private static final Set<String> FILLERS = Set.of("toArray", "copyInto", "getChars", "drainTo");

  /** Those that give a way to change the receiver, besides {@link HostCallCost#VIEW}'s. */
  private static final Set<String> VIEWS =
      Set.of(
          "iterator",
          "descendingIterator",
          "keySet",
          "navigableKeySet",
          "descendingKeySet",
          "values",
          "entrySet");

  private Mutators() {}

  /** Whether it changes its receiver, or for a static member its class. */
  static boolean isChange(JavaMember member) {
    String name = member.name();
    if (member.isField() || member.isConstructor()) {
      return member.writesField();
    } else if (member.parameterTypes.length > 0 && firstWordOf(name).equals("set")) {
      return member.declarer() != BigDecimal.class
          && !(member.isStatic() && changesArgument(member, 0));
    } else if (member.declarer().getPackageName().equals("java.util.concurrent.atomic")) {
      return !member.isStatic() && !READING.matcher(name).matches();
    } else if (isFluentSetter(member)) {
      return true;
    }
    for (Declaration declaration : member.declarations) {
      Class<?> declarer = declaration.declarer();
      boolean builder =
          Appendable.class.isAssignableFrom(declarer)
              && CharSequence.class.isAssignableFrom(declarer);
      // A JDK queue's take removes, where a library's only reads.
      if (!member.isStatic()
          && (JdkTypes.isJdk(declarer) || !name.startsWith("take"))
          && (builder || isContainer(declarer))
          && (VERBS.contains(LibraryCollections.isLibrary(declarer) ? firstWordOf(name) : name)
              || (builder && name.equals("reverse"))
              || (declarer.getName().startsWith("org.eclipse.collections.")
                  && declarer.getSimpleName().startsWith("Mutable")
                  && IN_PLACE.matcher(name).matches()))) {
        return true;
      }
    }
    return false;
  }

  /** Such as {@code port(int)} beside a field {@code port}. A builder is no part of the model. */
  private static boolean isFluentSetter(JavaMember member) {
    for (Declaration field : member.propertyFields) {
      if (member.parameterTypes.length == 1
          && !Modifier.isFinal(field.modifiers())
          && field.name().toLowerCase(Locale.ROOT).endsWith(member.name().toLowerCase(Locale.ROOT))
          && !member.source().declarer().getName().endsWith("Builder")) {
        return true;
      }
    }
    return false;
  }

  private static boolean isContainer(Class<?> type) {
    return LibraryCollections.isCollection(type)
        || Iterator.class.isAssignableFrom(type)
        || (type.isInterface()
            && !JdkTypes.isJdk(type)
            && LibraryCollections.isLibrary(type)
            && type.getName().contains(".collect")
            && !type.getSimpleName().matches("Immutable.*|.*Iterable"));
  }

  /** Whether it writes into the collection or array that is this argument, or that this gives. */
  static boolean changesArgument(JavaMember member, int index) {
    if (member.declarer() == Collectors.class) {
      return member.parameterTypes[index] == Supplier.class;
    }
    return member.isStatic()
        ? index == 0
            && (member.declarer() == Collections.class || member.declarer() == Arrays.class)
            && HELPERS.contains(member.name())
        : member.overridesJdk() && FILLERS.contains(member.name());
  }

  /** Whether it is one of the JDK's, and gives a live view of its receiver. */
  static boolean givesView(JavaMember member) {
    Method method = member.method();
    return method != null
        && JdkTypes.isJdk(member.declarer())
        && (VIEWS.contains(member.name()) || HostCallCost.of(method) == HostCallCost.VIEW);
  }

  private static String firstWordOf(String name) {
    int end = 0;
    while (end < name.length() && Character.isLowerCase(name.charAt(end))) {
      end++;
    }
    return name.substring(0, end);
  }
}
