package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Definitions;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.SealRules;
import dev.inlay.internal.runtime.Visibility;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Making instances and subclasses. */
@Builtins(CoreClass.CLASS)
final class ClassMethods {
  private ClassMethods() {}

  @Allocator
  static RubyObject refuseBlankClass(Evaluation evaluation, RubyClass type) {
    throw Errors.type(
        evaluation, "a class cannot be allocated without its superclass; use Class.new");
  }

  @Builtin(value = "new", singleton = true)
  static RubyClass newClass(
      Evaluation evaluation, RubyClass self, @Nullable Object superclass, @Nullable Proc block) {
    if (self.isSingleton()) {
      throw Errors.type(evaluation, "can't create instance of singleton class");
    }
    RubyClass type =
        RubyClass.create(
            evaluation,
            superclass == null
                ? evaluation.realm().type(CoreClass.OBJECT)
                : Definitions.superclass(evaluation, superclass));
    return finish(evaluation, type, block);
  }

  /** Announces a new class to its superclass, and runs the block as its body. */
  static RubyClass finish(Evaluation evaluation, RubyClass type, @Nullable Proc block) {
    evaluation.call(Objects.requireNonNull(type.superclass()), "inherited", type);
    ModuleMethods.initialize(evaluation, type, block);
    return type;
  }

  @Builtin("initialize")
  static void initialize(Evaluation evaluation, RubyClass self, Object[] arguments) {
    throw Errors.type(evaluation, "already initialized class");
  }

  @Builtin(value = "new", forwards = true)
  static RubyObject instantiate(
      Evaluation evaluation, RubyClass self, Object[] arguments, @Nullable Proc block) {
    RubyObject instance = self.allocate(evaluation);
    RubyMethod initializer = self.initializerOf(evaluation, instance);
    if (arguments.length <= 3 && Arguments.keywords(arguments).isEmpty()) {
      initializer.call(
          evaluation,
          instance,
          Arguments.at(arguments, 0),
          Arguments.at(arguments, 1),
          Arguments.at(arguments, 2),
          block);
    } else {
      initializer.apply(evaluation, instance, arguments, block);
    }
    return instance;
  }

  @Builtin("allocate")
  static RubyObject allocate(Evaluation evaluation, RubyClass self) {
    return self.allocate(evaluation);
  }

  @Builtin("superclass")
  static @Nullable RubyClass superclass(RubyClass self) {
    return self.superclass();
  }

  @Builtin("subclasses")
  static RubyArray subclasses(Evaluation evaluation, RubyClass self) {
    List<RubyClass> newestFirst = new ArrayList<>(self.subclasses());
    newestFirst.removeIf(subclass -> SealRules.hides(evaluation, subclass));
    Collections.reverse(newestFirst);
    return RubyArray.copyOf(evaluation, newestFirst);
  }

  @Builtin("attached_object")
  static Object attachedObject(Evaluation evaluation, RubyClass self) {
    Object instance = self.attached();
    if (instance == null) {
      throw Errors.type(evaluation, "'" + self.displayName() + "' is not a singleton class");
    }
    return instance;
  }

  @Builtin(value = "inherited", visibility = Visibility.PRIVATE)
  static void inherited(RubyClass self, Object subclass) {}
}
