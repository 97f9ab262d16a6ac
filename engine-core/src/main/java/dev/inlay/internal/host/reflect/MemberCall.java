package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.collection.CollectionArguments;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.host.proxy.JavaAdapter;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Refusal;
import dev.inlay.internal.runtime.RubyException;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Values;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A call of one member on receivers of one class, in one engine: the read-only check, the
 * arguments, the way to a proxy's target, and the result. Most members need no special step, and
 * compiled code links those directly.
 */
final class MemberCall {
  /** What runs in place of the bare member. */
  private enum Way {
    DIRECT,
    ON_TARGET,
    /** A proxy whose target's class may hide the member. */
    CHECKING_TARGET,
    TO_STRING,
    APPEND_TEXT,
    ENUM_VALUES,
    ENUM_VALUE_OF,
    UNMODIFIABLE_VIEW
  }

  final JavaMember member;
  private final HostInterop interop;
  private final Way way;
  private final @Nullable ReadOnlyPolicy readOnly;
  private final boolean changesCollection;

  MemberCall(HostInterop interop, Class<?> type, JavaMember member) {
    this.interop = interop;
    this.member = member;
    this.way =
        interop.filter().mayWithholdOverrides(type)
                && member.overridesJdk()
                && InheritedCollectionMethods.givesWayAround(interop.filter(), type, member)
            ? Way.UNMODIFIABLE_VIEW
            : wayOf(JavaType.of(type), member);
    ReadOnlyPolicy policy = interop.readOnly();
    this.readOnly = policy != null && ReadOnlyPolicy.concerns(member) ? policy : null;
    this.changesCollection =
        (Map.class.isAssignableFrom(type) || Set.class.isAssignableFrom(type))
            && Mutators.isChange(member);
  }

  private static Way wayOf(JavaType type, JavaMember member) {
    String name = member.isField() ? "" : member.name();
    List<Class<?>> parameters = List.of(member.parameterTypes);
    if (member.isStatic() && member.declarer().isEnum()) {
      return name.equals("values") && parameters.isEmpty()
          ? Way.ENUM_VALUES
          : name.equals("valueOf") && parameters.equals(List.of(String.class))
              ? Way.ENUM_VALUE_OF
              : Way.DIRECT;
    } else if (member.declarer() == Enum.class && name.equals("valueOf")) {
      return Way.ENUM_VALUE_OF;
    } else if (name.equals("toString") && parameters.isEmpty() && !member.isStatic()) {
      return Way.TO_STRING;
    } else if ((member.declarer() == StringBuilder.class || member.declarer() == StringBuffer.class)
        && parameters.contains(Object.class)) {
      return Way.APPEND_TEXT;
    } else if (type.wrappers.isEmpty()) {
      return Way.DIRECT;
    }
    return ProxyTargets.bypassesTarget(type, member)
        ? Way.ON_TARGET
        : ProxyTargets.reachesUnknownClass(type, member) ? Way.CHECKING_TARGET : Way.DIRECT;
  }

  boolean isAlike(MemberCall other) {
    return way == other.way
        && changesCollection == other.changesCollection
        && (readOnly == null) == (other.readOnly == null)
        && member.invoker.entryPoint.declarer() == other.member.invoker.entryPoint.declarer()
        && member.declarer() == other.member.declarer()
        && member.standsFor(other.member);
  }

  /** Whether {@link JavaLink} does all that {@link #run} would. */
  boolean isLinkable() {
    return way == Way.DIRECT && readOnly == null && !changesCollection;
  }

  /**
   * Makes the call with script values that fit, and gives a script value.
   *
   * @param name the name that the script called
   */
  Object run(Evaluation evaluation, Object self, String name, Object[] given) {
    Object[] arguments = readOnly == null ? given : readOnly.check(evaluation, member, self, given);
    Object target = self;
    JavaAdapter adapter = null;
    if (self instanceof RubyException exception && exception.realClass().isJava()) {
      target = Objects.requireNonNull(exception.thrown());
    } else if (self instanceof RubyObject object && !member.isStatic()) {
      adapter = JavaAdapter.of(evaluation, object);
      if (adapter == null) {
        throw Errors.wrongType(evaluation, self, member.declarer().getName());
      }
      target = adapter.instance();
    }
    @Nullable Object[] converted =
        member.parameterTypes.length == 0
            ? Arguments.NONE
            : Overloads.convert(evaluation, member, target, arguments);
    if (changesCollection) {
      CollectionArguments.beforeChange(evaluation, target);
    }
    Object result;
    if (adapter != null && adapter.passesOverOverride(member, name)) {
      result =
          way == Way.TO_STRING && JavaText.hasHiddenFields(evaluation, target.getClass())
              ? Values.defaultText(evaluation.realm(), self)
              : adapter.callInherited(evaluation, member, name, converted);
    } else {
      result =
          way == Way.DIRECT
              ? member.invoker.invoke(evaluation, target, converted)
              : runIndirectly(evaluation, target, name, converted);
    }
    if (readOnly != null && result != null) {
      readOnly.noteResult(member, self, arguments, result);
    }
    return noteType(target, ToScript.value(evaluation, result));
  }

  /** Remembers the result's declared type, where that tells anything. */
  Object noteType(Object target, Object result) {
    GenericSignature signature = member.signature();
    if (!signature.declaresResult()) {
      return result;
    }
    return signature.resultDependsOnReceiver()
        ? interop.declaredTypes().noteFrom(target, result, signature.result())
        : interop.declaredTypes().note(result, signature.result());
  }

  private @Nullable Object runIndirectly(
      Evaluation evaluation, Object target, String name, @Nullable Object[] arguments) {
    switch (way) {
      case ON_TARGET -> {
        return ProxyTargets.invoke(evaluation, member, target, arguments);
      }
      case TO_STRING -> {
        return evaluation.budget().trackText(JavaText.of(evaluation, target));
      }
      case ENUM_VALUES -> {
        List<Enum<?>> constants = EnumConstants.offered(interop.filter(), member.declarer());
        return constants.toArray((Object[]) Array.newInstance(member.declarer(), 0));
      }
      case ENUM_VALUE_OF ->
          EnumConstants.refuseHidden(
              evaluation,
              arguments[0] instanceof Class<?> given ? given : member.declarer(),
              arguments[arguments.length - 1]);
      case UNMODIFIABLE_VIEW -> {
        return InheritedCollectionMethods.unmodifiableView(evaluation, member, target, arguments);
      }
      case APPEND_TEXT -> {
        int last = arguments.length - 1;
        arguments[last] = JavaText.ofElement(evaluation, arguments[last]);
      }
      case CHECKING_TARGET -> checkTarget(evaluation, target, name);
      case DIRECT -> {}
    }
    return member.invoker.invoke(evaluation, target, arguments);
  }

  private void checkTarget(Evaluation evaluation, Object proxy, String name) {
    Class<?> targetClass = ProxyTargets.targetClassOf(evaluation, proxy);
    JavaMember ofInterface = JavaMember.of(member.source());
    for (JavaMember own : JavaType.of(targetClass).instanceMembersNamed(member.name())) {
      if (own.standsFor(ofInterface) && interop.filter().hides(targetClass, own)) {
        throw NameErrors.refusedCall(evaluation, Refusal.UNDEFINED, proxy, name, Arguments.NONE);
      }
    }
  }
}
