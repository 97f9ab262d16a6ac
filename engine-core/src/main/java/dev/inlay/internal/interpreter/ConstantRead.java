package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Constant;
import dev.inlay.internal.runtime.Constants;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Guard;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Unit;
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
    Object value = find(frame, origin);
    return value != null ? value : missing(frame.evaluation, origin);
  }

  @Override
  Op lower(Lowering lowering) {
    Unit unit = lowering.code().unit();
    Op start =
        outer != null
            ? outer.lower(lowering)
            : new Op.Constant(
                qualified ? realm.type(CoreClass.OBJECT) : lowering.lexicalScope().constantScope());
    Op.Primitive read =
        (evaluation, from, b, c) -> {
          Object value = find(evaluation, unit, from);
          return value != null ? value : missing(evaluation, from);
        };
    Cached known = cached;
    return Ops.let(
        start,
        origin -> {
          Op slow = new Op.Miss(new Op.Apply(position, read, origin));
          if (known == null
              || (origin instanceof Op.Constant fixed && fixed.value() != known.origin)) {
            return slow;
          }
          Op unchanged =
              new Op.Holds(
                  name,
                  evaluation -> {
                    Object value = find(evaluation, unit, known.origin);
                    return value != null && Values.identical(value, known.value);
                  });
          return new Op.If(
              origin instanceof Op.Constant
                  ? unchanged
                  : Ops.all(unchanged, Ops.same(origin, known.origin)),
              new Op.Constant(known.value),
              slow);
        });
  }

  private Object missing(Evaluation evaluation, Object origin) {
    return Constants.missing(
        evaluation,
        origin instanceof LexicalScope scope ? scope.module() : (RubyModule) origin,
        name,
        qualified);
  }

  /** Whether reading it would find a value without {@code const_missing}. */
  boolean isDefined(Frame frame) {
    return find(frame, origin(frame)) != null
        || (outer == null && Constants.bound(frame.evaluation, name) != null);
  }

  private @Nullable Object find(Frame frame, Object origin) {
    frame.position = position;
    return find(frame.evaluation, frame.code.scope.unit, origin);
  }

  private @Nullable Object find(Evaluation evaluation, Unit unit, Object origin) {
    Cached known = cached;
    return known != null && known.origin == origin && known.guard.isValid()
        ? known.value
        : search(evaluation, unit, origin);
  }

  private @Nullable Object search(Evaluation evaluation, Unit unit, Object origin) {
    Guard guard = realm.guards().of(name);
    Object value;
    if (origin instanceof LexicalScope scope) {
      Constant constant = Constants.findLexical(evaluation, scope, unit, name);
      value = constant == null ? null : constant.value();
    } else {
      value = Constants.findQualified(evaluation, namespace(evaluation, origin), unit, name);
    }
    if (value != null) {
      cached = new Cached(origin, guard, value);
    }
    return value;
  }

  private record Cached(Object origin, Guard guard, Object value) {}
}
