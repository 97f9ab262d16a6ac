package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Environment;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyMethod;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * Bytecode for one method, block, loop or entry, valid for one method and lexical scope. It is
 * either frameless, and keeps all its state in JVM variables, or runs in a frame as the tree does.
 *
 * <p>It sets the evaluation's depth before whatever might read that, and never restores it. So the
 * tree does, when it has called such code.
 */
public abstract class Compiled {

  /** Compiling needs stack of its own, so code that is deeper than this waits. */
  static final int MAX_DEPTH = 200;

  private final @Nullable RubyMethod method;
  private final LexicalScope scope;
  final boolean frameless;
  public final Speculation speculation;

  protected Compiled(Lowering lowering, boolean frameless, Speculation speculation) {
    this.method = lowering.method();
    this.scope = lowering.lexicalScope();
    this.frameless = frameless;
    this.speculation = speculation;
  }

  final boolean serves(@Nullable RubyMethod running, LexicalScope lexical) {
    return scope == lexical
        && !speculation.isRetired()
        && (method == running || (method != null && running != null && method.runsLike(running)));
  }

  /** Runs frameless code. The link is a method's block, or a block's own proc. */
  final Object call(
      Evaluation evaluation,
      Object self,
      @Nullable Proc link,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c) {
    int depth = evaluation.depth();
    try {
      return enter(evaluation, self, link, a, b, c);
    } finally {
      evaluation.setDepth(depth);
    }
  }

  /** Runs code that takes a frame. */
  final Object runIn(Frame frame) {
    try {
      return run(frame);
    } finally {
      frame.evaluation.setDepth(frame.depth());
    }
  }

  protected Object enter(
      Evaluation evaluation,
      Object self,
      @Nullable Proc link,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c) {
    throw new IllegalStateException("this code cannot be called so");
  }

  protected Object run(Frame frame) {
    throw new IllegalStateException("this code takes no frame");
  }

  /** Runs an {@link Entry} as a new evaluation. */
  public @Nullable Object start(
      Environment environment, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    throw new IllegalStateException("this code is no entry");
  }

  /**
   * The code itself. For a frameless method its type is (Evaluation, self, block, parameters...).
   */
  public abstract MethodHandle handle();
}
