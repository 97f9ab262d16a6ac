package dev.inlay.internal.host.reflect;

import dev.inlay.internal.runtime.Access;
import dev.inlay.internal.runtime.Settings;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.policy.Extendable;
import dev.inlay.policy.HostAccess;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The table of members as one engine sees it: which of a {@link JavaType}'s members its scripts get
 * at all. {@link Access} then decides who may call them.
 */
public final class MemberFilter {
  private final Settings settings;

  /** The classes that the host bound. */
  private final Set<Class<?>> opened = ConcurrentHashMap.newKeySet(0);

  /** The JDK's closed classes that scripts have handed to the host. */
  private final Set<Class<?>> sentOut = ConcurrentHashMap.newKeySet(0);

  /** What {@link EnumConstants#spelt} has worked out. */
  final Map<Class<?>, Map<String, Enum<?>>> enumNames = new ConcurrentHashMap<>(0);

  final Marks marks;

  /** Throws an {@code IllegalArgumentException} if a pattern of the settings names nothing. */
  public MemberFilter(Settings settings) {
    this.settings = settings;
    this.marks = new Marks(settings);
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

  /** Whether scripts get this member of this class. Every route to a member asks here. */
  public boolean offers(Class<?> type, JavaMember member) {
    return !marks.isHidden(type, member) && objection(type, member) == null;
  }

  /** Whether a mark or a pattern hides the method from a class that extends the type. */
  public boolean hides(Class<?> type, Method method) {
    for (JavaMember member : JavaType.of(type).instanceMembersNamed(method.getName())) {
      if (method.equals(member.method()) && marks.isHidden(type, member)) {
        return true;
      }
    }
    return false;
  }

  public boolean hides(Class<?> type, JavaMember member) {
    return marks.isHidden(type, member);
  }

  boolean offersConstant(Enum<?> constant) {
    Class<?> type = constant.getDeclaringClass();
    for (JavaMember member : JavaType.of(type).staticMembersNamed(constant.name())) {
      if (member.isEnumConstant() && marks.isHidden(type, member)) {
        return false;
      }
    }
    return true;
  }

  /** Why scripts get none of these, with the remedy. It says nothing of hidden or private ones. */
  public @Nullable String whyWithheld(Class<?> type, List<JavaMember> members) {
    for (JavaMember member : members) {
      boolean known = member.visibility() == Visibility.PUBLIC && !marks.isHidden(type, member);
      String objection = known ? objection(type, member) : null;
      if (objection != null) {
        return objection;
      }
    }
    return null;
  }

  private @Nullable String objection(Class<?> type, JavaMember member) {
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
      if (mayWithholdOverrides(type)
          && InheritedCollectionMethods.mayRunWithheld(this, type, member)) {
        return "it is built on a method that is withheld";
      }
      boolean offered =
          member.isStatic()
              || JdkTypes.isHarmless(member)
              || isOpen(declarer)
              || (JdkTypes.isJdk(type) ? isOpen(type) : isCollectionMethod(type, member));
      return offered
          ? null
          : "it is a method of " + declarer.getName() + ", which inlay.host.classes does not name";
    }
    List<Framework> wrappers = JavaType.of(type).wrappers;
    Framework framework = wrappers.isEmpty() ? null : Framework.behind(wrappers, member);
    if (framework != null && !isReopened(type, member, wrappers)) {
      return "it belongs to "
          + framework.title
          + " and not to the host's model, and inlay.host.allow does not name it";
    }
    return settings.hostAccess() != HostAccess.EXPORTED
            || member.isEnumConstant()
            || marks.isExported(type, member)
            || LibraryCollections.needsNoMark(type, member)
        ? null
        : "inlay.host.access is exported, and the member is not marked @Export"
            + (type.getSuperclass() == Proxy.class ? " in the proxy's interface" : "");
  }

  /** False for a class of the JDK, unless a pattern may deny its methods. */
  public boolean mayWithholdOverrides(Class<?> type) {
    return !JdkTypes.isJdk(type) || !settings.deniedMembers().isEmpty();
  }

  /** Whether the class's method of this name without parameters is hidden. */
  public boolean hides(Class<?> type, String method) {
    JavaMember member =
        mayWithholdOverrides(type) ? JavaType.of(type).methodWithoutParameters(method) : null;
    return member != null && marks.isHidden(type, member);
  }

  private static boolean isCollectionMethod(Class<?> type, JavaMember member) {
    return LibraryCollections.isCollection(type) && LibraryCollections.implementsContainer(member);
  }

  /**
   * Why some overload of one of java.util's methods is withheld from the class; an empty text if it
   * is hidden, and null if all are offered.
   */
  public @Nullable String whyOverrideIsWithheld(Class<?> type, String name) {
    for (JavaMember member : JavaType.of(type).instanceMembersNamed(name)) {
      if (member.name().equals(name) && LibraryCollections.implementsContainer(member)) {
        String reason = marks.isHidden(type, member) ? "" : objection(type, member);
        if (reason != null) {
          return reason;
        }
      }
    }
    return null;
  }

  /** The pattern must name the framework, since an enhanced entity declares its members too. */
  private boolean isReopened(Class<?> type, JavaMember member, List<Framework> wrappers) {
    for (Declaration declaration : member.declarations) {
      Class<?> declarer = declaration.declarer();
      if (Framework.owning(wrappers, declarer) != null
          && (marks.allowsAllOf(declarer) || permitsNaming(declarer.getName()))) {
        return true;
      }
    }
    return settings.hostAccess() == HostAccess.ALL || marks.isAllowedByName(type, member);
  }
}
