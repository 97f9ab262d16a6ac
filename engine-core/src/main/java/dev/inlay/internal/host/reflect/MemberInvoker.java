package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.collection.HostCallCost;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyError;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs one member with Java values, under the budget. Whether it may run is settled by then. */
final class MemberInvoker {
  /** The clock is read around each call of a member until so many in a row have been quick. */
  private static final int TRUSTED = 16;

  private static final long QUICK_NANOS = 100_000;

  private final JavaMember member;
  final Declaration entryPoint;
  private final boolean writesField;
  private volatile boolean accessible;

  /** Known once it is accessible. */
  private @Nullable HostCallCost cost;

  /** Stands in for reflection, once it is accessible, where the member has no reflected form. */
  private @Nullable MethodHandle substitute;

  /** How many calls in a row have been quick, up to {@link #TRUSTED}. Threads may lose a count. */
  private int quickCalls;

  MemberInvoker(JavaMember member, Declaration entryPoint, boolean writesField) {
    this.member = member;
    this.entryPoint = entryPoint;
    this.writesField = writesField;
  }

  @Nullable Object invoke(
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

  private @Nullable Object run(
      Evaluation evaluation, @Nullable Object target, @Nullable Object[] arguments) {
    Member reflected = entryPoint.reflected();
    Object result = null;
    try {
      if (reflected instanceof Method method) {
        result =
            cost == null || target == null
                ? method.invoke(target, arguments)
                : cost.pay(evaluation, method, target, arguments);
      } else if (reflected instanceof Constructor<?> constructor) {
        result = evaluation.budget().track(constructor.newInstance(arguments), 64);
      } else if (!(reflected instanceof Field field)) {
        result = runSubstitute(target, arguments);
      } else if (writesField) {
        field.set(target, arguments[0]);
      } else {
        result = field.get(target);
      }
    } catch (InvocationTargetException wrapper) {
      throw ExceptionTranslator.forScript(evaluation, wrapper.getTargetException());
    } catch (ReflectiveOperationException | LinkageError failure) {
      throw ExceptionTranslator.forScript(evaluation, failure);
    } catch (IllegalArgumentException wrongReceiver) {
      throw Errors.type(
          evaluation, member + " needs an instance of " + member.declarer().getName());
    } catch (RuntimeException whileCharging) {
      throw ExceptionTranslator.forScript(evaluation, whileCharging);
    }
    evaluation.budget().afterHostCall();
    return result;
  }

  private @Nullable Object runSubstitute(@Nullable Object target, @Nullable Object[] arguments)
      throws InvocationTargetException {
    MethodHandle handle = Objects.requireNonNull(substitute);
    try {
      return (member.isStatic() ? handle : handle.bindTo(target)).invokeWithArguments(arguments);
    } catch (Throwable thrown) {
      throw new InvocationTargetException(thrown);
    }
  }

  /** A handle on a method or field, once it has proved accessible and quick. */
  @Nullable MethodHandle handle() {
    if (quickCalls < TRUSTED || member.isConstructor() || cost != null) {
      return null;
    }
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    try {
      if (entryPoint.reflected() instanceof Field field) {
        return writesField ? lookup.unreflectSetter(field) : lookup.unreflectGetter(field);
      }
      return entryPoint.reflected() instanceof Method method
          ? lookup.unreflect(method)
          : substitute;
    } catch (IllegalAccessException sensitiveToItsCaller) {
      return null;
    }
  }

  private void makeAccessible(Evaluation evaluation) {
    if (!(entryPoint.reflected() instanceof AccessibleObject reflected)) {
      try {
        substitute = ClassFileMembers.handleOn(entryPoint, writesField);
      } catch (IllegalAccessException closed) {
        throw withheldByModule(evaluation);
      } catch (ReflectiveOperationException | LinkageError failure) {
        throw ExceptionTranslator.forScript(evaluation, failure);
      }
    } else if (!reflected.trySetAccessible()) {
      throw withheldByModule(evaluation);
    }
    Method method = member.method();
    cost = method == null ? null : HostCallCost.of(method);
    accessible = true;
  }

  private RubyError withheldByModule(Evaluation evaluation) {
    Class<?> declarer = member.declarer();
    return Errors.of(
        evaluation,
        CoreClass.SECURITY_ERROR,
        "module "
            + declarer.getModule().getName()
            + " withholds "
            + declarer.getName()
            + "."
            + member
            + "; add \"opens "
            + declarer.getPackageName()
            + ";\" to its module-info.java");
  }
}
