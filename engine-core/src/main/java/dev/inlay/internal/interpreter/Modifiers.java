package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Visibility;
import dev.inlay.internal.syntax.Assignment;
import dev.inlay.internal.syntax.Definition;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Variable;
import org.jspecify.annotations.Nullable;

/** {@code private} and {@code protected} before a definition, where Crystal's meaning applies. */
final class Modifiers {
  private Modifiers() {}

  /** The definition's node; null if this is an ordinary call. */
  static @Nullable Node of(Translator translator, Invocation.Call call) {
    if (call.arguments().size() != 1 || call.block() != null) {
      return null;
    }
    Expr subject = call.arguments().get(0);
    boolean isPrivate = call.name().equals("private");
    if (subject instanceof Definition.Def def && def.singleton() != null) {
      return MethodDefinition.of(
          translator, def, isPrivate ? Visibility.PRIVATE : Visibility.PROTECTED);
    } else if (!isPrivate) {
      return null;
    } else if (subject instanceof Definition.Def def) {
      return privateMethod(
          MethodDefinition.of(translator, def, Visibility.PRIVATE),
          Calls.ordinary(translator, call));
    } else if (subject instanceof Definition.ClassDef
        || subject instanceof Definition.ModuleDef
        || subject instanceof Definition.EnumDef) {
      return TypeDefinition.of(translator, (Definition) subject, true);
    } else if (subject instanceof Definition.TypeAlias alias) {
      return ConstantWrite.ofAlias(translator, alias, true);
    } else if (subject instanceof Assignment.Assign assign
        && (assign.target() instanceof Variable.Constant
            || assign.target() instanceof Variable.ScopedConstant)) {
      return ConstantWrite.of(translator, assign.target(), translator.value(assign.value()), true);
    }
    return null;
  }

  /** A block at top level may run as a class body, so only the run can tell which is meant. */
  private static Node privateMethod(Node privateToSource, Node ordinaryCall) {
    return new Node() {
      @Override
      Object run(Frame frame) {
        return (frame.isTopLevel() ? privateToSource : ordinaryCall).run(frame);
      }
    };
  }
}
