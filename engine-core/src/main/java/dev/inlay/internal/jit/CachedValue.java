package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Compiled;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Guard;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import org.jspecify.annotations.Nullable;

/**
 * A value that the JVM may treat as a constant until a name's {@link Guard} breaks, such as a Ruby
 * constant. Its type is (Evaluation, origin), and it remembers one origin.
 */
final class CachedValue extends MutableCallSite {
  private static final MethodHandle FIND = Support.handle(MethodHandles.lookup(), "find");
  private static final MethodHandle IS_ORIGIN = Support.handle(MethodHandles.lookup(), "isOrigin");

  /**
   * Each broken link costs the JVM a recompilation, so a value that keeps changing is found each
   * time.
   */
  private static final int MAX_LINKS = 40;

  private final String name;
  private final Op.Primitive finder;
  private final MethodHandle miss = FIND.bindTo(this);
  private int links;

  CachedValue(String name, Op.Primitive finder) {
    super(MethodType.methodType(Object.class, Evaluation.class, Object.class));
    this.name = name;
    this.finder = finder;
    setTarget(miss);
  }

  @SuppressWarnings("UnusedMethod") // It has a handle.
  private @Nullable Object find(Evaluation evaluation, Object origin) {
    Guard guard =
        links < MAX_LINKS && evaluation.depth() < Compiled.MAX_DEPTH
            ? evaluation.realm().guards().of(name)
            : null;
    Object value = finder.apply(evaluation, origin, origin, origin);
    if (guard != null && value != null) {
      links++;
      MethodHandle constant =
          MethodHandles.dropArguments(
              MethodHandles.constant(Object.class, value), 0, type().parameterList());
      setTarget(
          guard
              .switchPoint()
              .guardWithTest(
                  origin == null
                      ? constant
                      : MethodHandles.guardWithTest(IS_ORIGIN.bindTo(origin), constant, miss),
                  miss));
    }
    return value;
  }

  @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // It has a handle.
  private static boolean isOrigin(Object known, Evaluation evaluation, Object origin) {
    return known == origin;
  }
}
