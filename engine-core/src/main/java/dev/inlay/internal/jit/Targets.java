package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.ScriptMethod;
import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Guard;
import dev.inlay.internal.runtime.MissingMethod;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Values;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the shortest way from a {@link LinkedSite} to a method. */
record Targets(Evaluation evaluation, int argumentCount, boolean hasBlock, MethodHandle miss) {
  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();
  private static final MethodHandle CALL = Support.handle(LOOKUP, "call");
  private static final MethodHandle ALLOCATE = Support.handle(LOOKUP, "allocate");

  /** The owners whose built-ins may look at their caller: its self, its scope or its source. */
  private static final Set<CoreClass> REFLECTIVE =
      Set.of(
          CoreClass.BASIC_OBJECT,
          CoreClass.KERNEL,
          CoreClass.MODULE,
          CoreClass.CLASS,
          CoreClass.MAIN,
          CoreClass.METHOD,
          CoreClass.UNBOUND_METHOD,
          CoreClass.BINDING,
          CoreClass.JAVA_OBJECT);

  /** Of their built-ins, the common ones that do not. */
  private static final Set<String> UNREFLECTIVE =
      Set.of(
          "==",
          "!=",
          "!",
          "equal?",
          "===",
          "nil?",
          "is_a?",
          "kind_of?",
          "instance_of?",
          "class",
          "frozen?",
          "freeze",
          "hash",
          "itself",
          "initialize",
          "new",
          "rand");

  /** Fills the last three parameters, past so many, with null. */
  static MethodHandle withArguments(MethodHandle withThree, int count) {
    return MethodHandles.insertArguments(
        withThree, withThree.type().parameterCount() - 3 + count, new Object[3 - count]);
  }

  /** A handle of the site's type; null if the method needs its caller to have a frame. */
  @Nullable MethodHandle of(Resolution found, Object receiver) {
    RubyMethod method = found.method();
    boolean isNew =
        method instanceof BuiltinMethod
            && method.home().core() == CoreClass.CLASS
            && method.originalName().equals("new");
    MethodHandle direct =
        isNew
                && receiver instanceof RubyClass type
                && type.dispatchClass() == found.key()
                && type.hasPlainInstances()
            ? instantiating(type)
            : null;
    return direct != null ? direct : forSite(direct(method, Values.isJava(receiver)));
  }

  private @Nullable MethodHandle forSite(@Nullable MethodHandle direct) {
    return direct == null
        ? null
        : Convention.of(miss.type(), LinkedSite.LEADING)
            .adapt(MethodHandles.dropArguments(direct, 1, Object.class), LinkedSite.LEADING);
  }

  /** A handle of type (Evaluation, receiver, block, arguments...). */
  private @Nullable MethodHandle direct(RubyMethod method, boolean onJavaObject) {
    MethodHandle entry =
        method instanceof ScriptMethod script ? script.entry(evaluation, argumentCount) : null;
    MethodHandle getter =
        (argumentCount == 0 && method.isJava() == onJavaObject) ? method.asGetter() : null;
    if (entry != null || getter != null) {
      return entry != null ? entry : MethodHandles.dropArguments(getter, 2, Proc.class);
    }
    // A frame before code that runs long, or that rescues, spares backtraces a walk of the JVM's
    // stack.
    boolean mayRaiseOften = method instanceof ScriptMethod script ? script.rescues() : hasBlock;
    return mayRaiseOften || needsCaller(method)
        ? null
        : withArguments(CALL.bindTo(method), argumentCount);
  }

  private static boolean needsCaller(RubyMethod method) {
    if (method instanceof BuiltinMethod) {
      CoreClass owner = method.home().core();
      boolean onModule =
          method.home().attached() instanceof RubyModule module
              && module.core() != null
              && REFLECTIVE.contains(module.core());
      return onModule
          || (owner != null
              && REFLECTIVE.contains(owner)
              && !UNREFLECTIVE.contains(method.originalName()));
    }
    return method instanceof MissingMethod || (method.isJava() && !method.isWhollyPublic());
  }

  /**
   * {@code new} on a class of plain objects: allocates, and goes straight on to {@code initialize}.
   */
  private @Nullable MethodHandle instantiating(RubyClass type) {
    Guard guard = evaluation.realm().guards().of("initialize");
    RubyMethod initialize = type.methods().find("initialize");
    MethodHandle initializer = initialize == null ? null : direct(initialize, false);
    if (initializer == null) {
      return null;
    }
    List<Class<?>> parameters = initializer.type().parameterList();
    MethodHandle instance =
        MethodHandles.dropArguments(
            MethodHandles.dropArguments(MethodHandles.identity(Object.class), 0, Evaluation.class),
            2,
            parameters.subList(2, parameters.size()));
    MethodHandle initialized =
        MethodHandles.foldArguments(instance, MethodHandles.dropReturn(initializer));
    // The new object takes the receiver's place, and the class and the caller are no longer needed.
    MethodHandle made = MethodHandles.collectArguments(initialized, 1, ALLOCATE.bindTo(type));
    int[] order =
        IntStream.range(0, made.type().parameterCount())
            .map(index -> index < 2 ? 0 : index + 1)
            .toArray();
    MethodHandle arranged =
        MethodHandles.permuteArguments(
            made,
            made.type().changeParameterType(1, Object.class).insertParameterTypes(1, Object.class),
            order);
    return guard
        .switchPoint()
        .guardWithTest(
            Convention.of(miss.type(), LinkedSite.LEADING).adapt(arranged, LinkedSite.LEADING),
            miss);
  }

  @SuppressWarnings("UnusedMethod") // It has a handle.
  private static Object allocate(RubyClass type, Evaluation evaluation) {
    evaluation.budget().quickStep();
    return type.allocatePlain(evaluation);
  }

  @SuppressWarnings("UnusedMethod") // It has a handle.
  private static Object call(
      RubyMethod method,
      Evaluation evaluation,
      Object receiver,
      @Nullable Proc block,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c) {
    return method.call(evaluation, receiver, a, b, c, block);
  }
}
