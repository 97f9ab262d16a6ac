package dev.inlay.internal.host.reflect;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads a Java class's methods by reflection, and settles which override which. */
public final class OverrideResolver {
  private OverrideResolver() {}

  /**
   * One member for each signature, from the lowest class that declares it, in an order that never
   * varies.
   */
  public static Collection<JavaMember> methodsOf(Class<?> type) {
    Map<String, JavaMember> bySignature = new TreeMap<>();
    for (Class<?> declarer : supertypesOf(type)) {
      Method[] methods = declaredMethods(declarer);
      // A bridge may share its signature with the method that it leads to, which must come first.
      for (boolean bridges : new boolean[] {false, true}) {
        for (Method method : methods) {
          boolean inherited =
              declarer == type
                  || !declarer.isInterface()
                  || !Modifier.isStatic(method.getModifiers());
          if (method.isSynthetic() == bridges && method.isBridge() == bridges && inherited) {
            note(bySignature, method);
          }
        }
      }
    }
    List<JavaMember> members = new ArrayList<>();
    for (JavaMember member : bySignature.values()) {
      if (!member.isBridge() || !isRedundant(member, bySignature.values())) {
        members.add(member);
      }
    }
    return members;
  }

  private static void note(Map<String, JavaMember> bySignature, Method method) {
    StringBuilder signature = new StringBuilder(method.getName());
    for (Class<?> parameter : method.getParameterTypes()) {
      signature.append(' ').append(parameter.getName());
    }
    JavaMember lower = bySignature.get(signature.toString());
    if (lower == null) {
      bySignature.put(signature.toString(), new JavaMember(method, false));
    } else if (!Modifier.isPrivate(method.getModifiers())) {
      lower.overrides(method);
    }
  }

  /**
   * Passes a bridge's marks to the method it leads to, and says whether that one can be called
   * directly.
   */
  private static boolean isRedundant(JavaMember bridge, Collection<JavaMember> members) {
    boolean redundant = false;
    for (JavaMember target : members) {
      if (!target.isBridge()
          && target.declarer() == bridge.declarer()
          && target.name().equals(bridge.name())
          && Overloads.isNarrower(target, bridge)) {
        target.absorb(bridge);
        redundant = !JdkTypes.isJdk(target.declarer());
      }
    }
    return redundant;
  }

  /** The class, its superclasses, and then all their interfaces. */
  private static List<Class<?>> supertypesOf(Class<?> type) {
    List<Class<?>> types = new ArrayList<>();
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      types.add(level);
    }
    for (int index = 0; index < types.size(); index++) {
      for (Class<?> implemented : types.get(index).getInterfaces()) {
        if (!types.contains(implemented)) {
          types.add(implemented);
        }
      }
    }
    return types;
  }

  /** A private method may mention a class that is absent; the public ones can still be offered. */
  private static Method[] declaredMethods(Class<?> type) {
    try {
      return type.getDeclaredMethods();
    } catch (NoClassDefFoundError absent) {
      return Arrays.stream(type.getMethods())
          .filter(method -> method.getDeclaringClass() == type)
          .toArray(Method[]::new);
    }
  }

  public static Constructor<?>[] constructorsOf(Class<?> type) {
    try {
      return type.getDeclaredConstructors();
    } catch (NoClassDefFoundError absent) {
      return type.getConstructors();
    }
  }
}
