package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.convert.GenericTypes;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Settles which of a class's methods override which, as JLS 8.4.8 does. */
final class OverrideResolver {
  private final Class<?> type;

  /** By erased signature, in an order that never varies. Each list starts with the lowest. */
  private final Map<String, List<Declaration>> bySignature = new TreeMap<>();

  private final Map<String, Declaration> bridges = new HashMap<>();

  private OverrideResolver(Class<?> type) {
    this.type = type;
  }

  /** One member for each method that the class has, with all the declarations that it overrides. */
  static List<JavaMember> methodsOf(Class<?> type, List<Class<?>> supertypes) {
    OverrideResolver resolver = new OverrideResolver(type);
    for (Class<?> declarer : supertypes) {
      for (Declaration method : Declaration.allIn(declarer, Declaration.Kind.METHOD)) {
        resolver.note(method);
      }
    }
    List<List<Declaration>> groups = new ArrayList<>(resolver.bySignature.values());
    if (!JdkTypes.isJdk(type)) {
      resolver.mergeByTypeArguments(groups);
    }
    List<JavaMember> members = new ArrayList<>(groups.size());
    for (List<Declaration> group : groups) {
      members.add(new JavaMember(group, resolver.entryPointOf(group), false));
    }
    return members;
  }

  /** The class, its superclasses, and then all their interfaces. */
  static List<Class<?>> supertypesOf(Class<?> type) {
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

  private void note(Declaration method) {
    Class<?> declarer = method.declarer();
    if (method.isBridge()) {
      bridges.putIfAbsent(signatureOf(method), method);
      return;
    } else if (method.isSynthetic()
        || (method.isStatic() && declarer.isInterface() && declarer != type)) {
      return;
    }
    String signature = signatureOf(method);
    List<Declaration> group = bySignature.get(signature);
    if (group == null) {
      bySignature.put(signature, new ArrayList<>(List.of(method)));
    } else if (mayOverride(group, method)) {
      group.add(method);
    }
  }

  private static String signatureOf(Declaration method) {
    StringBuilder signature = new StringBuilder(method.name());
    for (Class<?> parameter : method.parameterTypes()) {
      signature.append(' ').append(parameter.getName());
    }
    return signature.toString();
  }

  /** Otherwise the lower methods only hide the upper one. */
  private static boolean mayOverride(List<Declaration> lower, Declaration upper) {
    if (upper.isStatic() || Modifier.isPrivate(upper.modifiers()) || lower.get(0).isStatic()) {
      return false;
    }
    boolean inherited = upper.isPublic() || Modifier.isProtected(upper.modifiers());
    for (Declaration method : lower) {
      inherited |= method.declarer().getPackageName().equals(upper.declarer().getPackageName());
    }
    return inherited;
  }

  /** Joins {@code find(K)} to {@code find(Long)} in a class that makes {@code K} a Long. */
  private void mergeByTypeArguments(List<List<Declaration>> groups) {
    for (int index = 0; index < groups.size(); index++) {
      String name = groups.get(index).get(0).name();
      for (int later = index + 1;
          later < groups.size() && groups.get(later).get(0).name().equals(name);
          later++) {
        List<Declaration> joined = joined(groups.get(index), groups.get(later));
        joined = joined != null ? joined : joined(groups.get(later), groups.get(index));
        if (joined != null) {
          groups.set(index, joined);
          groups.remove(later);
          later = index;
        }
      }
    }
  }

  /** Both as one method that the first leads, if it overrides the second; or else null. */
  private @Nullable List<Declaration> joined(List<Declaration> first, List<Declaration> second) {
    if (!Declaration.isNarrower(first.get(0).parameterTypes(), second.get(0).parameterTypes())) {
      return null;
    }
    for (Declaration upper : second) {
      for (Declaration lower : first) {
        if (lower.declarer() != upper.declarer()
            && mayOverride(List.of(lower), upper)
            && !Modifier.isPrivate(lower.modifiers())
            && (parametersIn(type, upper).equals(parametersIn(type, lower))
                || parametersIn(lower.declarer(), upper).equals(List.of(lower.parameterTypes())))) {
          List<Declaration> joined = new ArrayList<>(first);
          joined.addAll(second);
          return joined;
        }
      }
    }
    return null;
  }

  private static List<Class<?>> parametersIn(Class<?> owner, Declaration method) {
    List<Class<?>> erased = new ArrayList<>();
    for (Type parameter : method.genericParameterTypes()) {
      erased.add(GenericTypes.rawTypeOf(GenericTypes.resolve(parameter, owner)));
    }
    return erased;
  }

  /** What to call through: for a method of a closed class, an interface's or a public bridge. */
  private Declaration entryPointOf(List<Declaration> group) {
    for (Declaration method : group) {
      if (method.isOpenToAll()) {
        return method;
      }
    }
    Declaration bridge = bridges.get(signatureOf(group.get(0)));
    return bridge != null && bridge.isOpenToAll() ? bridge : group.get(0);
  }
}
