package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.reflect.InstanceMembers;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Refusal;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyObject;

/**
 * What {@code java_class} gives: a class's name, which fits a {@code Class} parameter. Anywhere
 * else Java gets it as a handle, so a host that binds it again does not open the class.
 */
@Builtins(CoreClass.JAVA_CLASS)
final class JavaClassHandle extends RubyObject {
  private final Class<?> javaType;

  private JavaClassHandle(Evaluation evaluation, Class<?> javaType) {
    super(evaluation.realm().type(CoreClass.JAVA_CLASS));
    this.javaType = javaType;
    freeze();
  }

  Class<?> javaType() {
    return javaType;
  }

  /** For a script's subclass and its instances, it is the Java class that they extend. */
  @Builtin(
      value = "java_class",
      on = {CoreClass.JAVA_OBJECT, CoreClass.MODULE})
  static JavaClassHandle of(Evaluation evaluation, Object self) {
    for (RubyModule module =
            self instanceof RubyModule given ? given : evaluation.realm().classOf(self);
        module != null;
        module = module.superclass()) {
      if (module.natives() instanceof InstanceMembers members) {
        return evaluation.budget().track(new JavaClassHandle(evaluation, members.type()), 48);
      }
    }
    throw NameErrors.refusedCall(evaluation, Refusal.UNDEFINED, self, "java_class", Arguments.NONE);
  }

  @Builtin({"name", "get_name", "getName", "to_s"})
  static String name(JavaClassHandle self) {
    return self.javaType.getName();
  }

  @Builtin({"simple_name", "simpleName", "get_simple_name", "getSimpleName"})
  static String simpleName(JavaClassHandle self) {
    try {
      return self.javaType.getSimpleName();
    } catch (LinkageError outerClassAbsent) {
      String name = name(self);
      return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    }
  }

  @Builtin("inspect")
  static String inspect(JavaClassHandle self) {
    return "#<JavaClass " + name(self) + ">";
  }

  @Builtin({"==", "eql?"})
  static boolean isEqual(JavaClassHandle self, Object other) {
    return self.javaType == (other instanceof JavaClassHandle handle ? handle.javaType : other);
  }

  @Builtin("hash")
  static int hash(JavaClassHandle self) {
    return self.javaType.hashCode();
  }
}
