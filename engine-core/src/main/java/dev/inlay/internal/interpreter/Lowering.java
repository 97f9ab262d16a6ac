package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyMethod;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The setting in which nodes describe themselves as {@link Op}s: one code, as part of one method.
 */
public record Lowering(
    Realm realm,
    Code code,
    @Nullable RubyMethod method,
    LexicalScope lexicalScope,
    Role role,
    @Nullable Lowering outer) {
  /** What is being compiled. */
  public enum Role {
    /** A whole method, block or script, as the tree calls it. */
    WHOLE,
    /**
     * A method or script whose caller has arranged its parameters, and which supplies the defaults
     * itself.
     */
    CALLED,
    /** One loop of code that is already running on the tree. */
    LOOP,
    /** A block that becomes part of the code around it. */
    INLINED,
    /** What the host does around a script. It has no code of its own. */
    ENTRY
  }

  /** The setting of a block that is inlined here. */
  public Lowering inline(Code block) {
    return new Lowering(realm, block, method, lexicalScope, Role.INLINED, this);
  }

  public Op body() {
    Op body = code.body.lower(this);
    return role == Role.CALLED || role == Role.INLINED
        ? code.binder.initializing(this, body)
        : body;
  }

  /** Whether its code, with this body, can keep all its state in JVM variables. */
  public boolean isFrameless(Op body) {
    boolean bound = role != Role.WHOLE || (code.plainCount() >= 0 && !code.scope.isTopLevel());
    // A return from a block looks for its method's frame. An inlined block has been told where to
    // go instead.
    return bound
        && role != Role.LOOP
        && (role == Role.INLINED || !code.scope.isJumpedTo())
        && !code.scope.needsFrames()
        && !Ops.contains(body, Op.Tree.class);
  }

  /** Whether {@code return} ends code that is being compiled. */
  boolean reachesReturn() {
    return outer != null ? outer.reachesReturn() : role != Role.LOOP && code.scope.parent == null;
  }

  Op.Variable variable(int depth, int slot) {
    Scope holder = code.scope;
    for (int level = 0; level < depth; level++) {
      holder = Objects.requireNonNull(holder.parent);
    }
    return new Op.Variable(holder, slot);
  }

  List<Op> all(@Nullable Node... nodes) {
    return Arrays.stream(nodes).filter(Objects::nonNull).map(node -> node.lower(this)).toList();
  }

  Op orSelf(@Nullable Node receiver) {
    return receiver == null ? new Op.Self() : receiver.lower(this);
  }
}
