package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Symbol;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the members of an {@code enum} and their type answer, from the variables that the definition
 * set.
 */
@Builtins(CoreClass.ENUM)
final class EnumMethods {
  private EnumMethods() {}

  @Builtin(value = "values", singleton = true)
  static RubyArray values(Evaluation evaluation, RubyClass self) {
    return RubyArray.of(evaluation, members(evaluation, self));
  }

  private static Object[] members(Evaluation evaluation, RubyClass type) {
    return type.variable("members") instanceof RubyArray members
        ? members.toArray(evaluation)
        : Arguments.NONE;
  }

  /** As in Crystal, case and underscores do not matter. */
  @Builtin(value = "parse", singleton = true)
  static Object parse(Evaluation evaluation, RubyClass self, Symbol name) {
    Object member = tryParse(evaluation, self, name);
    if (member == null) {
      throw Errors.argument(evaluation, "Unknown enum " + self.displayName() + " value: " + name);
    }
    return member;
  }

  @Builtin(value = "parse?", singleton = true)
  static @Nullable Object tryParse(Evaluation evaluation, RubyClass self, Symbol name) {
    Object alike = null;
    for (Object member : members(evaluation, self)) {
      String own = name((RubyObject) member);
      if (own.equals(name.name())) {
        return member;
      } else if (alike == null
          && own.replace("_", "").equalsIgnoreCase(name.name().replace("_", "").replace("-", ""))) {
        alike = member;
      }
    }
    return alike;
  }

  @Builtin("to_s")
  static String name(RubyObject self) {
    return String.valueOf(self.variable("name"));
  }

  @Builtin("inspect")
  static String inspect(RubyObject self) {
    return self.realClass().displayName() + "::" + name(self);
  }

  @Builtin({"value", "to_i"})
  static long value(RubyObject self) {
    return (Long) Objects.requireNonNull(self.variable("value"));
  }

  @Builtin("<=>")
  static @Nullable Integer compare(RubyObject self, Object other) {
    return other instanceof RubyObject member && member.realClass() == self.realClass()
        ? Long.compare(value(self), value(member))
        : null;
  }

  @Builtin({"dup", "clone"})
  static RubyObject copy(RubyObject self) {
    return self;
  }
}
