package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Refusal;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/**
 * Keeps java.util's own code from running an override that is withheld. Its abstract classes and
 * default methods are built on a few primitives, and its views and iterators call those too.
 */
final class InheritedCollectionMethods {
  private static final List<String> READING =
      List.of("get", "iterator", "listIterator", "entrySet", "size");
  private static final List<String> CHANGING = List.of("add", "put", "set", "remove");

  private InheritedCollectionMethods() {}

  /** Whether the member is the JDK's, and may be built on a primitive that the class withholds. */
  static boolean mayRunWithheld(MemberFilter filter, Class<?> type, JavaMember member) {
    Class<?> declarer = member.declarer();
    return !member.isStatic()
        && Modifier.isAbstract(declarer.getModifiers())
        && JdkTypes.isContainer(declarer)
        && (withholdsAny(filter, type, READING)
            || (Mutators.isChange(member) && withholdsAny(filter, type, CHANGING)));
  }

  /**
   * Whether it gives a view through which a script could make a change that the class withholds.
   */
  static boolean givesWayAround(MemberFilter filter, Class<?> type, JavaMember member) {
    return JdkTypes.isJdk(member.declarer())
        && LibraryCollections.isCollection(type)
        && Mutators.givesView(member)
        && withholdsAny(filter, type, CHANGING);
  }

  private static boolean withholdsAny(MemberFilter filter, Class<?> type, List<String> names) {
    for (String name : filter.mayWithholdOverrides(type) ? names : List.<String>of()) {
      for (JavaMember member : JavaType.of(type).instanceMembersNamed(name)) {
        boolean inherited = JdkTypes.isJdk(member.declarer());
        if (member.name().equals(name)
            && LibraryCollections.implementsContainer(member)
            && (inherited ? filter.hides(type, member) : !filter.offers(type, member))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Takes the view of an unmodifiable wrapper of the collection. */
  static @Nullable Object unmodifiableView(
      Evaluation evaluation, JavaMember member, Object target, @Nullable Object[] arguments) {
    Object wrapper = unmodifiable(target);
    for (Declaration each : member.declarations) {
      if (each.declarer().isInterface()
          && each.declarer().isInstance(wrapper)
          && each.reflected() instanceof Method method) {
        return ExceptionTranslator.call(evaluation, () -> method.invoke(wrapper, arguments));
      }
    }
    throw NameErrors.refusedCall(
        evaluation, Refusal.UNDEFINED, target, member.name(), Arguments.NONE);
  }

  private static Object unmodifiable(Object target) {
    if (target instanceof Map<?, ?> map) {
      return map instanceof NavigableMap<?, ?> sorted
          ? Collections.unmodifiableNavigableMap(sorted)
          : Collections.unmodifiableMap(map);
    } else if (target instanceof NavigableSet<?> sorted) {
      return Collections.unmodifiableNavigableSet(sorted);
    }
    return target instanceof List<?> list
        ? Collections.unmodifiableList(list)
        : Collections.unmodifiableCollection((Collection<?>) target);
  }
}
