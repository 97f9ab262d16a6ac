package dev.inlay.internal.host.proxy;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.reflect.JavaType;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Mixins;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Refusal;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Visibility;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a script class gains by extending a Java class or including a Java interface. */
@Builtins(CoreClass.JAVA_SUBCLASS)
public final class JavaSupertypes {
  private JavaSupertypes() {}

  /** Equips a new direct subclass of a Java class, or raises why there can be none. */
  public static void begin(Evaluation evaluation, RubyClass subclass, Class<?> base) {
    boolean closed =
        Modifier.isFinal(base.getModifiers())
            || base.isSealed()
            || Enum.class.isAssignableFrom(base)
            || base == Record.class;
    if (closed) {
      throw Errors.type(
          evaluation,
          "can't make subclass of "
              + base.getTypeName()
              + ", which is final; wrap an instance instead, or include one of its interfaces");
    } else if (!HostInterop.of(evaluation).filter().isExtendable(base)) {
      throw Errors.type(
          evaluation,
          "can't make subclass of "
              + base.getName()
              + " unless the host marks it @Extendable or names it in inlay.host.extend");
    } else if (JavaType.of(base).mentionsAbsentClass()) {
      throw Errors.type(
          evaluation,
          "can't make subclass of "
              + base.getName()
              + ", whose public members mention a class that is absent; put that on the class path");
    } else if (JavaSubclass.of(evaluation, base, List.of()).constructors().isEmpty()) {
      throw Errors.type(
          evaluation,
          "can't make subclass of "
              + base.getName()
              + ", which has no public or protected constructor");
    }
    Realm realm = evaluation.realm();
    Mixins.mix(evaluation, subclass, realm.module(CoreClass.JAVA_SUBCLASS), false);
    subclass
        .dispatchClass()
        .methods()
        .add(
            "new",
            Objects.requireNonNull(realm.builtins().method(CoreClass.JAVA_SUBCLASS, true, "new")));
  }

  /**
   * If {@code initialize} never calls {@code super}, the constructor without arguments runs at its
   * end.
   */
  @Builtin(value = "new", singleton = true, forwards = true)
  static RubyObject instantiate(
      Evaluation evaluation, RubyModule self, Object[] arguments, @Nullable Proc block) {
    if (!(self instanceof RubyClass type)) {
      throw NameErrors.refusedCall(evaluation, Refusal.UNDEFINED, self, "new", arguments);
    }
    RubyObject instance = type.allocate(evaluation);
    type.initializerOf(evaluation, instance).apply(evaluation, instance, arguments, block);
    JavaAdapter.of(evaluation, instance);
    return instance;
  }

  /** Where {@code super} in {@code initialize} arrives. */
  @Builtin("initialize")
  static void construct(Evaluation evaluation, Object self, Object[] arguments) {
    if (!(self instanceof RubyObject instance) || !instance.realClass().extendsJava()) {
      throw Errors.wrongType(evaluation, self, "an instance of a subclass of a Java class");
    } else if (JavaAdapter.existing(instance) != null) {
      throw Errors.type(
          evaluation,
          "the Java constructor of "
              + instance.realClass().displayName()
              + " has run already; call super once, before any Java method");
    }
    JavaAdapter.construct(evaluation, instance, arguments, true);
  }

  /**
   * Java's own classes include the interface's module too, so the default methods are in another.
   */
  @Builtin(
      value = {"included", "extended", "prepended"},
      visibility = Visibility.PRIVATE,
      on = CoreClass.JAVA_INTERFACE)
  static void addDefaults(Evaluation evaluation, RubyModule self, Object target) {
    RubyModule holder =
        target instanceof RubyModule module && module.inherits(self)
            ? module
            : evaluation.realm().singletonClassOf(evaluation, target);
    Mixins.mix(
        evaluation,
        holder,
        HostInterop.of(evaluation).defaultsOf(HostInterop.javaTypeOf(self)),
        false);
  }
}
