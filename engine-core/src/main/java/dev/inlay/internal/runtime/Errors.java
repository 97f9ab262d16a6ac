package dev.inlay.internal.runtime;

import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;

/**
 * Makes Ruby's errors, and holds the wording that several built-ins share. Throw what it returns.
 */
public final class Errors {
  private Errors() {}

  /** An exception that is not raised yet, for adding details to. */
  public static RubyException create(Evaluation evaluation, CoreClass type, String message) {
    RubyException exception = new RubyException(evaluation.realm().type(type));
    exception.setMessage(RubyString.of(evaluation, message));
    return evaluation.budget().track(exception, 64);
  }

  public static RubyError of(Evaluation evaluation, CoreClass type, String message) {
    return create(evaluation, type, message).raised(evaluation);
  }

  public static RubyError type(Evaluation evaluation, String message) {
    return of(evaluation, CoreClass.TYPE_ERROR, message);
  }

  public static RubyError argument(Evaluation evaluation, String message) {
    return of(evaluation, CoreClass.ARGUMENT_ERROR, message);
  }

  public static RubyError runtime(Evaluation evaluation, String message) {
    return of(evaluation, CoreClass.RUNTIME_ERROR, message);
  }

  public static RubyError index(Evaluation evaluation, String message) {
    return of(evaluation, CoreClass.INDEX_ERROR, message);
  }

  public static RubyError range(Evaluation evaluation, String message) {
    return of(evaluation, CoreClass.RANGE_ERROR, message);
  }

  public static RubyError key(Evaluation evaluation, String message, Object receiver, Object key) {
    return create(evaluation, CoreClass.KEY_ERROR, message)
        .with(evaluation, "receiver", receiver)
        .with(evaluation, "key", key)
        .raised(evaluation);
  }

  public static RubyError zeroDivision(Evaluation evaluation) {
    return of(evaluation, CoreClass.ZERO_DIVISION_ERROR, "divided by 0");
  }

  /** A float that is not finite has no integer. */
  public static RubyError floatDomain(Evaluation evaluation, double value) {
    return of(evaluation, CoreClass.FLOAT_DOMAIN_ERROR, Double.toString(value));
  }

  public static RubyError stackTooDeep(Evaluation evaluation) {
    return of(evaluation, CoreClass.SYSTEM_STACK_ERROR, "stack level too deep");
  }

  /** A part of Ruby that Inlay does without, and what to do instead. */
  public static RubyError leftOut(Evaluation evaluation, String feature, String remedy) {
    return of(evaluation, CoreClass.NOT_IMPLEMENTED_ERROR, LeftOut.message(feature, remedy));
  }

  public static RubyError noBlock(Evaluation evaluation) {
    return localJump(evaluation, "no block given (yield)", "noreason", Nil.NIL);
  }

  public static RubyError localJump(
      Evaluation evaluation, String message, String reason, Object value) {
    return create(evaluation, CoreClass.LOCAL_JUMP_ERROR, message)
        .with(evaluation, "reason", Symbol.of(reason))
        .with(evaluation, "exit_value", value)
        .raised(evaluation);
  }

  public static RubyError frozen(Evaluation evaluation, Object value) {
    Object object = Facade.unwrap(value);
    if (Values.isJava(object) && evaluation.realm().settings().readOnly()) {
      return readOnly(evaluation, object.getClass(), object);
    }
    String shown =
        Visits.once(evaluation, "frozen", object, " ...", () -> Values.inspect(evaluation, object));
    return frozen(
        evaluation,
        evaluation.realm().dispatchClassOf(object).displayName() + ": " + shown,
        object);
  }

  public static RubyError readOnly(Evaluation evaluation, Class<?> type, Object receiver) {
    return frozen(
        evaluation,
        type.getTypeName() + ": it is the host's, and inlay.host.readonly is set",
        receiver);
  }

  /** A module's methods cannot change. */
  static RubyError frozenModule(Evaluation evaluation, RubyModule module) {
    Object instance = module.attached();
    Object subject = instance == null ? module : instance;
    if (subject instanceof RubyModule type && type.isJava()) {
      return frozen(
          evaluation,
          type.kind() + ": " + type.displayName() + " (Java classes cannot be reopened)",
          subject);
    }
    String kind =
        instance == null
            ? module.kind()
            : instance instanceof RubyClass
                ? "Class"
                : instance instanceof RubyModule ? "Module" : "object";
    return frozen(evaluation, kind + ": " + Values.display(evaluation, subject), subject);
  }

  private static RubyError frozen(Evaluation evaluation, String subject, Object receiver) {
    return create(evaluation, CoreClass.FROZEN_ERROR, "can't modify frozen " + subject)
        .with(evaluation, "receiver", receiver)
        .raised(evaluation);
  }

  /** A call has too few or too many arguments; a maximum of -1 is none. */
  public static RubyError argumentCount(
      Evaluation evaluation, int given, int minimum, int maximum, String note) {
    return argument(evaluation, argumentCountText(given, minimum, maximum, note));
  }

  /** Ruby's wording for a wrong number of arguments; a negative maximum stands for none. */
  public static String argumentCountText(int given, int minimum, int maximum, String note) {
    String expected = minimum + (maximum < 0 ? "+" : maximum > minimum ? ".." + maximum : "");
    return "wrong number of arguments (given " + given + ", expected " + expected + note + ")";
  }

  /** Keywords are "missing" or "unknown". */
  public static RubyError keywords(Evaluation evaluation, String problem, List<?> keys) {
    StringJoiner text =
        new StringJoiner(", ", problem + (keys.size() == 1 ? " keyword: " : " keywords: "), "");
    for (Object key : keys) {
      String shown = Values.inspect(evaluation, key);
      evaluation.budget().reserve(2L * (text.length() + shown.length()));
      text.add(shown);
    }
    return argument(evaluation, text.toString());
  }

  public static RubyError noConversion(Evaluation evaluation, Object value, String target) {
    return type(
        evaluation, "no implicit conversion of " + typeOf(evaluation, value) + " into " + target);
  }

  public static RubyError wrongType(Evaluation evaluation, Object value, String expected) {
    return type(
        evaluation,
        "wrong argument type " + typeOf(evaluation, value) + " (expected " + expected + ")");
  }

  public static RubyError comparison(Evaluation evaluation, Object left, Object right) {
    boolean immediate = Realm.immediateClassOf(right) != null && !(right instanceof BigInteger);
    String other = immediate ? Values.inspect(evaluation, right) : className(evaluation, right);
    return argument(
        evaluation, "comparison of " + className(evaluation, left) + " with " + other + " failed");
  }

  public static String className(Evaluation evaluation, Object value) {
    return evaluation.realm().classOf(value).displayName();
  }

  /** The value's class, except that {@code nil}, {@code true} and {@code false} name themselves. */
  public static String typeOf(Evaluation evaluation, Object value) {
    return value == Nil.NIL || value instanceof Boolean
        ? value.toString()
        : className(evaluation, value);
  }

  /** "an instance of Order", "nil" and the like. It never shows an object's contents. */
  public static String describe(Evaluation evaluation, Object value) {
    return value == Nil.NIL || value instanceof Boolean
        ? value.toString()
        : "an instance of " + className(evaluation, value);
  }
}
