package dev.inlay.internal.host.reflect;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The frameworks that wrap a host's objects. What a wrapper adds leads to sessions, advice and
 * reflection, so scripts do not get it. All go by name: the core depends on none of them.
 */
enum Framework {
  HIBERNATE(
      "Hibernate",
      List.of(
          "org.hibernate.proxy.HibernateProxy",
          "org.hibernate.collection.spi.PersistentCollection",
          "org.hibernate.engine.spi.Managed",
          "org.hibernate.engine.spi.PersistentAttributeInterceptable",
          "org.hibernate.engine.spi.SelfDirtinessTracker",
          "org.hibernate.engine.spi.CompositeTracker"),
      List.of("org.hibernate.")),
  SPRING(
      "Spring",
      List.of("org.springframework.aop.SpringProxy", "org.springframework.cglib.proxy.Factory"),
      List.of(
          "org.springframework.aop.",
          "org.springframework.cglib.",
          "org.springframework.core.DecoratingProxy",
          "org.springframework.data.projection.TargetAware")),
  SPRING_CONFIGURATION(
      "Spring",
      List.of(
          "org.springframework.context.annotation.ConfigurationClassEnhancer$EnhancedConfiguration"),
      List.of("org.springframework.beans.factory.BeanFactoryAware", "org.springframework.cglib.")),
  MOCKITO(
      "Mockito",
      List.of(
          "org.mockito.internal.creation.bytebuddy.MockAccess",
          "org.mockito.internal.creation.bytebuddy.access.MockAccess"),
      List.of("org.mockito.")),
  GROOVY("Groovy", List.of("groovy.lang.GroovyObject"), List.of("groovy.lang.GroovyObject"));

  private static final List<String> GENERATED_CLASS_MARKS =
      List.of("$HibernateProxy", "CGLIB$$", "$MockitoMock$");

  /** How the members begin that frameworks write into the host's own classes. */
  private static final List<String> GENERATED_MEMBER_PREFIXES =
      List.of("$$_hibernate_", "__$", "$getLookup", "$getStaticMetaClass");

  final String title;

  /** The interfaces that its wrappers implement. */
  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> markers;

  /** How the names of the types begin that declare what its wrappers add. */
  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> machinery;

  Framework(String title, List<String> markers, List<String> machinery) {
    this.title = title;
    this.markers = markers;
    this.machinery = machinery;
  }

  /** The frameworks that have made a wrapper of the class with these supertypes. */
  static List<Framework> wrapping(List<Class<?>> supertypes) {
    List<Framework> found = new ArrayList<>(0);
    for (Framework framework : values()) {
      for (Class<?> supertype : supertypes) {
        if (framework.markers.contains(supertype.getName()) && !found.contains(framework)) {
          found.add(framework);
        }
      }
    }
    return found;
  }

  /** Whether the class is a proxy, made at run time. */
  static boolean isGenerated(Class<?> type) {
    for (String mark : GENERATED_CLASS_MARKS) {
      if (type.getName().contains(mark)) {
        return true;
      }
    }
    return type.getSuperclass() == Proxy.class;
  }

  /** The one of these that added the member to its wrapper; null if it is the model's own. */
  static @Nullable Framework behind(List<Framework> wrappers, JavaMember member) {
    if (startsWithAny(member.name(), GENERATED_MEMBER_PREFIXES)) {
      return wrappers.get(0);
    }
    Framework found = wrappers.get(0);
    for (Declaration declaration : member.declarations) {
      Framework owner = owning(wrappers, declaration.declarer());
      if (owner == GROOVY) {
        // Groovy's compiler redeclares these in every class.
        return owner;
      } else if (found != null && (owner != null || !isGenerated(declaration.declarer()))) {
        found = owner;
      }
    }
    return found;
  }

  /** The one of these whose machinery the type is. */
  static @Nullable Framework owning(List<Framework> wrappers, Class<?> type) {
    for (Framework framework : wrappers) {
      if (startsWithAny(type.getName(), framework.machinery)) {
        return framework;
      }
    }
    return null;
  }

  private static boolean startsWithAny(String name, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
