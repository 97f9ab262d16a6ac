package dev.inlay.internal.jit;

import dev.inlay.internal.host.collection.FacadeMethod;
import dev.inlay.internal.interpreter.Binder;
import dev.inlay.internal.interpreter.BlockProc;
import dev.inlay.internal.interpreter.Code;
import dev.inlay.internal.interpreter.Linkable;
import dev.inlay.internal.interpreter.Lowering;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.interpreter.ScriptMethod;
import dev.inlay.internal.interpreter.VariableAccess;
import dev.inlay.internal.runtime.AttributeMethod;
import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyMethod;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shortest way from a call, whose operands are held, to the method that it has met. Null
 * stands for "none better than the general one".
 */
record Targets(Linker linker, Op.Call call, Receivers receivers) {
  /** A method with more operations is called, unless that would cost its block a proc. */
  private static final int SMALL_METHOD = 240;

  private static final int MAX_RECURSION = 3;
  private static final int MAX_PARAMETERS = 16;

  /** A way that inlines the call's literal block. */
  Ops.@Nullable Case withLiteral(Part.Literal literal) {
    if (!(receivers.first().method() instanceof ScriptMethod method)) {
      Iterations iterations =
          new Iterations(
              call, receivers.first(), values -> linker.inline(literal, call.position(), values));
      return iterations.link();
    }
    Lowering lowering = method.lowering();
    Binder binder = lowering.code().binder();
    Op body = lowering.body();
    List<Op> parameters = binder.arrange(call.position(), call.given(), Ops.ABSENT);
    // The method's own blocks may become procs that yield, and a break could not come back through
    // those.
    boolean onlyYields =
        !binder.takesBlock()
            && yieldsPlainly(body)
            && (!literal.code().scope().breaks() || lowering.code().scope().blocks().isEmpty());
    return parameters != null
            && onlyYields
            && lowering.isFrameless(body)
            && linker.part().occurrencesOf(lowering.code()) == 0
            && linker.plan().admitsMethod(body)
        ? always(
            new Linked.Inlined(
                partFor(lowering, body, literal, receivers.onlyType()),
                call.receiver(),
                Ops.ABSENT,
                parameters))
        : null;
  }

  private boolean yieldsPlainly(Op op) {
    if (op instanceof Op.GivenBlock
        || (op instanceof Op.Yield yielding && !yielding.given().isPlain())) {
      return false;
    }
    Code block = op instanceof Op.Call inner ? inner.literal() : null;
    return op.parts().stream().allMatch(this::yieldsPlainly)
        && (block == null
            || yieldsPlainly(
                ((ScriptMethod) receivers.first().method()).lowering().inline(block).body()));
  }

  /** A way that passes this proc, or null, as the block. */
  Ops.@Nullable Case with(Op block, boolean asText) {
    RubyMethod method = receivers.first().method();
    if (method instanceof Linkable linkable && block == Ops.ABSENT && call.given().isPlain()) {
      Ops.Case way = linkable.link(call, receivers.first(), asText);
      if (way != null) {
        return way;
      }
    }
    if (method instanceof AttributeMethod attribute) {
      return toAttribute(attribute);
    }
    if (isBuiltin(CoreClass.PROC, "call")
        && receivers.first().layout() == BlockProc.class
        && block == Ops.ABSENT
        && call.given().isDirect()) {
      return always(
          Ops.series(
              new Op.Step(call.position()),
              Linker.callBlock(call.position(), call.receiver(), call.given().values())));
    }
    Ops.Case instantiation = instantiation(block);
    return instantiation != null
        ? instantiation
        : always(toMethod(method, receivers.onlyType(), call.receiver(), block));
  }

  private boolean isBuiltin(CoreClass owner, String name) {
    return receivers.first().method() instanceof BuiltinMethod method
        && method.home().core() == owner
        && method.originalName().equals(name);
  }

  private static Ops.@Nullable Case always(@Nullable Op way) {
    return way == null ? null : new Ops.Case(Ops.TRUE, way);
  }

  private Ops.@Nullable Case toAttribute(AttributeMethod attribute) {
    List<Op> values = call.given().values();
    if (!call.given().isPlain() || values.size() != attribute.arity()) {
      return null;
    }
    List<Ops.Case> quick =
        values.isEmpty()
            ? VariableAccess.reads(attribute.variable(), call.receiver())
            : VariableAccess.writes(
                call.position(), attribute.variable(), call.receiver(), values.get(0));
    return quick.size() == 1
        ? quick.get(0)
        : always(Ops.firstOf(quick, toAny(attribute, call.receiver(), Ops.ABSENT)));
  }

