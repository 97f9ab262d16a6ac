package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.convert.ToJava;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visibility;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code java_send}, which picks one of a public method's overloads by its parameter types. */
@Builtins(CoreClass.JAVA_OBJECT)
final class JavaSend {
  private JavaSend() {}

  /** A type is a Java class, or its name such as {@code :int}. */
  @Builtin("java_send")
  static Object send(
      Evaluation evaluation,
      Object self,
      Object name,
      @Nullable RubyArray types,
      Object[] arguments,
      @Nullable Proc block) {
    HostInterop interop = HostInterop.of(evaluation);
    String method = Coerce.toSymbol(evaluation, name).name();
    RubyModule owner =
        self instanceof RubyModule module && module.natives() instanceof InstanceMembers
            ? module
            : evaluation.realm().classOf(self).javaBase();
    if (owner == null) {
      throw Errors.wrongType(evaluation, self, "a Java object");
    }
    Class<?> type = HostInterop.javaTypeOf(owner);
    JavaType members = JavaType.of(type);
    Object[] wanted = types == null ? Arguments.NONE : types.toArray(evaluation);
    for (JavaMember member :
        owner == self ? members.staticMembersNamed(method) : members.instanceMembersNamed(method)) {
      if (member.visibility() == Visibility.PUBLIC
          && interop.filter().offers(type, member)
          && takes(evaluation, member, wanted)) {
        return new JavaMethod(interop, type, List.of(member))
            .ownedBy(owner, method)
            .apply(evaluation, self, arguments, block);
      }
    }
    throw NameErrors.of(
        evaluation,
        type.getName()
            + " offers no public method '"
            + method
            + "' that takes "
            + Values.inspect(evaluation, RubyArray.of(evaluation, wanted)),
        method,
        self);
  }

  private static boolean takes(Evaluation evaluation, JavaMember member, Object[] types) {
    boolean same = member.parameterTypes.length == types.length;
    for (int index = 0; same && index < types.length; index++) {
      Class<?> parameter = member.parameterTypes[index];
      String name = Values.display(evaluation, types[index]);
      same =
          (types[index] instanceof RubyObject given
                  && ToJava.cost(evaluation, given, Class.class) != ToJava.UNFIT
                  && ToJava.convert(evaluation, given, Class.class) == parameter)
              || name.equals(parameter.getTypeName())
              || name.equals(parameter.getSimpleName())
              || (name.equals("string") && parameter == String.class)
              || (name.equals("object") && parameter == Object.class);
    }
    return same;
  }
}
