package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.Visibility;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the object behind a framework's proxy. A proxy that is a subclass has empty fields of its
 * own, so whatever it cannot override must run on its target.
 */
final class ProxyTargets {
  private static final String HIBERNATE_PROXY = "org.hibernate.proxy.HibernateProxy";
  private static final String SPRING_PROXY = "org.springframework.aop.SpringProxy";
  private static final String ADVISED = "org.springframework.aop.framework.Advised";
  private static final List<Framework> FRAMEWORKS = List.of(Framework.values());
  private static final List<String> IDENTIFIERS =
      List.of(
          "jakarta.persistence.Id",
          "jakarta.persistence.EmbeddedId",
          "javax.persistence.Id",
          "javax.persistence.EmbeddedId");

  private ProxyTargets() {}

  /** Whether the member would run on a proxy of this type without reaching its target. */
  static boolean bypassesTarget(JavaType type, JavaMember member) {
    Class<?> declarer = member.declarer();
    if (member.isStatic()
        || JdkTypes.isJdk(declarer)
        || Framework.isGenerated(declarer)
        || Framework.owning(type.wrappers, declarer) != null) {
      return false;
    }
    // A test sets a mock's fields on the mock itself.
    return type.supertypeNamed(HIBERNATE_PROXY) != null
        || type.supertypeNamed(SPRING_PROXY) != null
        || (type.wrappers.contains(Framework.MOCKITO) && member.visibility() != Visibility.PUBLIC);
  }

  /**
   * Whether a call of the member goes on to a class that the proxy's type does not tell, and that
   * may hide it: any behind a JDK proxy, or a subclass of a lazy entity.
   */
  static boolean reachesUnknownClass(JavaType type, JavaMember member) {
    if (type.supertypeNamed(HIBERNATE_PROXY) != null) {
      boolean ofIdentity =
          member.source().declarer() == Object.class && !member.name().equals("toString");
      return !ofIdentity && !readsIdentifier(member);
    }
    return type.supertypeNamed(ADVISED) != null && type.supertypes.contains(Proxy.class);
  }

  /** A lazy entity knows its identifier, and must not be loaded for it. */
  private static boolean readsIdentifier(JavaMember member) {
    List<Declaration> marked = new ArrayList<>(member.declarations);
    marked.addAll(member.propertyFields);
    for (Declaration each : marked) {
      if (member.parameterTypes.length == 0 && IDENTIFIERS.stream().anyMatch(each::isAnnotated)) {
        return true;
      }
    }
    return member.name().equals("getId");
  }

  /** The class of the object behind a proxy; else, or if unknown, the object's own. */
  static Class<?> targetClassOf(Evaluation evaluation, Object proxy) {
    Object found = call(evaluation, proxy, "getTargetClass");
    Object lazy = call(evaluation, proxy, "getHibernateLazyInitializer");
    if (lazy != null) {
      // Hibernate loads the entity for this only if its class has subclasses.
      found = call(evaluation, lazy, "getImplementationClass");
      Object target = found == null ? call(evaluation, lazy, "getImplementation") : null;
      found = target == null ? found : target.getClass();
    }
    return found instanceof Class<?> type && !type.isInterface() ? type : proxy.getClass();
  }

  /** Runs a member that {@link #bypassesTarget} on the target, which the script never gets. */
  static @Nullable Object invoke(
      Evaluation evaluation, JavaMember member, Object proxy, @Nullable Object[] arguments) {
    JavaType type = JavaType.of(proxy.getClass());
    Object source = null;
    Object target = null;
    if (type.supertypeNamed(HIBERNATE_PROXY) != null) {
      Object lazy = call(evaluation, proxy, "getHibernateLazyInitializer");
      target = call(evaluation, lazy, "getImplementation");
    } else if (type.supertypeNamed(ADVISED) != null) {
      source = call(evaluation, proxy, "getTargetSource");
      target = call(evaluation, source, "getTarget");
    } else if (type.wrappers.contains(Framework.MOCKITO) && isSpy(evaluation, proxy)) {
      return member.invoker.invoke(evaluation, proxy, arguments);
    }
    try {
      if (target == null || !member.declarer().isInstance(target)) {
        throw noTarget(evaluation, member, proxy);
      }
      Object result =
          bypassesTarget(JavaType.of(target.getClass()), member)
              ? invoke(evaluation, member, target, arguments)
              : member.invoker.invoke(evaluation, target, arguments);
      return result == target ? proxy : result;
    } finally {
      if (source != null && target != null) {
        call(evaluation, source, "releaseTarget", target);
      }
    }
  }

  /** A spy has a copy of the real object's fields, or ran its constructor. */
  private static boolean isSpy(Evaluation evaluation, Object mock) {
    Object handler =
        call(evaluation, call(evaluation, mock, "getMockitoInterceptor"), "getMockHandler");
    Object settings = call(evaluation, handler, "getMockSettings");
    return call(evaluation, settings, "getSpiedInstance") != null
        || Boolean.TRUE.equals(call(evaluation, settings, "isUsingConstructor"));
  }

  /** Calls a method of a framework's own types; null if the receiver does not have it. */
  private static @Nullable Object call(
      Evaluation evaluation, @Nullable Object receiver, String name, Object... arguments) {
    List<JavaMember> named =
        receiver == null ? List.of() : JavaType.of(receiver.getClass()).instanceMembersNamed(name);
    for (JavaMember member : named) {
      for (Declaration each : member.declarations) {
        if (Framework.owning(FRAMEWORKS, each.declarer()) != null
            && each.parameterTypes().length == arguments.length
            && each.isOpenToAll()
            && each.reflected() instanceof Method method) {
          return ExceptionTranslator.call(evaluation, () -> method.invoke(receiver, arguments));
        }
      }
    }
    return null;
  }

  private static RubyError noTarget(Evaluation evaluation, JavaMember member, Object proxy) {
    return Errors.of(
        evaluation,
        CoreClass.NO_METHOD_ERROR,
        "'"
            + member.name()
            + "' would run on the empty shell of "
            + proxy.getClass().getName()
            + ", a proxy that offers no target; bind the target itself, or use a public method"
            + " that is not final");
  }
}
