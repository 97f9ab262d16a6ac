package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Code;
import dev.inlay.internal.interpreter.Lowering;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Scope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is decided before any bytecode is written: which blocks are inlined, and where each variable
 * lives.
 */
final class Plan {
  /** Where a variable lives. */
  enum Home {
    JVM,
    /**
     * In the JVM until an inlined block has to become a proc after all, and from then on in the
     * frame.
     */
    EITHER,
    FRAME
  }

  /** A call whose block becomes part of this code. */
  record Inlined(Iterations.Pattern pattern, Lowering lowering, Op body) {}

  final Lowering root;
  private final IdentityHashMap<Op.Call, Inlined> inlined = new IdentityHashMap<>();
  private final Set<Scope> inlinedScopes = new HashSet<>();
  private final Map<Op.Variable, Op.Kind> kinds = new HashMap<>();
  private final boolean usesTree;
  private final Map<Op.Variable, Op.Kind> uses = new HashMap<>();
  private final Convention convention;
  private int size;

  Plan(Lowering root, Op body) {
    this.root = root;
    this.usesTree =
        root.role() == Lowering.Role.LOOP || root.code().scope().needsFrames() || hasTree(body);
    visit(root, body);
    // A block is called by built-ins, whose values are boxed anyway.
    boolean unboxes = isFrameless() && root.code().scope().depth() == 0;
    List<Op.Kind> parameters = new ArrayList<>();
    for (int slot = 0; slot < root.code().plainCount(); slot++) {
      Op.Variable parameter = new Op.Variable(root.code().scope(), slot);
      if (unboxes && uses.containsKey(parameter)) {
        kinds.putIfAbsent(parameter, uses.get(parameter));
      }
      parameters.add(unboxes ? kindOf(parameter) : Op.Kind.OBJECT);
    }
    convention = new Convention(parameters, unboxes ? resultKindOf(body) : Op.Kind.OBJECT);
  }

  /** The kind of number that an operation ends in, on any of its branches. */
  private Op.Kind resultKindOf(Op op) {
    if (op instanceof Op.If branch) {
      Op.Kind then = resultKindOf(branch.then());
      return then != Op.Kind.OBJECT ? then : resultKindOf(branch.otherwise());
    }
    return op instanceof Op.Series || op instanceof Op.Let
        ? resultKindOf(op.parts().get(op.parts().size() - 1))
        : kindOf(op);
  }

  /** How frameless code is called. */
  Convention convention() {
    return convention;
  }

  /** Whether a call's result can arrive unboxed, which takes a {@link LinkedSite}. */
  boolean isLinked(Op op) {
    return op instanceof Op.Call call && !call.spread() && call.literal() == null;
  }

  private void noteUse(Op operand, Op.Kind kind) {
    if (operand instanceof Op.Load load) {
      uses.putIfAbsent(load.variable(), kind);
    }
  }

  private static boolean hasTree(Op op) {
    return op instanceof Op.Tree || op.parts().stream().anyMatch(Plan::hasTree);
  }

  private void visit(Lowering lowering, Op op) {
    size++;
    op.parts().forEach(part -> visit(lowering, part));
    if (op instanceof Op.Store store && kindOf(store.value()) != Op.Kind.OBJECT) {
      // A sum that starts at 0 and goes on in floats is a float.
      kinds.merge(
          store.variable(),
          kindOf(store.value()),
          (known, next) -> known == Op.Kind.DOUBLE ? known : next);
    } else if (op instanceof Op.Numeric numeric) {
      noteUse(numeric.left(), numeric.leftKind());
      noteUse(numeric.right(), numeric.rightKind());
    } else if (op instanceof Op.Call call
        && call.literal() != null
        && !lowering.code().scope().needsFrames()) {
      tryToInline(lowering, call, call.literal());
    }
  }

  private void tryToInline(Lowering lowering, Op.Call call, Code block) {
    Iterations.Pattern pattern = Iterations.patternOf(call, block);
    Lowering inner = lowering.inline(block);
    Op body = pattern == null ? null : inner.body();
    if (pattern != null && body != null && !hasTree(body)) {
      inlined.put(call, new Inlined(pattern, inner, body));
      inlinedScopes.add(block.scope());
      if (pattern.counts() && block.plainCount() == 1) {
        kinds.put(new Op.Variable(block.scope(), 0), Op.Kind.LONG);
      }
      visit(inner, body);
    }
  }

  /** The number of operations. */
  int size() {
    return size;
  }

  boolean isFrameless() {
    Code code = root.code();
    return !usesTree
        && code.plainCount() >= 0
        && !code.scope().isJumpedTo()
        && !code.scope().isTopLevel();
  }

  @Nullable Inlined inlined(Op.Call call) {
    return inlined.get(call);
  }

  /** Whether the scope needs its frame from the start, because a proc will close over it. */
  boolean makesProcs(Scope scope) {
    return scope.blocks().stream()
        .anyMatch(block -> !inlinedScopes.contains(block) || makesProcs(block));
  }

  Home homeOf(Op.Variable variable) {
    Scope scope = variable.scope();
    boolean isRoot = scope == root.code().scope();
    if (isRoot ? (usesTree || scope.isTopLevel()) : !inlinedScopes.contains(scope)) {
      return Home.FRAME;
    }
    return isUsedByProc(scope, variable)
        ? Home.FRAME
        : scope.blocks().stream().anyMatch(block -> block.uses(variable)) ? Home.EITHER : Home.JVM;
  }

  private boolean isUsedByProc(Scope scope, Op.Variable variable) {
    return scope.blocks().stream()
        .anyMatch(
            block ->
                inlinedScopes.contains(block)
                    ? isUsedByProc(block, variable)
                    : block.uses(variable));
  }

  Op.Kind kindOf(Op.Variable variable) {
    return kinds.getOrDefault(variable, Op.Kind.OBJECT);
  }

  /** The kind of number that an operation will probably give. */
  Op.Kind kindOf(Op op) {
    if (op instanceof Op.Constant constant) {
      return constant.value() instanceof Long
          ? Op.Kind.LONG
          : constant.value() instanceof Double ? Op.Kind.DOUBLE : Op.Kind.OBJECT;
    } else if (op instanceof Op.Numeric numeric && !Numbers.isComparison(numeric)) {
      return Numbers.workingKind(numeric);
    }
    return op instanceof Op.Load load ? kindOf(load.variable()) : Op.Kind.OBJECT;
  }
}
