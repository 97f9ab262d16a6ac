package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.collection.ContainerWalk;
import dev.inlay.internal.host.convert.TextConversions;
import dev.inlay.internal.host.proxy.JavaAdapter;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What every Java object answers, in terms of its public face. Nothing here reads a field. */
@Builtins(CoreClass.JAVA_OBJECT)
public final class JavaObjectMethods {
  private JavaObjectMethods() {}

  /** Whether it is a Java object that is not opaque. */
  public static boolean speaksForItself(Evaluation evaluation, Object self) {
    return Values.isJava(self) && !HostInterop.of(evaluation).filter().isOpaque(self.getClass());
  }

  private static boolean hasOwnEquality(Evaluation evaluation, Object self) {
    return speaksForItself(evaluation, self)
        && HostInterop.of(evaluation).membersOf(self.getClass()).hasOwnEquality();
  }

  /**
   * Runs its equals or hashCode, which in a container of the JDK goes through all that it holds.
   */
  private static <T extends @Nullable Object> T walking(
      Evaluation evaluation, Object self, Supplier<T> hostCode) {
    return ExceptionTranslator.guard(
        evaluation,
        () -> {
          if (JdkTypes.isJdk(self.getClass())) {
            ContainerWalk.measure(evaluation, self);
          }
          return hostCode.get();
        });
  }

  /**
   * What the Java superclass of a script's object answers to {@code equals} or {@code hashCode};
   * null where identity decides.
   */
  private static @Nullable Object inheritedAnswer(
      Evaluation evaluation, RubyObject self, String name, Object... arguments) {
    JavaAdapter adapter = self.realClass().extendsJava() ? JavaAdapter.existing(self) : null;
    if (adapter == null || !adapter.hasInstance()) {
      return null;
    }
    Class<?> base = HostInterop.javaTypeOf(Objects.requireNonNull(self.realClass().javaBase()));
    for (JavaMember member : JavaType.of(base).instanceMembersNamed(name)) {
      if (member.overridesJdk()
          && member.declarer() != Object.class
          && HostInterop.of(evaluation).membersOf(base).hasOwnEquality()) {
        @Nullable Object[] converted =
            Overloads.convert(evaluation, member, adapter.instance(), arguments);
        return adapter.callInherited(evaluation, member, name, converted);
      }
    }
    return null;
  }

  @Builtin("==")
  static boolean isEqual(Evaluation evaluation, Object self, Object other) {
    return (other instanceof RubyString || other instanceof Symbol)
        ? TextConversions.isNamedBy(evaluation, self, other)
        : isSame(evaluation, self, other);
  }

  @Builtin("eql?")
  static boolean isSame(Evaluation evaluation, Object self, Object other) {
    if (self != other && self instanceof RubyObject own) {
      return Boolean.TRUE.equals(inheritedAnswer(evaluation, own, "equals", other));
    }
    return self == other
        || (hasOwnEquality(evaluation, self)
            && Values.isJava(other)
            && walking(evaluation, self, () -> self.equals(other)));
  }

  @Builtin("hash")
  static int hash(Evaluation evaluation, Object self) {
    if (self instanceof RubyObject own
        && inheritedAnswer(evaluation, own, "hashCode") instanceof Integer code) {
      return code;
    }
    return hasOwnEquality(evaluation, self)
        ? walking(evaluation, self, self::hashCode)
        : System.identityHashCode(self);
  }

  @Builtin("to_s")
  static String text(Evaluation evaluation, Object self) {
    return Values.isJava(self)
        ? JavaText.of(evaluation, self)
        : Values.defaultText(evaluation.realm(), self);
  }

  /**
   * A generated {@code toString} lists private fields, so only the JDK's values and enums show
   * theirs.
   */
  @Builtin("inspect")
  static String inspect(Evaluation evaluation, Object self) {
    boolean shows =
        speaksForItself(evaluation, self)
            && (JdkTypes.isJdk(self.getClass()) || self instanceof Enum<?>);
    return shows
        ? "#<" + Errors.className(evaluation, self) + " " + text(evaluation, self) + ">"
        : Values.defaultText(evaluation.realm(), self);
  }

  /** The wanted properties, by their public readers, for {@code case/in}. */
  @Builtin("deconstruct_keys")
  static RubyHash deconstructKeys(Evaluation evaluation, Object self, Object wanted) {
    if (self instanceof Record && !(wanted instanceof RubyArray)) {
      return JavaRecords.toHash(evaluation, self);
    }
    RubyHash properties = RubyHash.empty(evaluation);
    for (Object key :
        wanted instanceof RubyArray keys ? keys.toArray(evaluation) : propertyNames(self)) {
      RubyMethod method =
          Dispatch.findCallable(evaluation, Route.PUBLIC, self, Values.display(evaluation, key));
      JavaMethod reader = method == null ? null : SharedNameMethod.javaPartOf(method);
      if (reader != null && reader.fitting(evaluation, self, Arguments.NONE, null) != null) {
        properties.put(evaluation, key, reader.apply(evaluation, self, Arguments.NONE, null));
      }
    }
    return properties;
  }

  /** A bean's getters and fields. */
  private static Object[] propertyNames(Object self) {
    return JavaType.of(self.getClass()).instanceMembers.entrySet().stream()
        .filter(entry -> isProperty(entry.getKey(), entry.getValue().get(0)))
        .map(Map.Entry::getKey)
        .sorted()
        .map(Symbol::of)
        .toArray();
  }

  private static boolean isProperty(String name, JavaMember member) {
    String snake = Names.snakeCase(member.name());
    return member.parameterTypes.length == 0
        && (member.isField()
            ? snake.equals(name)
            : snake.equals("get_" + name) || snake.equals("is_" + name));
  }

  @Builtin(value = "<=>", on = CoreClass.JAVA_COMPARABLE)
  static @Nullable Integer compare(Evaluation evaluation, Object self, Object other) {
    RubyMethod method =
        other == Nil.NIL
            ? null
            : Dispatch.findCallable(evaluation, Route.PUBLIC, self, "compareTo");
    try {
      return method != null
              && method.call(evaluation, self, other, null, null, null) instanceof Long order
          ? Long.signum(order)
          : null;
    } catch (RubyError error) {
      if (error.is(CoreClass.TYPE_ERROR)
          || error.exception().thrown() instanceof ClassCastException) {
        return null;
      }
      throw error;
    }
  }

  /** Java's equality, which Comparable's would otherwise replace. */
  @Builtin(value = "==", on = CoreClass.JAVA_COMPARABLE)
  static boolean isEqualComparable(Evaluation evaluation, Object self, Object other) {
    return isEqual(evaluation, self, other);
  }
}
