package dev.inlay.internal.library.object;

import dev.inlay.internal.library.collection.Enumerators;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.HashCodes;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.SealRules;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visits;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What Kernel says of an object: its class, identity, state and text. */
@Builtins(CoreClass.KERNEL)
final class ObjectMethods {
  private ObjectMethods() {}

  @Builtin("class")
  static RubyClass type(Evaluation evaluation, Object self) {
    return evaluation.realm().classOf(self);
  }

  @Builtin("singleton_class")
  static RubyClass singletonClass(Evaluation evaluation, Object self) {
    return evaluation.realm().singletonClassOf(evaluation, self);
  }

  @Builtin({"is_a?", "kind_of?"})
  static boolean isA(Evaluation evaluation, Object self, RubyModule module) {
    return evaluation.realm().isA(self, module);
  }

  @Builtin("instance_of?")
  static boolean isInstanceOf(Evaluation evaluation, Object self, RubyModule module) {
    return evaluation.realm().classOf(self) == module;
  }

  @Builtin("nil?")
  static boolean isNil(Object self) {
    return false;
  }

  @Builtin("===")
  static boolean caseEquals(Evaluation evaluation, Object self, Object other) {
    return Values.equal(evaluation, self, other);
  }

  @Builtin("eql?")
  static boolean isEql(Object self, Object other) {
    return Values.identical(self, other);
  }

  @Builtin("hash")
  static long hash(Evaluation evaluation, Object self) {
    return self instanceof RubyObject || Values.isJava(self)
        ? System.identityHashCode(self)
        : HashCodes.combine(evaluation, 0, self);
  }

  @Builtin("<=>")
  static @Nullable Long compare(Evaluation evaluation, Object self, Object other) {
    return Values.equal(evaluation, self, other) ? 0L : null;
  }

  @Builtin("!~")
  static boolean doesNotMatch(Evaluation evaluation, Object self, Object other) {
    return !Values.isTruthy(evaluation.call(self, "=~", other));
  }

  @Builtin("object_id")
  static Object id(Evaluation evaluation, Object self) {
    return ObjectIds.of(evaluation, self);
  }

  @Builtin("freeze")
  static Object freeze(Evaluation evaluation, Object self) {
    if (self instanceof RubyModule module && !module.isFrozen()) {
      SealRules.checkChange(evaluation, module);
    }
    if (self instanceof RubyObject object) {
      object.freeze();
    }
    return self;
  }

  @Builtin("frozen?")
  static boolean isFrozen(Object self) {
    return self instanceof RubyObject object ? object.isFrozen() : !Values.isJava(self);
  }

  @Builtin("itself")
  static Object itself(Object self) {
    return self;
  }

  @Builtin({"then", "yield_self"})
  static Object then(Evaluation evaluation, Object self, @Nullable Proc block) {
    return block != null
        ? block.call(evaluation, self)
        : Enumerators.withSize(evaluation, self, "then", Arguments.NONE, later -> 1L);
  }

  @Builtin("tap")
  static Object tap(Evaluation evaluation, Object self, Proc block) {
    block.call(evaluation, self);
    return self;
  }

  @Builtin("extend")
  static Object extend(Evaluation evaluation, Object self, Object[] modules) {
    ModuleMixing.mixAll(evaluation, self, modules, "extend_object", "extended");
    return self;
  }

  @Builtin("to_s")
  static String text(Evaluation evaluation, Object self) {
    return Values.defaultText(evaluation.realm(), self);
  }

  @Builtin("inspect")
  static String inspect(Evaluation evaluation, Object self) {
    String plain = text(evaluation, self);
    Map<String, Object> variables = InstanceVariables.of(evaluation, self);
    // Whoever asks, since the text travels on in messages.
    if (variables.isEmpty()
        || (evaluation.realm().isSealed() && SealRules.isSealed(evaluation.realm(), self))) {
      return plain;
    }
    String start = plain.substring(0, plain.length() - 1) + " ";
    return Visits.once(
        evaluation,
        "inspect",
        self,
        start + "...>",
        () -> start + fields(evaluation, variables) + ">");
  }

  /** {@code name=value, name=value}. */
  static String fields(Evaluation evaluation, Map<String, Object> fields) {
    StringJoiner text = new StringJoiner(", ");
    for (Map.Entry<String, Object> field : fields.entrySet()) {
      String shown = Values.inspect(evaluation, field.getValue());
      evaluation.budget().reserve(2L * (text.length() + shown.length()));
      evaluation.budget().allocateChars(shown.length());
      text.add(field.getKey() + "=" + shown);
    }
    return text.toString();
  }
}
