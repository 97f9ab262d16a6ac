package dev.inlay.internal.interpreter;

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
  private static final Object UNBOUND = new Object();

  private final String name;
  private final int depth;

  /** -1 in evaluated text, where the top frame has no room left. */
  private final int fetchedSlot;

  private final int assignedSlot;

  /** What the name means if it is not bound: a method call, or an ordinary local. */
  private final Node otherwise;

  /** What to assign; null for a read. */
  private final @Nullable Node value;

  private HostLocal(Translator translator, String name, Node otherwise, @Nullable Node value) {
    Scope root = translator.scope.root();
    boolean complete = translator.scope.isEvaluated();
    this.name = name;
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
  static Node orCall(Translator translator, String name, Node call) {
    return new HostLocal(translator, name, call, null);
  }

  static Node read(Translator translator, String name, int depth, int slot, boolean topLevel) {
    HostLocal host = new HostLocal(translator, name, Locals.read(depth, slot), null);
    if (!topLevel) {
      return host;
    }
    return new Node() {
      @Override
      Object run(Frame frame) {
        Object assigned = frame.outer(depth).locals[slot];
        return assigned != null ? assigned : host.run(frame);
      }

      @Override
      public boolean maySignal() {
        return false;
      }
    };
  }

  /** An assignment in a block, to the binding if there is one and else to the block's own local. */
  static Node write(Translator translator, String name, int depth, int slot, Node value) {
    return new HostLocal(translator, name, Locals.write(depth, slot, value), value);
  }

  /** A node whose {@code test} says whether the name is bound, and fetches it. */
  static Node probe(Translator translator, String name) {
    HostLocal host = new HostLocal(translator, name, Fixed.of(Nil.NIL), null);
    return new Node() {
      @Override
      Object run(Frame frame) {
        return host.fetch(frame.outer(host.depth)) != UNBOUND;
      }
    };
  }

  private Object fetch(Frame top) {
    Object fetched = fetchedSlot < 0 ? null : top.locals[fetchedSlot];
    if (fetched == null) {
      fetched = top.evaluation.environment().get(top.evaluation, name);
      fetched = fetched == null ? UNBOUND : fetched;
      if (fetchedSlot >= 0) {
        top.locals[fetchedSlot] = fetched;
      }
    }
    return fetched;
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
  public boolean maySignal() {
    return false;
  }
}
