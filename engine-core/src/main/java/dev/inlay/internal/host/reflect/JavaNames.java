package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Constant;
import dev.inlay.internal.runtime.Constants;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.MissingMethod;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.NativeMembers;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Place;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Refusal;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Visibility;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Naming Java classes: {@code Java::JavaUtil::ArrayList}, {@code java.util.ArrayList}, {@code
 * Java::java.util.ArrayList} and {@code java_import}.
 */
@Builtins(CoreClass.JAVA_PACKAGE)
final class JavaNames {
  private static final Pattern CLASS_NAME = Pattern.compile("(?:[a-z0-9_]++\\.){2,20}+[A-Z]");

  private JavaNames() {}

  /** A package, as the dotted spelling walks through it. */
  static final class JavaPackage extends RubyObject {
    final String name;

    JavaPackage(Evaluation evaluation, String name) {
      super(evaluation.realm().type(CoreClass.JAVA_PACKAGE));
      this.name = name;
    }

    /** So {@code Java::int} names a primitive type, as {@code :int} does. */
    @Override
    public String toString() {
      return name;
    }
  }

  /**
   * The class of this name, if scripts may name it. Any exception class can be named, to be
   * rescued.
   */
  private static RubyModule load(Evaluation evaluation, String name) {
    HostInterop interop = HostInterop.of(evaluation);
    evaluation.budget().check();
    Class<?> type = find(evaluation, name);
    if (type != null && (interop.filter().isOpen(type) || Throwable.class.isAssignableFrom(type))) {
      return interop.moduleOf(type);
    }
    boolean wouldBeAllowed = type == null && interop.filter().permitsNaming(name);
    throw NameErrors.of(
        evaluation,
        wouldBeAllowed
            ? "cannot find the Java class " + name
            : "scripts may not name the Java class " + name + "; inlay.host.classes would allow it",
        name,
        Nil.NIL);
  }

  private static @Nullable Class<?> find(Evaluation evaluation, String name) {
    try {
      return Class.forName(name, false, evaluation.realm().settings().loader());
    } catch (ClassNotFoundException | LinkageError absent) {
      int dot = name.lastIndexOf('.');
      boolean mayBeNested =
          dot > 0 && Character.isUpperCase(name.charAt(name.lastIndexOf('.', dot - 1) + 1));
      return mayBeNested
          ? find(evaluation, name.substring(0, dot) + "$" + name.substring(dot + 1))
          : null;
    }
  }

  @Builtin(value = "const_missing", singleton = true, on = CoreClass.JAVA)
  static RubyModule packageModule(Evaluation evaluation, RubyModule self, Symbol constant) {
    String name = constant.name().replaceAll("(?<=.)(?=[A-Z])", ".").toLowerCase(Locale.ROOT);
    NativeMembers classes = new PackageMembers(name.equals("default") ? "" : name + ".");
    RubyModule module =
        RubyModule.ofJava(evaluation.realm(), "Java::" + constant, classes, classes, List.of());
    self.constants()
        .put(constant.name(), evaluation.budget().track(new Constant(module, false, null), 1024));
    return module;
  }

  private record PackageMembers(String prefix) implements NativeMembers {
    @Override
    public @Nullable RubyMethod method(String name) {
      return null;
    }

    @Override
    public Collection<String> methodNames() {
      return List.of();
    }

    @Override
    public Object constant(Evaluation evaluation, String name) {
      return load(evaluation, prefix + name);
    }

    @Override
    public Collection<String> constantNames() {
      return List.of();
    }
  }

  @Builtin(value = "java", visibility = Visibility.PRIVATE, on = CoreClass.KERNEL)
  static Object java(Evaluation evaluation, Object self) {
    return new JavaPackage(evaluation, "java");
  }

  @Builtin(value = "javax", visibility = Visibility.PRIVATE, on = CoreClass.KERNEL)
  static Object javax(Evaluation evaluation, Object self) {
    return new JavaPackage(evaluation, "javax");
  }

  @Builtin(value = "com", visibility = Visibility.PRIVATE, on = CoreClass.KERNEL)
  static Object com(Evaluation evaluation, Object self) {
    return rootIfOpen(evaluation, self, "com");
  }

