package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyMethod;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * Bytecode for one method, block or loop, valid for one method and lexical scope. It is either
 * frameless, and keeps all its state in JVM variables, or runs in a frame as the tree does.
 */
public abstract class Compiled {
  /** Compiling and linking need stack of their own, so code that is deeper than this waits. */
  public static final int MAX_DEPTH = 200;

  final @Nullable RubyMethod method;
  final LexicalScope scope;
  final boolean frameless;

  protected Compiled(Lowering lowering, boolean frameless) {
    this.method = lowering.method();
    this.scope = lowering.lexicalScope();
    this.frameless = frameless;
  }

  /** Runs frameless code. The link is a method's block, or a block's own proc. */
  final Object call(
      Evaluation evaluation,
      Object self,
      @Nullable Proc link,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c) {
    // Compiled code does not restore the depth when it is unwound, so whoever might catch does.
    int depth = evaluation.depth();
    try {
      return enter(evaluation, self, link, a, b, c);
    } finally {
      evaluation.setDepth(depth);
    }
  }

  protected Object enter(
      Evaluation evaluation,
      Object self,
      @Nullable Proc link,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c) {
    throw new IllegalStateException("this code needs a frame");
  }

  protected Object run(Frame frame) {
    throw new IllegalStateException("this code takes no frame");
  }

  /** For frameless code, a handle of type (Evaluation, self, link, arguments...). */
  public abstract @Nullable MethodHandle entry();
}
