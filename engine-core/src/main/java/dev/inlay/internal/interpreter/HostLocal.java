package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Environment;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Nil;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A name at the top level of a host's script, or in its blocks, that may turn out to be a binding.
 *
 * <p>A script compiles before its bindings exist, so each use decides at run time. The top frame
 * keeps two slots for the name: what the script assigned, which is written back, and what the host
 * answered, which is asked once. A block asks when it is made, since it may outlive the bindings.
 */
final class HostLocal extends Node {
  private static final Object UNBOUND = Environment.UNBOUND;

  private final String name;
  private final int position;
  private final int depth;

  /** -1 in evaluated text, where the top frame has no room left. */
  private final int fetchedSlot;

  private final int assignedSlot;

  /** What the name means if it is not bound: a method call, or an ordinary local. */
  private final Node otherwise;

  /** What to assign; null for a read. */
  private final @Nullable Node value;

  private final Arrival arrival = new Arrival();

  /** Whether it has been the first use of its name in a run. Most uses never are. */
  private boolean hasAsked;

  private HostLocal(
      Translator translator, int position, String name, Node otherwise, @Nullable Node value) {
    Scope root = translator.scope.root();
    boolean complete = translator.scope.isEvaluated();
    this.name = name;
    this.position = position;
    this.depth = translator.scope.depth();
    this.fetchedSlot = complete ? root.slotOf("%host " + name) : root.declare("%host " + name);
    this.assignedSlot =
        root.slotOf(name) >= 0
            ? root.slotOf(name)
            : complete ? root.slotOf(assignedName(name)) : root.declare(assignedName(name));
    this.otherwise = otherwise;
    this.value = value;
    if (translator.capturedBindings != null) {
      translator.capturedBindings.add(name);
    }
  }

  private static String assignedName(String name) {
    return "%assigned " + name;
  }

  /** The top frame's slot for what the script assigned to a bound name, by that name. */
  static Map<String, Integer> assignedSlots(Scope root) {
    Map<String, Integer> slots = new LinkedHashMap<>();
    String prefix = assignedName("");
    for (String name : root.names()) {
      if (name.startsWith(prefix) || !name.startsWith("%")) {
        slots.put(
            name.startsWith(prefix) ? name.substring(prefix.length()) : name, root.slotOf(name));
      }
    }
    return slots;
  }

  /** Whether a local that this scope declares stands for a binding, if there is one of its name. */
  static boolean mayBeBound(Scope scope, String name) {
    return scope.root().kind == Scope.Kind.HOST
        && Names.isLocal(name)
        && (scope.kind == Scope.Kind.HOST || (!scope.isEvaluated() && !scope.shadows(name)));
  }

  /** A name that the parser took for a call. */
  static Node orCall(Translator translator, int position, String name, Node call) {
    return new HostLocal(translator, position, name, call, null);
  }

  static Node read(
      Translator translator, int position, String name, int depth, int slot, boolean topLevel) {
    if (!topLevel) {
      return new HostLocal(translator, position, name, Locals.read(depth, slot), null);
    }
    HostLocal host = new HostLocal(translator, position, name, Fixed.of(Nil.NIL), null);
    return new Node() {
      @Override
      Object run(Frame frame) {
        Object assigned = frame.outer(depth).locals[slot];
        return assigned != null ? assigned : host.run(frame);
      }

      @Override
      Op lower(Lowering lowering) {
        return ifSet(lowering.variable(depth, slot), host.lower(lowering));
      }
    };
  }

  /** An assignment in a block, to the binding if there is one and else to the block's own local. */
  static Node write(
      Translator translator, int position, String name, int depth, int slot, Node value) {
    return new HostLocal(translator, position, name, Locals.write(depth, slot, value), value);
  }

  /** A node whose {@code test} says whether the name is bound, and fetches it. */
  static Node probe(Translator translator, int position, String name) {
    HostLocal host = new HostLocal(translator, position, name, Fixed.of(Nil.NIL), null);
    return new Node() {
      @Override
      Object run(Frame frame) {
        return host.fetch(frame.outer(host.depth)) != UNBOUND;
      }

      @Override
      Op lower(Lowering lowering) {
        return lowering.code().scope.isEvaluated()
            ? super.lower(lowering)
            : Ops.not(Ops.same(host.lowerFetch(lowering), UNBOUND));
      }
    };
  }

  private Object fetch(Frame top) {
    Object fetched = fetchedSlot < 0 ? null : top.locals[fetchedSlot];
    if (fetched == null) {
      top.position = depth == 0 ? position : top.position;
      fetched = admit(top.evaluation, top.evaluation.environment().lookUp(name));
      if (fetchedSlot >= 0) {
        top.locals[fetchedSlot] = fetched;
      }
    }
    return fetched;
  }

  private Object admit(Evaluation evaluation, Object answer) {
    if (!hasAsked) {
      hasAsked = true;
    }
    Object admitted = evaluation.environment().admit(evaluation, answer);
    arrival.note(admitted == answer ? answer : null);
    return admitted == null ? UNBOUND : admitted;
  }

  @Override
  Object run(Frame frame) {
    Frame top = frame.outer(depth);
    Object fetched = fetch(top);
    if (fetched == UNBOUND) {
      return otherwise.run(frame);
    } else if (value != null) {
      Object result = value.run(frame);
      top.locals[assignedSlot] = result;
      return result;
    }
    Object assigned = assignedSlot < 0 ? null : top.locals[assignedSlot];
    return assigned != null ? assigned : fetched;
  }

  @Override
  Op lower(Lowering lowering) {
    if (lowering.code().scope.isEvaluated()) {
      return super.lower(lowering);
    }
    Op.Variable assigned = lowering.variable(depth, assignedSlot);
    Op unbound = otherwise.lower(lowering);
    if (value != null && unbound instanceof Op.Store local) {
      return Ops.let(
          lowerFetch(lowering),
          fetched ->
              Ops.let(
                  local.value(),
                  result ->
                      new Op.If(
                          Ops.same(fetched, UNBOUND),
                          new Op.Store(local.variable(), result),
                          new Op.Store(assigned, result))));
    }
    return Ops.let(
        lowerFetch(lowering),
        fetched -> new Op.If(Ops.same(fetched, UNBOUND), unbound, ifSet(assigned, fetched)));
  }

  private Op lowerFetch(Lowering lowering) {
    Op.Variable fetched = lowering.variable(depth, fetchedSlot);
    if (depth > 0) {
      return new Op.Load(fetched);
    } else if (!hasAsked) {
      return ifSet(
          fetched,
          new Op.Miss(
              new Op.Store(
                  fetched,
                  new Op.Apply(
                      position,
                      (evaluation, a, b, c) ->
                          admit(evaluation, evaluation.environment().lookUp(name))))));
    }
    Op answer =
        Ops.read(
            Environment.class,
            "lookUp",
            Ops.read(Evaluation.class, "environment"),
            new Op.Constant(name));
    Op admitted =
        Ops.let(
            answer,
            held ->
                arrival.lower(
                    lowering.realm(),
                    held,
                    new Op.If(
                        Ops.same(held, UNBOUND),
                        held,
                        new Op.Apply(
                            position,
                            (evaluation, given, b, c) -> admit(evaluation, given),
                            held))));
    return ifSet(fetched, new Op.Store(fetched, admitted));
  }

  private static Op ifSet(Op.Variable variable, Op otherwise) {
    return new Op.If(new Op.IsSet(variable), new Op.Load(variable), otherwise);
  }

  @Override
  public boolean maySignal() {
    return false;
  }
}
