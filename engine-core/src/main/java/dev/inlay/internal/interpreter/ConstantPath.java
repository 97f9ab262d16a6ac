package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Constant;
import dev.inlay.internal.runtime.Constants;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Variable;
import org.jspecify.annotations.Nullable;

/** The name that a definition or an assignment gives a constant, and where that constant goes. */
final class ConstantPath {
  final String name;
  private final int position;
  private final boolean qualified;
  private final @Nullable Node outer;
  private final boolean isPrivate;

  ConstantPath(Translator translator, Expr path, boolean isPrivate) {
    this.position = path.position();
    this.isPrivate = isPrivate;
    if (path instanceof Variable.ScopedConstant scoped) {
      name = scoped.name();
      qualified = true;
      outer = scoped.scope() == null ? null : translator.value(scoped.scope());
    } else {
      name = ((Variable.Constant) path).name();
      qualified = false;
      outer = null;
    }
  }

  /** Evaluates what stands before the name. */
  Object outer(Frame frame) {
    return outer != null
        ? outer.run(frame)
        : qualified ? frame.evaluation.realm().type(CoreClass.OBJECT) : frame.scope.module();
  }

  RubyModule holder(Frame frame, Object outerValue) {
    frame.position = position;
    return ConstantRead.namespace(frame.evaluation, outerValue);
  }

  private boolean belongsToSource(Frame frame, RubyModule holder) {
    return holder.core() == CoreClass.OBJECT
        && ((isPrivate && frame.scope.parent() == null)
            || frame.unit().privateConstant(name) != null);
  }

  /** The constant that a class or module definition would reopen. */
  @Nullable Constant existing(Frame frame, RubyModule holder) {
    Evaluation evaluation = frame.evaluation;
    if (belongsToSource(frame, holder)) {
      return frame.unit().privateConstant(name);
    }
    Constant constant =
        holder.core() == CoreClass.OBJECT
            ? Constants.findInherited(evaluation, holder, frame.unit(), name, true)
            : holder.constants().get(evaluation, name);
    if (constant != null
        && qualified
        && Constants.findQualified(evaluation, holder, frame.unit(), name) == null) {
      throw Constants.unreachable(evaluation, holder, name);
    } else if (constant != null && isPrivate) {
      Constants.setPrivate(evaluation, holder, name, true);
    }
    return constant;
  }

  /** Sets the constant, and runs no script code. */
  void store(Frame frame, RubyModule holder, Object value) {
    if (belongsToSource(frame, holder)) {
      Constants.definePrivateTo(frame.evaluation, frame.unit(), name, value);
    } else {
      Constants.store(frame.evaluation, holder, name, value, isPrivate);
    }
  }

  void announce(Frame frame, RubyModule holder) {
    if (!belongsToSource(frame, holder)) {
      Constants.announce(frame.evaluation, holder, name);
    }
  }
}
