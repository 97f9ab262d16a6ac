package dev.inlay.internal.host.proxy;

import dev.inlay.internal.host.CallbackContext;
import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.convert.ScriptObjectWrapper;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.host.reflect.Aliases;
import dev.inlay.internal.host.reflect.InstanceMembers;
import dev.inlay.internal.host.reflect.JavaMember;
import dev.inlay.internal.host.reflect.MemberFilter;
import dev.inlay.internal.host.reflect.Overloads;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.MissingMethod;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Refusal;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyException;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visibility;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The Java side of a script object whose class extends a Java class or includes Java interfaces. It
 * answers the Java instance's calls with the script's methods, which it looks up each time.
 *
 * <p>The Java instance is a proxy if there are only interfaces, and else of a {@link JavaSubclass}.
 */
public final class JavaAdapter implements InvocationHandler, ScriptObjectWrapper {
  private static final String VARIABLE = "adapter";
  private static final Map<String, String> RUBY_TWINS =
      Map.of("toString", "to_s", "equals", "==", "hashCode", "hash", "compareTo", "<=>");

  private final CallbackContext context;
  private final RubyObject subject;
  private final List<Class<?>> interfaces;
  private final @Nullable JavaSubclass subclass;
  private final AdapterEntryPoints entries = new AdapterEntryPoints();

  /** The class above which no method is the script's own. */
  private final RubyClass base;

  private @Nullable Object instance;

  private JavaAdapter(Evaluation evaluation, RubyObject subject, @Nullable JavaSubclass subclass) {
    this.context = new CallbackContext(evaluation);
    this.subject = subject;
    this.interfaces = interfacesOf(subject);
    this.subclass = subclass;
    this.base =
        Objects.requireNonNullElse(
            subject.realClass().javaBase(), evaluation.realm().type(CoreClass.OBJECT));
  }

  /** The adapter that answers for a Java object; null for an object of the host's own. */
  public static @Nullable JavaAdapter behind(Object value) {
    InvocationHandler handler =
        value instanceof Proxy && Proxy.isProxyClass(value.getClass())
            ? Proxy.getInvocationHandler(value)
            : value.getClass().isSynthetic() ? JavaSubclass.handlerOf(value) : null;
    return handler instanceof JavaAdapter adapter ? adapter : null;
  }

  /** The object's adapter, made if need be; null if its class has nothing of Java's. */
  public static @Nullable JavaAdapter of(Evaluation evaluation, RubyObject subject) {
    JavaAdapter known = existing(subject);
    if (subject.realClass().javaBase() != null) {
      return known != null ? known : construct(evaluation, subject, Arguments.NONE, false);
    }
    List<Class<?>> interfaces = interfacesOf(subject);
    if (interfaces.isEmpty() || (known != null && known.interfaces.equals(interfaces))) {
      return interfaces.isEmpty() ? null : known;
    }
    JavaAdapter adapter = new JavaAdapter(evaluation, subject, null);
    adapter.instance =
        ExceptionTranslator.guard(
            evaluation,
            () ->
                Proxy.newProxyInstance(
                    JavaSubclass.loaderSeeing(interfaces),
                    interfaces.toArray(new Class<?>[0]),
                    adapter));
    subject.setVariable(evaluation, VARIABLE, evaluation.budget().track(adapter, 128));
    return adapter;
  }

  public static @Nullable JavaAdapter existing(RubyObject subject) {
    // A copy of an object starts with the original's variables.
    return subject.variable(VARIABLE) instanceof JavaAdapter adapter && adapter.subject == subject
        ? adapter
        : null;
  }

  private static List<Class<?>> interfacesOf(RubyObject subject) {
    List<Class<?>> interfaces = new ArrayList<>();
    for (RubyModule ancestor : subject.dispatchClass().ancestors()) {
      if (ancestor.natives() instanceof InstanceMembers members) {
        if (!members.type().isInterface()) {
          break;
        } else if (!interfaces.contains(members.type())) {
          interfaces.add(members.type());
        }
      }
    }
    return interfaces;
  }

  /** Runs the Java constructor that fits. It is explicit when the script called {@code super}. */
  static JavaAdapter construct(
      Evaluation evaluation, RubyObject subject, Object[] arguments, boolean explicit) {
    Class<?> type = HostInterop.javaTypeOf(Objects.requireNonNull(subject.realClass().javaBase()));
    JavaSubclass subclass = JavaSubclass.of(evaluation, type, interfacesOf(subject));
    MemberFilter filter = HostInterop.of(evaluation).filter();
    List<JavaMember> constructors =
        subclass.constructors().stream().filter(each -> !filter.hides(type, each)).toList();
    if (!explicit
        && constructors.stream().noneMatch(constructor -> constructor.parameterTypes.length == 0)) {
      throw Errors.type(
          evaluation,
          subject.realClass().displayName()
              + "#initialize must call super before the object is used: "
              + type.getName()
              + " has no constructor without arguments");
    }
    JavaMember chosen = Overloads.choose(evaluation, "super", constructors, arguments);
    @Nullable Object[] converted = Overloads.convert(evaluation, chosen, subject, arguments);
    JavaAdapter adapter =
        evaluation.budget().track(new JavaAdapter(evaluation, subject, subclass), 256);
    subject.setVariable(evaluation, VARIABLE, adapter);
    try {
      adapter.instance =
          ExceptionTranslator.call(
              evaluation, () -> subclass.instantiate(adapter, chosen, converted));
    } catch (RubyError failed) {
      subject.removeVariable(evaluation, VARIABLE);
      throw failed;
    }
    if (subject instanceof RubyException exception
        && adapter.instance instanceof Throwable thrown) {
      exception.setThrown(thrown);
      exception.setMessage(
          ToScript.value(
              evaluation,
              ExceptionTranslator.call(
                  evaluation,
                  () ->
                      adapter.runOriginal(
                          Throwable.class.getMethod("getMessage"), Arguments.NONE))));
    }
    return adapter;
  }

