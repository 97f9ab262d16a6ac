package dev.inlay.internal.host.reflect;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells a collection's plumbing from the host's model. An implementation of java.util's methods is
 * data like the JDK's own, and often lies in a class that the host cannot mark.
 */
public final class LibraryCollections {
  private static final List<String> PACKAGES =
      List.of(
          "com.google.common.",
          "org.hibernate.",
          "kotlin.",
          "groovy.lang.",
          "org.eclipse.collections.",
          "org.apache.commons.collections",
          "it.unimi.dsi.fastutil.",
          "dev.inlay.internal.");

  /** What Java 21 added to java.util's interfaces, and libraries declare for Java 17 too. */
  private static final Set<String> SEQUENCED = Set.of("getFirst", "getLast");

  private LibraryCollections() {}

  /** Whether the JDK or a well-known library wrote the class. */
  public static boolean isLibrary(Class<?> type) {
    for (String prefix : PACKAGES) {
      if (type.getName().startsWith(prefix)) {
        return true;
      }
    }
    return JdkTypes.isJdk(type);
  }

  static boolean isGuava(Class<?> type) {
    return type.getName().startsWith("com.google.common.");
  }

  static boolean isCollection(Class<?> type) {
    return Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
  }

  /** Whether the member is the host's own idea, and so comes before Ruby's method of its name. */
  static boolean isHostsOwn(Class<?> type, JavaMember member, String name) {
    // Eclipse's maps have an each and a select of their own, which go through the values alone.
    boolean exact = member.name().equals(name) && !Map.class.isAssignableFrom(type);
    return !member.overridesJdk()
        && !(isCollection(type) && SEQUENCED.contains(member.name()))
        && (exact || !isLibrary(member.source().declarer()));
  }

  /**
   * Whether it is offered under {@code exported} as the JDK's method that it overrides would be. A
   * named class of the host's needs a mark for what changes it, and for being merely iterable.
   */
  static boolean needsNoMark(Class<?> type, JavaMember member) {
    Class<?> declarer = member.declarer();
    return implementsContainer(member)
        && (isLibrary(declarer)
            || (!Mutators.isChange(member)
                && (isCollection(type) || declarer.isSynthetic() || declarer.isAnonymousClass())));
  }

  /** Whether it overrides a harmless method of the JDK's collections, iterables or iterators. */
  static boolean implementsContainer(JavaMember member) {
    for (Declaration overridden : member.declarations) {
      if (JdkTypes.isJdk(overridden.declarer())
          && JdkTypes.isContainer(overridden.declarer())
          && JdkTypes.isHarmless(JavaMember.of(overridden))) {
        return true;
      }
    }
    return false;
  }
}
