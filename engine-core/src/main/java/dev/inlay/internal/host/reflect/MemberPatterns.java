package dev.inlay.internal.host.reflect;

import dev.inlay.internal.runtime.Names;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The patterns of {@code inlay.host.allow} or {@code inlay.host.deny}. Classes go by name. */
final class MemberPatterns {
  private final Set<String> packages = new HashSet<>();
  private final Set<String> classes = new HashSet<>();
  private final Set<String> annotations = new HashSet<>();
  private final Map<String, Set<String>> membersByClass = new HashMap<>();
  private final String setting;
  private final ClassLoader loader;

  /** Throws an {@code IllegalArgumentException} for a pattern that names nothing. */
  MemberPatterns(String setting, List<String> patterns, ClassLoader loader) {
    this.setting = setting;
    this.loader = loader;
    for (String pattern : patterns) {
      add(pattern);
    }
  }

  private void add(String pattern) {
    int hash = pattern.indexOf('#');
    if (pattern.startsWith("@")) {
      Class<?> type = classNamed(pattern.substring(1), pattern);
      Retention retention = type.getAnnotation(Retention.class);
      if (retention == null || retention.value() != RetentionPolicy.RUNTIME) {
        throw invalid(pattern, "is not an annotation that is kept at run time");
      }
      annotations.add(type.getName());
    } else if (hash >= 0) {
      addMember(classNamed(pattern.substring(0, hash), pattern), pattern);
    } else if (pattern.endsWith(".*")) {
      String name = pattern.substring(0, pattern.length() - 2);
      if (name.contains("*") || find(name) != null) {
        throw invalid(pattern, "is not a package; name a package with .*, and a class without");
      }
      packages.add(name);
    } else {
      classes.add(classNamed(pattern, pattern).getName());
    }
  }

  private void addMember(Class<?> type, String pattern) {
    String name = pattern.substring(pattern.indexOf('#') + 1);
    Set<String> known = new HashSet<>();
    for (JavaMember member : JavaType.of(type).members) {
      known.addAll(namesOf(member, true));
    }
    if (!known.contains(name)) {
      throw invalid(pattern, "names no method, field or property of " + type.getName());
    }
    membersByClass.computeIfAbsent(type.getName(), unused -> new HashSet<>()).add(name);
  }

  private Class<?> classNamed(String name, String pattern) {
    Class<?> type = find(name);
    if (type == null) {
      throw invalid(
          pattern,
          "names a class that cannot be found. A pattern is com.acme.*, com.acme.Order,"
              + " com.acme.Order#total or @com.acme.Secret");
    }
    return type;
  }

  private @Nullable Class<?> find(String name) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | LinkageError absent) {
      int dot = name.lastIndexOf('.');
      return dot < 0 ? null : find(name.substring(0, dot) + "$" + name.substring(dot + 1));
    }
  }

  private IllegalArgumentException invalid(String pattern, String problem) {
    return new IllegalArgumentException(setting + ": \"" + pattern + "\" " + problem);
  }

  /** Whether a pattern covers all that the class declares. */
  boolean coverAllOf(Class<?> declarer) {
    if (packages.contains(declarer.getPackageName()) || classes.contains(declarer.getName())) {
      return true;
    }
    for (String annotation : annotations) {
      if (Declaration.isAnnotated(declarer, annotation)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it bears an annotation that a pattern names. */
  boolean mark(Declaration declaration) {
    for (String annotation : annotations) {
      if (declaration.isAnnotated(annotation)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a pattern names the member, in this type or a supertype that has it too.
   *
   * @param withSetters whether a property stands for more than its getter
   */
  boolean name(Class<?> type, JavaMember member, boolean withSetters) {
    if (membersByClass.isEmpty()) {
      return false;
    }
    for (Class<?> supertype : JavaType.of(type).supertypes) {
      Set<String> names = membersByClass.get(supertype.getName());
      if (names != null
          && !Collections.disjoint(names, namesOf(member, withSetters))
          && (isMemberOf(supertype, member.declarations)
              || isMemberOf(supertype, member.propertyFields))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMemberOf(Class<?> type, List<Declaration> declarations) {
    for (Declaration declaration : declarations) {
      if (declaration.declarer().isAssignableFrom(type)) {
        return true;
      }
    }
    return false;
  }

  private static Set<String> namesOf(JavaMember member, boolean withSetters) {
    List<String> names = new ArrayList<>(List.of(member.name()));
    if (withSetters || member.parameterTypes.length == 0) {
      String property = Aliases.propertyOf(member);
      names.add(property != null ? property : member.name());
      for (Declaration field : member.propertyFields) {
        names.add(field.name());
      }
    }
    Set<String> spellings = new HashSet<>(names);
    for (String name : names) {
      spellings.add(Names.snakeCase(name));
    }
    return spellings;
  }
}
