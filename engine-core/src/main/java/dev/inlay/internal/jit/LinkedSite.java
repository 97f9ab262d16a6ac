package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Compiled;
import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Guard;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyObject;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call that links straight to the methods it meets, each behind a test of the receiver's class
 * and the {@link Guard} of the name. Its type is (Evaluation, self, receiver, block, arguments...).
 */
final class LinkedSite extends MutableCallSite {
  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();
  private static final MethodHandle MISS = Support.handle(LOOKUP, "miss");
  private static final MethodHandle GENERAL = Support.handle(LOOKUP, "general");
  private static final MethodHandle IS_INSTANCE = Support.handle(LOOKUP, "isInstance");
  private static final MethodHandle IS_OF_JAVA_CLASS = Support.handle(LOOKUP, "isOfJavaClass");
  private static final MethodHandle HAS_KEY = Support.handle(LOOKUP, "hasKey");

  /** How many parameters come before the arguments. */
  static final int LEADING = 4;

  private static final int MAX_RECEIVERS = 6;

  /**
   * Each broken link costs the JVM a recompilation, so a site whose method keeps changing stops
   * linking.
   */
  private static final int MAX_LINKS = 40;

  private final GeneralSite general;
  private final Convention convention;
  private final int argumentCount;
  private final boolean hasBlock;
  private final MethodHandle miss;
  private MethodHandle chain;
  private @Nullable Guard guard;
  private int receivers;
  private int links;

  LinkedSite(GeneralSite general, Convention convention, boolean hasBlock) {
    super(convention.type(Evaluation.class, Object.class, Object.class, Proc.class));
    this.convention = convention;
    this.general = general;
    this.argumentCount = convention.arguments().size();
    this.hasBlock = hasBlock;
    this.miss = convention.adapt(Targets.withArguments(MISS.bindTo(this), argumentCount), LEADING);
    this.chain = miss;
    setTarget(miss);
  }

  @SuppressWarnings("UnusedMethod") // It has a handle.
  private Object miss(
      Evaluation evaluation,
      Object self,
      Object receiver,
      @Nullable Proc block,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c) {
    if (evaluation.depth() < Compiled.MAX_DEPTH) {
      Frame frame = general.standIn(evaluation, self);
      try {
        link(evaluation, receiver, general.site().resolutionFor(evaluation, receiver));
      } finally {
        evaluation.dismiss(frame);
      }
    }
    return general(general, evaluation, self, receiver, block, a, b, c);
  }

  private synchronized void link(
      Evaluation evaluation, Object receiver, @Nullable Resolution found) {
    MethodHandle unlinked =
        convention.adapt(Targets.withArguments(GENERAL.bindTo(general), argumentCount), LEADING);
    if (found != null && found.guard() != guard) {
      guard = found.guard();
      chain = miss;
      receivers = 0;
    }
    if (++links > MAX_LINKS || receivers >= MAX_RECEIVERS) {
      setTarget(unlinked);
    } else if (found != null) {
      receivers++;
      MethodHandle target =
          Objects.requireNonNullElse(
              new Targets(evaluation, argumentCount, hasBlock, miss).of(found, receiver), unlinked);
      if (found.callerKey() != null) {
        target = MethodHandles.guardWithTest(test(found.callerKey(), 1), target, chain);
      }
      chain = MethodHandles.guardWithTest(test(found.key(), 2), target, chain);
      setTarget(found.guard().switchPoint().guardWithTest(chain, miss));
    }
  }

  /** A test of the parameter at this index. */
  private MethodHandle test(Object key, int index) {
    MethodHandle test =
        key instanceof RubyClass
            ? IS_INSTANCE
            : key instanceof Class<?> ? IS_OF_JAVA_CLASS : HAS_KEY;
    return MethodHandles.dropArguments(
        test.bindTo(key), 0, type().parameterList().subList(0, index));
  }

  private static Object general(
      GeneralSite site,
      Evaluation evaluation,
      Object self,
      Object receiver,
      @Nullable Proc block,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c) {
    return site.call(evaluation, self, receiver, block, a, b, c);
  }

  @SuppressWarnings("UnusedMethod") // It has a handle.
  private static boolean isInstance(RubyClass type, Object value) {
    return value instanceof RubyObject object && object.dispatchesFrom(type);
  }

  @SuppressWarnings("UnusedMethod") // It has a handle.
  private static boolean isOfJavaClass(Class<?> type, Object value) {
    return value.getClass() == type;
  }

  @SuppressWarnings("UnusedMethod") // It has a handle.
  private static boolean hasKey(Object key, Object value) {
    return key.equals(value);
  }
}
