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
    /** A whole method, block or script. */
    WHOLE,
    /** One loop of code that is already running on the tree. */
    LOOP,
    /** A block that becomes part of the code around it. */
    INLINED
  }

  /** The setting of a block that is inlined here. */
  public Lowering inline(Code block) {
    return new Lowering(realm, block, method, lexicalScope, Role.INLINED, this);
  }

  public Op body() {
    return code.body.lower(this);
  }

  /** Whether {@code return} ends the code that is being compiled. */
  boolean reachesReturn() {
    return outer != null ? outer.reachesReturn() : role == Role.WHOLE && code.scope.parent == null;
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
