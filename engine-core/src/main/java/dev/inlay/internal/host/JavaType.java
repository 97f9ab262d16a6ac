package dev.inlay.internal.host;

import dev.inlay.internal.runtime.Names;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The members of one Java class, inherited ones too, under every name that scripts know them by. It
 * is immutable and shared by the JVM. Members that no script may ever reach are not in it.
 */
final class JavaType {
  /** For classes that outlive ours. A ClassValue on one would keep our class loader alive. */
  private static final Map<Class<?>, JavaType> LASTING = new ConcurrentHashMap<>();

  /** For classes that may be unloaded before ours. */
  private static final ClassValue<JavaType> PASSING =
      new ClassValue<>() {
        @Override
        protected JavaType computeValue(Class<?> type) {
          return new JavaType(type);
        }
      };

  /** Under each name, the members that bear it exactly come before those that it is an alias of. */
  final Map<String, List<JavaMember>> instanceMembers = new HashMap<>();

  final Map<String, List<JavaMember>> staticMembers = new HashMap<>();

  static JavaType of(Class<?> type) {
    JavaType known = LASTING.get(type);
    if (known != null) {
      return known;
    } else if (!outlivesUs(type)) {
      return PASSING.get(type);
    }
    JavaType made = new JavaType(type);
    return Objects.requireNonNullElse(LASTING.putIfAbsent(type, made), made);
  }

  private static boolean outlivesUs(Class<?> type) {
    ClassLoader loader = JavaType.class.getClassLoader();
    while (loader != null && loader != type.getClassLoader()) {
      loader = loader.getParent();
    }
    return loader == type.getClassLoader() && !type.isHidden();
  }

  private JavaType(Class<?> type) {
    List<JavaMember> members = new ArrayList<>(Hierarchy.methodsOf(type));
    for (Field field : type.getFields()) {
      members.add(new JavaMember(field, false));
      if (!Modifier.isFinal(field.getModifiers())) {
        add(field.getName() + "=", new JavaMember(field, true));
        add(Names.snakeCase(field.getName()) + "=", new JavaMember(field, true));
      }
    }
    for (JavaMember member : members) {
      add(member.name(), member);
    }
    for (JavaMember member : members) {
      for (String alias : Aliases.of(member)) {
        add(alias, member);
      }
    }
    if (!Modifier.isAbstract(type.getModifiers()) && !Enum.class.isAssignableFrom(type)) {
      for (Constructor<?> constructor : Hierarchy.constructorsOf(type)) {
        add("new", new JavaMember(constructor, false));
      }
    }
  }

  private void add(String name, JavaMember member) {
    Map<String, List<JavaMember>> table = member.isStatic() ? staticMembers : instanceMembers;
    List<JavaMember> named = table.get(name);
    if (member.isHidden() || (named != null && named.contains(member))) {
      return;
    } else if (named == null) {
      named = new ArrayList<>(1);
      table.put(name, named);
    }
    named.add(member);
  }
}
