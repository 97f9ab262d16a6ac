package dev.inlay.internal.host.convert;

import dev.inlay.internal.library.number.RubyBigDecimal;
import dev.inlay.internal.library.time.Dated;
import dev.inlay.internal.library.time.RubyDate;
import dev.inlay.internal.library.time.RubyTime;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visibility;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Date;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Java's methods on a Time, a Date or a BigDecimal, under the names that Ruby leaves free. A Time
 * or a Date has those of the Java value that it was made or worked out from, and none if it is
 * Ruby's own. Every finite BigDecimal holds Java's.
 */
@Builtins(CoreClass.TIME)
final class JavaValueMethods {
  private static final String MISSING = "method_missing";
  private static final String RESPONDS = "respond_to_missing?";

  private JavaValueMethods() {}

  @Builtin(
      value = MISSING,
      visibility = Visibility.PRIVATE,
      forwards = true,
      on = {CoreClass.TIME, CoreClass.DATE, CoreClass.BIG_DECIMAL})
  static Object call(Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    String name = Arguments.at(arguments, 0) instanceof Symbol symbol ? symbol.name() : "";
    Object target = targetFor(evaluation, self, name);
    RubyMethod method = target == null ? null : javaMethod(evaluation, target, name);
    if (target == null || method == null) {
      return inherited(evaluation, self, MISSING, arguments, block);
    } else if (isSetter(target, name)) {
      String advice =
          "'" + name + "' would change the host's date; assign a new value in its place";
      throw Errors.create(evaluation, CoreClass.NO_METHOD_ERROR, advice)
          .with(evaluation, "name", arguments[0])
          .with(evaluation, "receiver", self)
          .raised(evaluation);
    }
    Object[] given = Arrays.copyOfRange(arguments, 1, arguments.length);
    if (target instanceof BigDecimal decimal) {
      DecimalCallCost.charge(evaluation, decimal, name, given);
    }
    return method.apply(evaluation, target, given, block);
  }

  @Builtin(
      value = RESPONDS,
      visibility = Visibility.PRIVATE,
      on = {CoreClass.TIME, CoreClass.DATE, CoreClass.BIG_DECIMAL})
  static boolean responds(Evaluation evaluation, Object self, Symbol name, Object withPrivate) {
    Object target = targetFor(evaluation, self, name.name());
    return (target != null && javaMethod(evaluation, target, name.name()) != null)
        ? !isSetter(target, name.name())
        : Values.isTruthy(
            inherited(evaluation, self, RESPONDS, new Object[] {name, withPrivate}, null));
  }

  /**
   * Null if there is no Java value, or if the name is that of a method which a script has hidden.
   */
  private static @Nullable Object targetFor(Evaluation evaluation, Object self, String name) {
    Object target =
        self instanceof Dated time
            ? TimeConversions.asSource(evaluation, time)
            : self instanceof RubyBigDecimal decimal ? decimal.toJava() : null;
    if (target == null) {
      return null;
    }
    // Kernel's private functions, such as format, are not methods of the value.
    RubyMethod own = Dispatch.find(evaluation, Route.PUBLIC, self, name);
    boolean hidden =
        own != null
            ? !own.owner().isRoot()
            : evaluation.realm().builtins().method(coreOf(self), false, name) != null;
    return hidden ? null : target;
  }

  private static @Nullable RubyMethod javaMethod(
      Evaluation evaluation, Object target, String name) {
    if (target instanceof BigDecimal && name.endsWith("=")) {
      // Its setScale gives a new value, which an assignment would drop.
      return null;
    }
    RubyMethod method = Dispatch.findCallable(evaluation, Route.PUBLIC, target, name);
    return method != null && method.isJava() ? method : null;
  }

  /** Only {@code java.util.Date} and its subclasses can be changed. */
  private static boolean isSetter(Object target, String name) {
    return target instanceof Date
        && (name.endsWith("=") || Names.snakeCase(name).startsWith("set_"));
  }

  private static CoreClass coreOf(Object self) {
    return self instanceof RubyTime
        ? CoreClass.TIME
        : self instanceof RubyDate ? CoreClass.DATE : CoreClass.BIG_DECIMAL;
  }

  /** What {@code super} would do in one of the two hooks. */
  private static Object inherited(
      Evaluation evaluation, Object self, String hook, Object[] arguments, @Nullable Proc block) {
    Realm realm = evaluation.realm();
    RubyMethod own =
        Objects.requireNonNull(realm.builtins().method(coreOf(self), false, hook))
            .ownedBy(realm.module(coreOf(self)), hook);
    RubyMethod next = realm.dispatchClassOf(self).methods().findSuper(own);
    if (next != null) {
      return next.apply(evaluation, self, arguments, block);
    }
    return hook.equals(RESPONDS)
        ? false
        : evaluation.callBuiltin(CoreClass.BASIC_OBJECT, MISSING, self, arguments);
  }
}