  @Builtin(value = "org", visibility = Visibility.PRIVATE, on = CoreClass.KERNEL)
  static Object org(Evaluation evaluation, Object self) {
    return rootIfOpen(evaluation, self, "org");
  }

  /** These are likely names for variables too, so a slip must not quietly give a package. */
  private static Object rootIfOpen(Evaluation evaluation, Object self, String root) {
    return beginsClassName(evaluation.place())
            || HostInterop.of(evaluation).filter().opensPackagesUnder(root)
        ? new JavaPackage(evaluation, root)
        : new MissingMethod(root, Refusal.BARE).apply(evaluation, self, Arguments.NONE, null);
  }

  private static boolean beginsClassName(@Nullable Place place) {
    String text = place == null ? "" : place.unit().source().text();
    return place != null
        && CLASS_NAME
            .matcher(text)
            .region(Math.min(place.position(), text.length()), text.length())
            .lookingAt();
  }

  @Builtin(value = "method_missing", visibility = Visibility.PRIVATE)
  static Object member(Evaluation evaluation, JavaPackage self, Symbol name, Object[] arguments) {
    String qualified = self.name + "." + name;
    if (Names.isConstant(name.name())) {
      return load(evaluation, qualified);
    }
    return packageNamed(evaluation, self, name, qualified, arguments);
  }

  /** {@code Java::net}, which begins a dotted name under any root. */
  @Builtin(
      value = "method_missing",
      singleton = true,
      visibility = Visibility.PRIVATE,
      on = CoreClass.JAVA)
  static Object root(Evaluation evaluation, Object self, Symbol name, Object[] arguments) {
    return packageNamed(evaluation, self, name, name.name(), arguments);
  }

  private static Object packageNamed(
      Evaluation evaluation, Object self, Symbol name, String qualified, Object[] arguments) {
    if (!Names.isLocal(name.name()) || name.name().startsWith("to_") || arguments.length > 0) {
      throw NameErrors.refusedCall(evaluation, Refusal.UNDEFINED, self, name.name(), arguments);
    }
    return evaluation
        .budget()
        .track(new JavaPackage(evaluation, qualified), 64 + 2L * qualified.length());
  }

  @Builtin({"inspect", "to_s"})
  static String text(JavaPackage self) {
    return self.name;
  }

  /**
   * Makes each class a constant, in the calling class or at top level. Its name is the class's
   * simple name, or what the block makes of the package's name and that.
   */
  @Builtin(value = "java_import", visibility = Visibility.PRIVATE, on = CoreClass.KERNEL)
  static RubyArray importClasses(
      Evaluation evaluation, Object self, Object[] classes, @Nullable Proc block) {
    RubyArray imported = RubyArray.empty(evaluation);
    for (Object each : classes) {
      RubyModule module =
          each instanceof RubyModule given
              ? given
              : load(evaluation, Coerce.toText(evaluation, each));
      if (!(module.natives() instanceof InstanceMembers members)) {
        throw Errors.wrongType(evaluation, each, "a Java class");
      }
      RubyModule holder =
          self instanceof RubyModule own ? own : evaluation.realm().type(CoreClass.OBJECT);
      String name = importedName(evaluation, members.type(), block);
      // Repeating an import changes nothing, so a seal need not refuse it.
      if (Constants.findQualified(evaluation, holder, null, name) != module) {
        Constants.define(evaluation, holder, name, module);
      }
      imported.add(evaluation, module);
    }
    return imported;
  }

  private static String importedName(Evaluation evaluation, Class<?> type, @Nullable Proc block) {
    if (block == null) {
      return type.getSimpleName();
    }
    Object given =
        block.call(
            evaluation,
            RubyString.of(evaluation, type.getPackageName()),
            RubyString.of(evaluation, type.getSimpleName()));
    String name = Coerce.toSymbol(evaluation, given).name();
    if (!Names.isConstant(name)) {
      throw NameErrors.of(evaluation, "wrong constant name " + name, name, Nil.NIL);
    }
    return name;
  }
}
