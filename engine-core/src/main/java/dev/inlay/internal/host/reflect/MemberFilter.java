package dev.inlay.internal.host.reflect;

import dev.inlay.internal.runtime.Access;
import dev.inlay.internal.runtime.Settings;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.policy.Extendable;
import dev.inlay.policy.HostAccess;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which Java members one engine's scripts get at all. {@link Access} then decides who may call
 * them.
 */
public final class MemberFilter {
  private final Settings settings;

  /** The classes that the host bound. */
  private final Set<Class<?>> opened = ConcurrentHashMap.newKeySet(0);

  /** The JDK's closed classes that scripts have handed to the host. */
  private final Set<Class<?>> sentOut = ConcurrentHashMap.newKeySet(0);

  /** What {@link EnumConstants#spelt} has worked out. */
  final Map<Class<?>, Map<String, Enum<?>>> enumNames = new ConcurrentHashMap<>(0);

  boolean offersConstant(Enum<?> constant) {
    return JavaType.of(constant.getDeclaringClass()).staticMembers.containsKey(constant.name());
  }

  public MemberFilter(Settings settings) {
    this.settings = settings;
  }

  /** Opens a class that arrives as a binding, and says whether that changed anything. */
  public boolean open(Class<?> type) {
    return !JdkTypes.isReflection(type) && !sentOut.contains(type) && opened.add(type);
  }

  /** A host may bind whatever a script gave it, which must not pass for its consent. */
  public void noteSentOut(Class<?> type) {
    if (JdkTypes.isJdk(type) && !isOpen(type)) {
      sentOut.add(type);
    }
  }

  /** Whether scripts get its constructors and statics, as a subclass must. */
  public boolean isOpen(Class<?> type) {
    return isGiven(type) || isExtendable(type);
  }

  /** Whether the host named or bound the class, or the class that it is nested in. */
  private boolean isGiven(Class<?> type) {
    if (opened.contains(type) || permitsNaming(type.getName())) {
      return true;
    }
    boolean anyOpen = !opened.isEmpty() || !settings.hostClasses().isEmpty();
    Class<?> outer =
        anyOpen && Modifier.isPublic(type.getModifiers()) ? type.getDeclaringClass() : null;
    return outer != null && isGiven(outer);
  }

  boolean permitsNaming(String name) {
    return settings.hostAccess() == HostAccess.ALL || matches(settings.hostClasses(), name);
  }

  public boolean isExtendable(Class<?> type) {
    return matches(settings.extendableClasses(), type.getName())
        || (!JdkTypes.isJdk(type) && type.isAnnotationPresent(Extendable.class));
  }

  private static boolean matches(List<String> patterns, String name) {
    for (String pattern : patterns) {
      if (pattern.equals(name)
          || pattern.equals(name.replace('$', '.'))
          || pattern.equals(name.substring(0, name.lastIndexOf('.') + 1) + "*")) {
        return true;
      }
    }
    return false;
  }

  /** Whether any class under this first part of a package name could be used. */
  boolean opensPackagesUnder(String root) {
    return settings.hostAccess() == HostAccess.ALL
        || Stream.concat(settings.hostClasses().stream(), settings.extendableClasses().stream())
            .anyMatch(pattern -> pattern.startsWith(root + "."));
  }

  /** Whether scripts can only hold its instances and pass them on. */
  public boolean isOpaque(Class<?> type) {
    boolean capability =
        JdkTypes.isJdk(type) ? !JdkTypes.isData(type) : ClassLoader.class.isAssignableFrom(type);
    return capability && !isOpen(type);
  }

  /** Why scripts do not get this member of this class, with the remedy; null if they do. */
  @Nullable String objection(Class<?> type, JavaMember member) {
    Class<?> declarer = member.declarer();
    if (member.isConstructor()
        && member.visibility() == Visibility.PUBLIC
        && JdkTypes.isPlainException(type, member)
        && settings.hostAccess() != HostAccess.EXPORTED) {
      return null;
    } else if (member.isStatic() && !member.isEnumConstant() && !isOpen(type)) {
      return "constructors and static members need " + type.getName() + " in inlay.host.classes";
    } else if (isOpaque(type) && !member.isStatic()) {
      return type.getName() + " is opaque to scripts unless inlay.host.classes names it";
    } else if (JdkTypes.isJdk(declarer)) {
      boolean offered =
          member.isStatic()
              || JdkTypes.isHarmless(member)
              || isOpen(declarer)
              || (JdkTypes.isJdk(type) && isOpen(type));
      return offered
          ? null
          : "it is a method of " + declarer.getName() + ", which inlay.host.classes does not name";
    }
    return settings.hostAccess() == HostAccess.EXPORTED
            && !member.isExported()
            && !member.isEnumConstant()
        ? "inlay.host.access is exported, and the member is not marked @Export"
        : null;
  }
}
