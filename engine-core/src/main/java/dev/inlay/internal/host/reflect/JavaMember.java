package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.collection.HostCallCost;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.policy.Export;
import dev.inlay.policy.Hidden;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A Java method, constructor, or the reading or writing of a field. Engines share it. */
public final class JavaMember {
  /** The clock is read around each call of a member until so many in a row have been quick. */
  private static final int TRUSTED = 16;

  private static final long QUICK_NANOS = 100_000;

  private final Member member;
  public final Class<?>[] parameterTypes;
  private final boolean writesField;

  /** The declaration to call through: for a method of a closed class, that of an interface. */
  private Member reachable;

  private boolean hidden;
  private boolean exported;
  private volatile boolean accessible;

  /** Known once it is accessible. */
  private @Nullable HostCallCost cost;

  /** How many calls in a row have been quick, up to {@link #TRUSTED}. Threads may lose a count. */
  private int quickCalls;

  public JavaMember(Member member, boolean writesField) {
    this.member = member;
    this.reachable = member;
    this.writesField = writesField;
    this.parameterTypes =
        member instanceof Executable executable
            ? executable.getParameterTypes()
            : writesField ? new Class<?>[] {((Field) member).getType()} : new Class<?>[0];
    noteMarks(member);
  }

  /**
   * Takes on the marks of a declaration that this one overrides. Only for the building of a {@link
   * JavaType}.
   */
  void overrides(Method overridden) {
    noteMarks(overridden);
    if (!isOpenToAll(reachable) && isOpenToAll(overridden)) {
      reachable = overridden;
    }
  }

  /** Takes on the marks of the compiler's bridge to this method. */
  void absorb(JavaMember bridge) {
    hidden |= bridge.hidden;
    exported |= bridge.exported;
  }

  private void noteMarks(Member declaration) {
    Class<?> declarer = declaration.getDeclaringClass();
    if (JdkTypes.isJdk(declarer)) {
      hidden |=
          visibility() != Visibility.PUBLIC
              || (declarer == Object.class && Modifier.isFinal(declaration.getModifiers()));
    } else {
      AnnotatedElement element = (AnnotatedElement) declaration;
      hidden |=
          element.isAnnotationPresent(Hidden.class) || declarer.isAnnotationPresent(Hidden.class);
      exported |=
          element.isAnnotationPresent(Export.class) || declarer.isAnnotationPresent(Export.class);
    }
  }

  private static boolean isOpenToAll(Member declaration) {
    Class<?> declarer = declaration.getDeclaringClass();
    return Modifier.isPublic(declaration.getModifiers() & declarer.getModifiers())
        && declarer.getModule().isExported(declarer.getPackageName());
  }

  /** The method's lowest declaration; null for a constructor or a field. */
  public @Nullable Method method() {
    return member instanceof Method method ? method : null;
  }

  String name() {
    return member.getName();
  }

  Class<?> declarer() {
    return member.getDeclaringClass();
  }

  Visibility visibility() {
    int modifiers = member.getModifiers();
    return Modifier.isPublic(modifiers)
        ? Visibility.PUBLIC
        : Modifier.isProtected(modifiers) ? Visibility.PROTECTED : Visibility.PRIVATE;
  }

  /** Whether it belongs to the class rather than to an instance, as a constructor does too. */
  boolean isStatic() {
    return member instanceof Constructor<?> || Modifier.isStatic(member.getModifiers());
  }

  boolean isConstructor() {
    return member instanceof Constructor<?>;
  }

  boolean isField() {
    return member instanceof Field;
  }

  boolean isEnumConstant() {
    return member instanceof Field field && field.isEnumConstant();
  }

  boolean isBridge() {
    return member.isSynthetic();
  }

  boolean isVarArgs() {
    return member instanceof Executable executable && executable.isVarArgs();
  }

  public boolean isHidden() {
    return hidden;
  }

  boolean isExported() {
    return exported;
  }

  Class<?> resultType() {
    return member instanceof Method method
        ? method.getReturnType()
        : member instanceof Field field ? field.getType() : declarer();
  }

  /** A parameter's type with its type arguments, where reflection knows them. */
  Type genericType(int index) {
    Type[] types =
        member instanceof Executable executable
            ? executable.getGenericParameterTypes()
            : new Type[] {((Field) member).getGenericType()};
    return types.length == parameterTypes.length ? types[index] : parameterTypes[index];
  }

  /** Calls it with Java values, and gives a script value. */
  public Object invoke(
      Evaluation evaluation, @Nullable Object target, @Nullable Object[] arguments) {
    if (!accessible) {
      makeAccessible(evaluation);
    }
    if (quickCalls >= TRUSTED) {
      return run(evaluation, target, arguments);
    }
    long before = evaluation.budget().nanosLeft();
    Object result = run(evaluation, target, arguments);
    quickCalls = before - evaluation.budget().nanosLeft() < QUICK_NANOS ? quickCalls + 1 : 0;
    return result;
  }

  private Object run(Evaluation evaluation, @Nullable Object target, @Nullable Object[] arguments) {
    Object result;
    try {
      if (reachable instanceof Method method) {
        result =
            cost == null || target == null
                ? method.invoke(target, arguments)
                : cost.pay(evaluation, method, target, arguments);
      } else if (reachable instanceof Constructor<?> constructor) {
        result = evaluation.budget().track(constructor.newInstance(arguments), 64);
      } else if (writesField) {
        ((Field) reachable).set(target, arguments[0]);
        result = null;
      } else {
        result = ((Field) reachable).get(target);
      }
    } catch (InvocationTargetException wrapper) {
      throw ExceptionTranslator.forScript(evaluation, wrapper.getTargetException());
    } catch (ReflectiveOperationException | LinkageError failure) {
      throw ExceptionTranslator.forScript(evaluation, failure);
    } catch (IllegalArgumentException wrongReceiver) {
      throw Errors.type(evaluation, this + " needs an instance of " + declarer().getName());
    } catch (RuntimeException whileCharging) {
      throw ExceptionTranslator.forScript(evaluation, whileCharging);
    }
    evaluation.budget().afterHostCall();
    return ToScript.value(evaluation, result);
  }

  /** A handle on a method or field, once it has proved accessible and quick. */
  @Nullable MethodHandle handle() {
    if (quickCalls < TRUSTED || isConstructor() || cost != null) {
      return null;
    }
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    try {
      return reachable instanceof Method method
          ? lookup.unreflect(method)
          : writesField
              ? lookup.unreflectSetter((Field) reachable)
              : lookup.unreflectGetter((Field) reachable);
    } catch (IllegalAccessException sensitiveToItsCaller) {
      return null;
    }
  }

  private void makeAccessible(Evaluation evaluation) {
    if (!((AccessibleObject) reachable).trySetAccessible()) {
      Module module = declarer().getModule();
      throw Errors.of(
          evaluation,
          CoreClass.SECURITY_ERROR,
          "module "
              + module.getName()
              + " withholds "
              + declarer().getName()
              + "."
              + this
              + "; add \"opens "
              + declarer().getPackageName()
              + ";\" to its module-info.java");
    }
    cost = member instanceof Method method ? HostCallCost.of(method) : null;
    accessible = true;
  }

  /** {@code discount(double, String)}. */
  @Override
  public String toString() {
    String name = member instanceof Constructor<?> ? "new" : name();
    return Arrays.stream(parameterTypes)
        .map(Class::getSimpleName)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