  /**
   * {@code new} on a class of plain objects: allocates, and goes straight on to {@code initialize}.
   */
  private Ops.@Nullable Case instantiation(Op block) {
    if (!(isBuiltin(CoreClass.CLASS, "new")
        && receivers.first().type().attached() instanceof RubyClass type
        && type.hasPlainInstances())) {
      return null;
    }
    RubyMethod initialize = type.methods().find("initialize");
    Op.Temporary instance = new Op.Temporary();
    Op initializing = initialize == null ? null : toMethod(initialize, type, instance, block);
    if (initialize == null || initializing == null) {
      return null;
    }
    Op unchanged =
        new Op.Holds(
            "initialize", evaluation -> initialize.standsLike(type.methods().find("initialize")));
    Op allocation =
        Ops.invoke(call.position(), RubyClass.class, "allocatePlain", new Op.Constant(type));
    return new Ops.Case(
        unchanged,
        Ops.series(
            new Op.Step(call.position()),
            new Op.Let(instance, allocation, Ops.series(initializing, instance))));
  }

  private @Nullable Op toMethod(
      RubyMethod method, @Nullable RubyClass selfType, Op self, Op block) {
    if (method.needsCaller()) {
      return null;
    }
    if (method instanceof FacadeMethod adapting
        && adapting.isPlain()
        && adapting.underlying() instanceof BuiltinMethod builtin) {
      Op.Temporary facade = new Op.Temporary();
      Op body = toBuiltin(builtin, facade, block);
      return body == null ? null : around(call, adapting, facade, body);
    }
    Op direct =
        method instanceof ScriptMethod script
            ? toScript(script, selfType, self, block)
            : method instanceof BuiltinMethod builtin ? toBuiltin(builtin, self, block) : null;
    // A frame before a built-in that runs a block spares that block's backtraces a walk of the
    // JVM's stack.
    return direct != null || (method instanceof BuiltinMethod && block != Ops.ABSENT)
        ? direct
        : toAny(method, self, block);
  }

  /** Runs the body with the facade of the call's receiver, as the method itself would. */
  static Op around(Op.Call call, FacadeMethod method, Op.Temporary facade, Op body) {
    Op known = new Op.Constant(method);
    return new Op.Let(
        facade,
        Ops.invoke(call.position(), FacadeMethod.class, "open", known, call.receiver()),
        Ops.let(
            body,
            result ->
                Ops.invoke(call.position(), FacadeMethod.class, "close", known, facade, result)));
  }

  private @Nullable Op toScript(
      ScriptMethod method, @Nullable RubyClass selfType, Op self, Op block) {
    Lowering lowering = method.lowering();
    List<Op> parameters = lowering.code().binder().arrange(call.position(), call.given(), block);
    Op body = lowering.body();
    if (parameters == null || parameters.size() > MAX_PARAMETERS || !lowering.isFrameless(body)) {
      return null;
    }
    // A method with a loop does enough to pay for its call, and the JVM compiles its loop better
    // alone.
    boolean light =
        Plan.sizeOf(body) <= SMALL_METHOD
            && !Ops.contains(body, Op.Loop.class)
            && lowering.code().scope().blocks().isEmpty();
    return light
            && linker.part().occurrencesOf(lowering.code()) < MAX_RECURSION
            && linker.plan().admitsMethod(body)
        ? new Linked.Inlined(partFor(lowering, body, null, selfType), self, block, parameters)
        : new Linked.Enter(
            call.position(), method, Kinds.conventionOf(lowering, body), self, block, parameters);
  }

  private Part partFor(
      Lowering lowering, Op body, Part.@Nullable Literal literal, @Nullable RubyClass selfType) {
    return new Part(lowering, body, linker.part(), call.position(), literal, selfType);
  }

  private @Nullable Op toBuiltin(BuiltinMethod method, Op self, Op block) {
    List<Op> values = call.given().values();
    Method adapter =
        block == Ops.ABSENT && call.given().isPlain() ? method.adapterFor(values.size()) : null;
    if (adapter == null) {
      return null;
    }
    List<Op> operands = new ArrayList<>(List.of(new Op.Constant(method), self));
    operands.addAll(
        List.of(adapter.getParameterTypes()).contains(Keywords.class)
            ? List.of(new Op.Gather(values), new Op.Constant(Keywords.NONE))
            : values);
    operands.addAll(Collections.nCopies(adapter.getParameterCount() - operands.size(), Ops.ABSENT));
    return Ops.series(
        new Op.Step(call.position()), new Op.Invoke(call.position(), adapter, operands));
  }

  private Op toAny(RubyMethod method, Op self, Op block) {
    int position = call.position();
    Op known = new Op.Constant(method);
    List<Op> values = call.given().values();
    IntFunction<Op> argument = index -> index < values.size() ? values.get(index) : Ops.ABSENT;
    return call.given().isDirect()
        ? Ops.invoke(
            position,
            RubyMethod.class,
            "call",
            known,
            self,
            argument.apply(0),
            argument.apply(1),
            argument.apply(2),
            block)
        : Ops.invoke(
            position,
            RubyMethod.class,
            "apply",
            known,
            self,
            call.given().asArray(position),
            block);
  }
}
