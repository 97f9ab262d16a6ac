package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.Symbol;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A record's components, for patterns and {@code to_h}. */
@Builtins(CoreClass.JAVA_RECORD)
final class JavaRecords {
  private JavaRecords() {}

  /** The accessors of the components that scripts get, in order. */
  static List<JavaMember> offeredComponents(MemberFilter filter, Class<?> type) {
    List<JavaMember> accessors = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      JavaMember accessor = JavaType.of(type).methodWithoutParameters(component.getName());
      if (accessor != null && filter.offers(type, accessor)) {
        accessors.add(accessor);
      }
    }
    return accessors;
  }

  private static List<JavaMember> offeredComponents(Evaluation evaluation, Object self) {
    if (!self.getClass().isRecord()) {
      throw Errors.wrongType(evaluation, self, "a Java record");
    }
    return offeredComponents(HostInterop.of(evaluation).filter(), self.getClass());
  }

  @Builtin("to_h")
  static RubyHash toHash(Evaluation evaluation, Object self) {
    RubyHash components = RubyHash.empty(evaluation);
    for (JavaMember accessor : offeredComponents(evaluation, self)) {
      JavaMethod reader =
          HostInterop.of(evaluation).membersOf(self.getClass()).javaMethod(accessor.name());
      components.put(
          evaluation,
          Symbol.of(Names.snakeCase(accessor.name())),
          Objects.requireNonNull(reader).call(evaluation, self, null, null, null, null));
    }
    return components;
  }

  /** Leaving a component out would shift those after it. */
  @Builtin("deconstruct")
  static Object deconstruct(Evaluation evaluation, Object self) {
    if (offeredComponents(evaluation, self).size() < self.getClass().getRecordComponents().length) {
      throw Errors.of(
          evaluation,
          CoreClass.NO_METHOD_ERROR,
          "an array pattern cannot match "
              + self.getClass().getName()
              + ", since scripts do not get all its components; match them by name");
    }
    return evaluation.callBuiltin(CoreClass.HASH, "values", toHash(evaluation, self));
  }
}
