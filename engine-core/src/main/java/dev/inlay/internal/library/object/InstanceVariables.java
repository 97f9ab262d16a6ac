package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.SealRules;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reflection on instance variables. A Java object has only those that scripts gave it, never its
 * fields.
 */
@Builtins(CoreClass.KERNEL)
final class InstanceVariables {
  private InstanceVariables() {}

  private static @Nullable RubyObject holder(Evaluation evaluation, Object self) {
    return self instanceof RubyObject object ? object : evaluation.realm().companionOf(self);
  }

  static Map<String, Object> of(Evaluation evaluation, Object self) {
    RubyObject holder = holder(evaluation, self);
    Map<String, Object> variables = holder == null ? Map.of() : holder.variables();
    evaluation.budget().work(variables.size());
    return variables;
  }

  @Builtin("instance_variables")
  static RubyArray names(Evaluation evaluation, Object self) {
    return SealRules.shutsOut(evaluation, self)
        ? RubyArray.empty(evaluation)
        : MethodLists.symbols(evaluation, of(evaluation, self).keySet());
  }

  @Builtin("instance_variable_get")
  static @Nullable Object get(Evaluation evaluation, Object self, Symbol name) {
    String checked = checked(evaluation, self, name);
    RubyObject holder = holder(evaluation, self);
    return holder == null ? null : holder.variable(checked);
  }

  @Builtin("instance_variable_defined?")
  static boolean isDefined(Evaluation evaluation, Object self, Symbol name) {
    return get(evaluation, self, name) != null;
  }

  @Builtin("instance_variable_set")
  static Object set(Evaluation evaluation, Object self, Symbol name, Object value) {
    String checked = checked(evaluation, self, name);
    evaluation.realm().mutableStateOf(evaluation, self).setVariable(evaluation, checked, value);
    return value;
  }

  @Builtin("remove_instance_variable")
  static Object remove(Evaluation evaluation, Object self, Symbol name) {
    String checked = checked(evaluation, self, name);
    Object removed =
        evaluation.realm().mutableStateOf(evaluation, self).removeVariable(evaluation, checked);
    if (removed == null) {
      throw NameErrors.of(
          evaluation,
          "instance variable "
              + name
              + " not defined for "
              + Values.defaultText(evaluation.realm(), self),
          checked,
          self);
    }
    return removed;
  }

  private static String checked(Evaluation evaluation, Object self, Symbol name) {
    if (!Names.isInstanceVariable(name.name())) {
      throw NameErrors.of(
          evaluation,
          "'" + name + "' is not allowed as an instance variable name",
          name.name(),
          self);
    }
    SealRules.checkReach(evaluation, self, name.name());
    return name.name();
  }
}
