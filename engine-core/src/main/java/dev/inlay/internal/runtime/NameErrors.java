package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/** Makes the errors for names that are unknown or out of reach. */
public final class NameErrors {
  private NameErrors() {}

  public static RubyError of(Evaluation evaluation, String message, String name, Object receiver) {
    return create(evaluation, CoreClass.NAME_ERROR, message, name, receiver).raised(evaluation);
  }

  private static RubyException create(
      Evaluation evaluation, CoreClass type, String message, String name, Object receiver) {
    return Errors.create(evaluation, type, message)
        .with(evaluation, "name", Symbol.of(evaluation, name))
        .with(evaluation, "receiver", receiver);
  }

  /** A module has no instance method of this name. */
  public static RubyError noMethodIn(Evaluation evaluation, RubyModule module, String name) {
    return of(
        evaluation,
        "undefined method '" + name + "' for " + module.kind() + " '" + module.displayName() + "'",
        name,
        module);
  }

  public static RubyError noConstant(Evaluation evaluation, RubyModule module, String name) {
    String message =
        "uninitialized constant "
            + (module.core() == CoreClass.OBJECT ? "" : ownName(evaluation, module) + "::")
            + name;
    String feature = CoreClass.featureNaming(name);
    String note =
        feature != null ? "require \"" + feature + "\" defines it" : LeftOut.explain(name);
    RubyException exception =
        create(
            evaluation,
            CoreClass.NAME_ERROR,
            note == null ? message : message + " (" + note + ")",
            name,
            module);
    return Suggestions.amongConstants(evaluation, exception, module, name).raised(evaluation);
  }

  /** A call found no method that it may run. */
  public static RubyError refusedCall(
      Evaluation evaluation, Refusal refusal, Object receiver, String name, Object[] arguments) {
    String subject = describeReceiver(evaluation, receiver);
    String message = refusalText(refusal, name, subject);
    boolean absent = refusal == Refusal.UNDEFINED || refusal == Refusal.BARE;
    String note =
        absent ? whyAbsent(evaluation, receiver, name) : whyWithheld(evaluation, receiver, name);
    CoreClass type = refusal == Refusal.BARE ? CoreClass.NAME_ERROR : CoreClass.NO_METHOD_ERROR;
    RubyException exception =
        create(
            evaluation, type, note == null ? message : message + " (" + note + ")", name, receiver);
    exception.with(
        evaluation,
        "args",
        RubyArray.of(evaluation, Arguments.positional(evaluation, arguments).clone()));
    return (absent ? Suggestions.amongMethods(evaluation, exception, receiver, name) : exception)
        .raised(evaluation);
  }

  /** Ruby's wording for a refused call on the subject, such as "an instance of Order". */
  public static String refusalText(Refusal refusal, String name, String subject) {
    return switch (refusal) {
      case UNDEFINED -> "undefined method '" + name + "' for " + subject;
      case BARE -> "undefined local variable or method '" + name + "' for " + subject;
      case NO_SUPER -> "super: no superclass method '" + name + "' for " + subject;
      case PRIVATE -> "private method '" + name + "' called for " + subject;
      case PROTECTED -> "protected method '" + name + "' called for " + subject;
      case SEALED_PRIVATE -> refusalText(Refusal.PRIVATE, name, subject) + SealRules.NOTE;
      case SEALED_PROTECTED -> refusalText(Refusal.PROTECTED, name, subject) + SealRules.NOTE;
    };
  }

  private static @Nullable String whyWithheld(Evaluation evaluation, Object receiver, String name) {
    RubyClass type = evaluation.realm().dispatchClassOf(receiver);
    for (RubyModule level : type.ancestors()) {
      NativeMembers natives = level.natives();
      String reason = natives == null ? null : natives.whyWithheld(name);
      if (reason != null) {
        return reason;
      }
    }
    return null;
  }

  private static @Nullable String whyAbsent(Evaluation evaluation, Object receiver, String name) {
    String withheld = whyWithheld(evaluation, receiver, name);
    if (withheld != null) {
      return withheld;
    }
    boolean isPacking =
        name.contains("pack") && (receiver instanceof RubyArray || receiver instanceof RubyString);
    return isPacking
            || (receiver == evaluation.callerSelf()
                && !name.contains("pack")
                && (receiver == evaluation.realm().main()
                    || receiver instanceof RubyModule
                    || name.equals("`")))
        ? LeftOut.explain(name)
        : null;
  }

  private static String describeReceiver(Evaluation evaluation, Object receiver) {
    if (receiver == evaluation.realm().main()) {
      return "main";
    } else if (receiver instanceof RubyModule module) {
      return module.kind() + " " + ownName(evaluation, module);
    } else if (receiver instanceof RubyObject object && hasOwnMethods(object.dispatchClass())) {
      return Values.defaultText(evaluation.realm(), receiver);
    }
    return receiver instanceof RubyObject object
        ? "an instance of " + ownName(evaluation, object.realClass())
        : Errors.describe(evaluation, receiver);
  }

  /** A module's name, which its own {@code name} method may give. */
  private static String ownName(Evaluation evaluation, RubyModule module) {
    boolean redefined =
        Dispatch.scriptHook(evaluation, module, "name") != null
            && !Dispatch.isBuiltin(evaluation, module, "name");
    return redefined && evaluation.call(module, "name") instanceof RubyString text
        ? text.text()
        : module.displayName();
  }

  /** An empty singleton class, such as {@code instance_eval} leaves behind, does not count. */
  private static boolean hasOwnMethods(RubyClass type) {
    return type.isSingleton() && (type.chain().size() > 1 || !type.methods().names().isEmpty());
  }
}
