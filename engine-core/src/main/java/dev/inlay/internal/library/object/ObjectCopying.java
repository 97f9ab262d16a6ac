package dev.inlay.internal.library.object;

import dev.inlay.internal.interpreter.RubyBinding;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Definitions;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyException;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.SealRules;
import dev.inlay.internal.runtime.Values;

/** {@code dup} and {@code clone}. */
@Builtins(CoreClass.KERNEL)
final class ObjectCopying {
  private ObjectCopying() {}

  @Builtin("dup")
  static Object dup(Evaluation evaluation, Object self) {
    if (!(self instanceof RubyObject original)) {
      return uncopied(evaluation, self);
    }
    RubyObject copy = blankCopy(evaluation, original, original instanceof RubyModule);
    evaluation.call(copy, "initialize_dup", original);
    return copy;
  }

  @Builtin("clone")
  static Object clone(Evaluation evaluation, Object self, Keywords keywords) {
    Object freeze = Nil.ifNull(keywords.allowOnly(evaluation, "freeze").get(evaluation, "freeze"));
    if (freeze != Nil.NIL && !(freeze instanceof Boolean)) {
      throw Errors.argument(
          evaluation, "unexpected value for freeze: " + Errors.className(evaluation, freeze));
    }
    if (!(self instanceof RubyObject original)) {
      if (freeze.equals(false) && !Values.isJava(self)) {
        throw Errors.argument(evaluation, "can't unfreeze " + Errors.className(evaluation, self));
      }
      return uncopied(evaluation, self);
    }
    RubyObject copy = blankCopy(evaluation, original, true);
    evaluation.apply(
        copy,
        "initialize_clone",
        (freeze == Nil.NIL ? Keywords.NONE : keywords).appendTo(new Object[] {original}),
        null);
    if (freeze == Nil.NIL ? original.isFrozen() : freeze.equals(true)) {
      copy.freeze();
    }
    return copy;
  }

  private static Object uncopied(Evaluation evaluation, Object self) {
    if (Values.isJava(self)) {
      throw cannotCopy(evaluation, self);
    }
    return self;
  }

  private static RubyError cannotCopy(Evaluation evaluation, Object self) {
    return Errors.type(
        evaluation, "can't copy the Java object of " + Errors.className(evaluation, self));
  }

  private static RubyObject blankCopy(
      Evaluation evaluation, RubyObject original, boolean withSingleton) {
    RubyObject copy;
    if (original instanceof RubyModule module) {
      copy = copyOfModule(evaluation, module);
    } else if (original instanceof Proc proc) {
      copy = proc.copyAs(evaluation, proc.realClass());
    } else if (original instanceof MethodObject method) {
      copy = method.copy(evaluation);
    } else if (original instanceof RubyBinding binding) {
      copy = binding.copy(evaluation);
    } else if (original.realClass().extendsJava()) {
      throw cannotCopy(evaluation, original);
    } else if (original instanceof RubyException exception && exception.thrown() != null) {
      copy = new RubyException(exception.realClass());
    } else {
      copy = original.realClass().allocate(evaluation);
    }
    copy.copyVariablesFrom(evaluation, original);
    RubyClass singleton = original.dispatchClass();
    if (withSingleton && singleton.attached() == original) {
      RubyClass copied = copy.singletonClass(evaluation);
      copied.copyDefinitionsFrom(singleton);
      copied.copyVariablesFrom(evaluation, singleton);
    }
    if (evaluation.realm().isSealed()) {
      SealRules.passOn(evaluation, original, copy);
    }
    return copy;
  }

  private static RubyModule copyOfModule(Evaluation evaluation, RubyModule original) {
    RubyClass superclass = original.superclass();
    if (original.attached() != null
        || original.isJava()
        || original.core() == CoreClass.BASIC_OBJECT) {
      throw Errors.type(
          evaluation,
          "can't copy "
              + (original.attached() != null
                  ? "singleton class"
                  : original.isJava() ? "a Java class" : "the root class"));
    }
    // A built-in's methods need instances of its layout, which only a subclass has.
    RubyModule copy =
        superclass == null
            ? RubyModule.create(evaluation, original.realClass())
            : RubyClass.create(
                evaluation,
                original.core() == null
                    ? superclass
                    : Definitions.superclass(evaluation, original));
    evaluation.budget().work(original.methods().names().size());
    copy.copyDefinitionsFrom(original);
    return copy;
  }

  @Builtin("initialize_copy")
  static Object initializeCopy(Evaluation evaluation, Object self, Object original) {
    if (!Values.identical(self, original)) {
      evaluation.realm().mutableStateOf(evaluation, self);
      if (evaluation.realm().classOf(self) != evaluation.realm().classOf(original)) {
        throw Errors.type(evaluation, "initialize_copy should take same class object");
      }
    }
    return self;
  }

  @Builtin("initialize_dup")
  static Object initializeDup(Evaluation evaluation, Object self, Object original) {
    evaluation.call(self, "initialize_copy", original);
    return self;
  }

  @Builtin("initialize_clone")
  static Object initializeClone(
      Evaluation evaluation, Object self, Object original, Keywords keywords) {
    keywords.allowOnly(evaluation, "freeze");
    return initializeDup(evaluation, self, original);
  }
}
