package dev.inlay.internal.check;

import dev.inlay.internal.library.kernel.Loading;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.syntax.Control;
import dev.inlay.internal.syntax.Definition;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import dev.inlay.internal.syntax.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a source may change as it runs, beyond the plain declarations that {@link Declarations}
 * follows. Nothing is reported about a name in doubt.
 */
final class Doubts {
  /** These change the methods or constants that their arguments name. */
  private static final Set<String> BY_NAME =
      Set.of(
          "public",
          "private",
          "protected",
          "module_function",
          "public_class_method",
          "private_class_method",
          "public_constant",
          "private_constant",
          "attr",
          "attr_reader",
          "attr_writer",
          "attr_accessor",
          "alias_method",
          "remove_method",
          "undef_method",
          "remove_const");

  /** These change or test what their first argument names. */
  private static final Set<String> BY_FIRST_NAME =
      Set.of("define_method", "define_singleton_method", "const_set");

  private static final Set<String> PROBES =
      Set.of("respond_to?", "method_defined?", "public_method_defined?", "const_defined?");

  /** These may change anything. */
  private static final Set<String> SWEEPING =
      Set.of(
          "include",
          "extend",
          "prepend",
          "refine",
          "using",
          "eval",
          "binding",
          "load",
          "autoload",
          "require",
          "require_relative",
          "append_features",
          "prepend_features",
          "extend_object");

  private static final Set<String> EVALUATING =
      Set.of("instance_eval", "class_eval", "module_eval");
  private static final Set<String> REFLECTING = Set.of("send", "__send__", "public_send");
  private static final Set<String> CATCHING_ALL = Set.of("method_missing", "const_missing");

  /** For each name, the offset from which it is as declared. */
  private final Map<String, Integer> settledFrom = new HashMap<>();

  /** For each constant, the offset of its {@code private_constant}. */
  private final Map<String, Integer> privateFrom = new HashMap<>();

  private boolean total;
  private boolean usesLibraries;

  /** Whether a call of this name can change methods or constants. */
  static boolean isChanging(String name) {
    return BY_NAME.contains(name)
        || BY_FIRST_NAME.contains(name)
        || SWEEPING.contains(name)
        || EVALUATING.contains(name)
        || REFLECTING.contains(name);
  }

  boolean isSettled(String name, int position) {
    return !total && position >= settledFrom.getOrDefault(name, 0);
  }

  /** Whether a bundled library that the source requires may give every object this method. */
  boolean mayComeFromLibrary(String name, Route route) {
    return usesLibraries
        && (route == Route.FUNCTION || name.startsWith("to_") || name.startsWith("pretty_"));
  }

  /** Code before this offset may run while the name still means something else. */
  void doubtBefore(String name, int position) {
    settledFrom.merge(name, position, Math::max);
  }

  void doubtQualifiedBefore(String name, int position) {
    privateFrom.merge(name, position, Math::max);
  }

  boolean isPrivacySettled(String name, int position) {
    return position >= privateFrom.getOrDefault(name, 0);
  }

  void doubtEverything() {
    total = true;
  }

  void doubt(String name) {
    total |= CATCHING_ALL.contains(name) || isChanging(name);
    doubtBefore(name, Integer.MAX_VALUE);
  }

  /** Takes in a node that is no plain declaration. */
  void note(Expr node) {
    Trees.targets(node).forEach(this::doubtConstant);
    if (node instanceof Definition.Def def) {
      doubt(def.name());
    } else if (node instanceof Definition.TypeAlias alias) {
      doubt(alias.name());
    } else if (node instanceof Definition.Alias alias
        && alias.newName() instanceof Variable.Global) {
      return;
    } else if (node instanceof Definition.Alias || node instanceof Definition.Undef) {
      doubtNamed(Trees.children(node));
    } else if (node instanceof Definition && !(node instanceof Definition.SingletonClassDef)) {
      doubtConstant(Trees.children(node).get(0));
    } else if (node instanceof Literal.Symbol symbol) {
      total |= isChanging(symbol.name());
    } else if (node instanceof Control.Defined defined
        && defined.operand() instanceof Invocation.Call call) {
      doubtBefore(call.name(), Integer.MAX_VALUE);
    } else if (node instanceof Control.Defined defined) {
      doubtConstant(defined.operand());
    } else if (node instanceof Invocation.Call call) {
      noteCall(call.name(), call.arguments(), call.block() != null);
    }
  }

  private void noteCall(String name, List<Expr> arguments, boolean hasBlock) {
    String first = arguments.isEmpty() ? null : Trees.name(arguments.get(0));
    if (BY_NAME.contains(name)) {
      doubtNamed(arguments);
    } else if (BY_FIRST_NAME.contains(name)) {
      doubtNamed(arguments.stream().limit(1).toList());
    } else if (PROBES.contains(name) && first != null) {
      doubtBefore(first, Integer.MAX_VALUE);
    } else if (REFLECTING.contains(name)) {
      // Without further arguments, no method that the name could stand for changes anything.
      boolean passesMore =
          hasBlock || arguments.size() != 1 || arguments.get(0) instanceof Invocation.Splat;
      total |= first == null ? passesMore : isChanging(first);
    } else if (name.equals("require") && first != null && Loading.isBundled(first)) {
      usesLibraries = true;
    } else {
      total |= SWEEPING.contains(name) || (EVALUATING.contains(name) && !arguments.isEmpty());
    }
  }

  private void doubtNamed(List<Expr> arguments) {
    total |= arguments.isEmpty();
    for (Expr argument : arguments) {
      String name = argument instanceof Definition.Def def ? def.name() : Trees.name(argument);
      if (name == null) {
        total = true;
      } else {
        doubt(name);
        doubt(name + "=");
      }
    }
  }

  private void doubtConstant(Expr target) {
    if (target instanceof Variable.Constant constant) {
      doubt(constant.name());
    } else if (target instanceof Variable.ScopedConstant constant) {
      doubt(constant.name());
    }
  }
}