  /** False while the Java constructor has yet to begin. */
  public boolean hasInstance() {
    return instance != null;
  }

  public Object instance() {
    return Objects.requireNonNull(instance);
  }

  @Override
  public @Nullable Object subjectIn(Realm realm) {
    return context.leadsTo(realm) ? subject : null;
  }

  /**
   * Answers a call from Java. A generated class takes this adapter itself as the sign to run its
   * inherited body.
   */
  @Override
  public @Nullable Object invoke(Object self, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    if (instance == null) {
      // The Java constructor is still running, and has called a method that may be overridden.
      instance = self;
    }
    @Nullable Object[] arguments = given == null ? Arguments.NONE : given;
    RubyMethod override = overrideOf(method);
    if (override != null) {
      return Callbacks.run(context, method, self.getClass(), arguments, answerBy(override, method));
    } else if (Modifier.isAbstract(method.getModifiers())) {
      return Callbacks.run(
          context,
          method,
          self.getClass(),
          arguments,
          (evaluation, values) -> missing(evaluation, method, values));
    }
    return subclass != null ? this : runOriginal(method, arguments);
  }

  private Callbacks.Answer answerBy(RubyMethod override, Method method) {
    if (override.name().equals("hash")) {
      return (evaluation, values) -> Values.integer(Values.hash(evaluation, subject));
    }
    Callbacks.Answer entry =
        override.visibility() == Visibility.PUBLIC
            ? entries.entryFor(
                base.realm(), method, instance().getClass(), subject, override.name())
            : null;
    return entry != null
        ? entry
        : (evaluation, values) -> override.apply(evaluation, subject, values, null);
  }

  private List<String> namesOf(Method method) {
    return context
        .interop()
        .scriptNames()
        .computeIfAbsent(
            method,
            unused -> {
              List<String> names =
                  new ArrayList<>(
                      Aliases.of(
                          method.getName(), method.getParameterCount(), method.getReturnType()));
              names.remove("initialize");
              names.addAll(Optional.ofNullable(RUBY_TWINS.get(method.getName())).stream().toList());
              return names;
            });
  }

  /** Java is an outside caller of a public method, and an inside one of any other. */
  private @Nullable RubyMethod overrideOf(Method method) {
    if (subclass != null
        && !base.realm().settings().deniedMembers().isEmpty()
        && context.interop().filter().hides(HostInterop.javaTypeOf(base), method)) {
      return null;
    }
    for (String name : namesOf(method)) {
      RubyMethod found = ownMethod(name);
      if (found != null
          && (found.visibility() == Visibility.PUBLIC
              || !Modifier.isPublic(method.getModifiers()))) {
        return found;
      }
    }
    return null;
  }

  public boolean overrides(Method method) {
    return overrideOf(method) != null;
  }

  boolean isOfSubclass() {
    return subclass != null;
  }

  private @Nullable RubyMethod ownMethod(String name) {
    RubyMethod found = subject.dispatchClass().methods().find(name);
    return found == null
            || found.isJava()
            || base.inherits(found.owner())
            || found.owner().core() == CoreClass.JAVA_COMPARABLE
        ? null
        : found;
  }

  private Object missing(Evaluation evaluation, Method method, Object[] arguments) {
    RubyMethod refused =
        namesOf(method).stream()
            .map(this::ownMethod)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    return new MissingMethod(
            refused != null ? refused.name() : Names.snakeCase(method.getName()),
            Refusal.of(refused))
        .apply(evaluation, subject, arguments, null);
  }

  /**
   * If the script overrides a member under the very name that was called, Ruby has passed over that
   * override on purpose, as {@code super} does, and so must Java.
   */
  public boolean passesOverOverride(JavaMember member, String name) {
    Method method = member.method();
    RubyMethod override = method == null ? null : overrideOf(method);
    return override != null && (override.name().equals(name) || ownMethod(name) != null);
  }

  /** Runs the body that the script's override replaces. */
  public @Nullable Object callInherited(
      Evaluation evaluation, JavaMember member, String name, @Nullable Object[] arguments) {
    Method method = Objects.requireNonNull(member.method());
    if (Modifier.isAbstract(method.getModifiers())) {
      throw NameErrors.refusedCall(evaluation, Refusal.NO_SUPER, subject, name, Arguments.NONE);
    }
    return ExceptionTranslator.call(evaluation, () -> runOriginal(method, arguments));
  }

  private @Nullable Object runOriginal(Method method, @Nullable Object[] arguments)
      throws Throwable {
    if (subclass != null) {
      return subclass.runInherited(instance(), method, arguments);
    } else if (method.isDefault()) {
      return Callbacks.runDefault(instance(), method, arguments);
    }
    return arguments.length == 1
        ? (Object) (instance == arguments[0])
        : method.getName().equals("hashCode")
            ? (Object) System.identityHashCode(subject)
            : Values.defaultText(base.realm(), subject);
  }
}
