package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Constant;
import dev.inlay.internal.runtime.Constants;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Guard;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Variable;
import org.jspecify.annotations.Nullable;

/** {@code Name} or {@code Outer::Name}. It remembers the value for the last place it looked in. */
final class ConstantRead extends Node {
  private final Realm realm;
  private final String name;
  private final int position;
  private final boolean qualified;
  private final @Nullable Node outer;
  private @Nullable Cached cached;

  private ConstantRead(
      Translator translator, String name, int position, boolean qualified, @Nullable Expr outer) {
    this.realm = translator.realm;
    this.name = name;
    this.position = position;
    this.qualified = qualified;
    this.outer = outer == null ? null : translator.value(outer);
  }

  static Node of(Translator translator, Variable.Constant constant) {
    return new ConstantRead(translator, constant.name(), constant.position(), false, null);
  }

  static Node of(Translator translator, Variable.ScopedConstant constant) {
    return new ConstantRead(
        translator, constant.name(), constant.position(), true, constant.scope());
  }

  /** The module that stands before {@code ::}. */
  static RubyModule namespace(Evaluation evaluation, Object value) {
    if (value instanceof RubyModule module) {
      return module;
    }
    throw Errors.type(evaluation, Values.inspect(evaluation, value) + " is not a class/module");
  }

  private Object origin(Frame frame) {
    return outer != null
        ? outer.run(frame)
        : qualified ? realm.type(CoreClass.OBJECT) : frame.scope.constantScope();
  }

  @Override
  Object run(Frame frame) {
    Object origin = origin(frame);
    Cached known = cached;
    if (known != null && known.origin == origin && known.guard.isValid()) {
      return known.value;
    }
    Object value = find(frame, origin);
    return value != null
        ? value
        : Constants.missing(
            frame.evaluation,
            qualified ? (RubyModule) origin : frame.scope.module(),
            name,
            qualified);
  }

  /** Whether reading it would find a value without {@code const_missing}. */
  boolean isDefined(Frame frame) {
    return find(frame, origin(frame)) != null
        || (outer == null && frame.evaluation.environment().get(frame.evaluation, name) != null);
  }

  private @Nullable Object find(Frame frame, Object origin) {
    Evaluation evaluation = frame.evaluation;
    frame.position = position;
    Guard guard = realm.guards().of(name);
    Object value;
    if (qualified) {
      value =
          Constants.findQualified(evaluation, namespace(evaluation, origin), frame.unit(), name);
    } else {
      Constant constant = Constants.findLexical(evaluation, frame.scope, frame.unit(), name);
      value = constant == null ? null : constant.value();
    }
    if (value != null) {
      cached = new Cached(origin, guard, value);
    }
    return value;
  }

  private record Cached(Object origin, Guard guard, Object value) {}
}
