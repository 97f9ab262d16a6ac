package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.proxy.JavaSubclass;
import dev.inlay.internal.runtime.Names;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The members of one Java class, inherited ones too, under every name that scripts know them by. It
 * is immutable and shared by the JVM. Members that no script may ever reach are not in it.
 */
public final class JavaType {
  /** For classes that outlive ours. A ClassValue on one would keep our class loader alive. */
  private static final Map<Class<?>, JavaType> LASTING = new ConcurrentHashMap<>();

  /** For classes that keep ours alive anyway, and may be unloaded before them. */
  private static final ClassValue<JavaType> PASSING =
      new ClassValue<>() {
        @Override
        protected JavaType computeValue(Class<?> type) {
          return new JavaType(type);
        }
      };

  /** For when either may go first: a sibling loader's classes, and a parent's lambdas. */
  private static final Map<Class<?>, Reference<JavaType>> UNRELATED = new WeakHashMap<>();

  /** Under each name, the members that bear it exactly come before those that it is an alias of. */
  final Map<String, List<JavaMember>> instanceMembers = new HashMap<>();

  final Map<String, List<JavaMember>> staticMembers = new HashMap<>();

  /** The classes generated for scripts to extend, by their supertypes. Lock it to use it. */
  public final Map<List<Class<?>>, JavaSubclass> subclasses = new HashMap<>(0);

  public static JavaType of(Class<?> type) {
    JavaType known = LASTING.get(type);
    if (known != null) {
      return known;
    }
    ClassLoader ours = JavaType.class.getClassLoader();
    if (type.isHidden() || !descends(ours, type.getClassLoader())) {
      return descends(type.getClassLoader(), ours) ? PASSING.get(type) : unrelated(type);
    }
    JavaType made = new JavaType(type);
    return Objects.requireNonNullElse(LASTING.putIfAbsent(type, made), made);
  }

  private static boolean descends(@Nullable ClassLoader loader, @Nullable ClassLoader ancestor) {
    return loader == ancestor || (loader != null && descends(loader.getParent(), ancestor));
  }

  private static synchronized JavaType unrelated(Class<?> type) {
    Reference<JavaType> kept = UNRELATED.get(type);
    JavaType known = kept == null ? null : kept.get();
    if (known == null) {
      known = new JavaType(type);
      UNRELATED.put(type, new WeakReference<>(known));
    }
    return known;
  }

  private JavaType(Class<?> type) {
    List<JavaMember> members = new ArrayList<>(OverrideResolver.methodsOf(type));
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
      for (Constructor<?> constructor : OverrideResolver.constructorsOf(type)) {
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
