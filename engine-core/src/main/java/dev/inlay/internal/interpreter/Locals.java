package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.syntax.Variable;

/** Reads and writes local variables, by slot. */
final class Locals {
  /** Marks a name as the method's own variable, whatever a block within calls so. */
  static final String OF_METHOD = "^";

  private Locals() {}

  static Node read(Translator translator, Variable.Local local) {
    String name = local.name();
    Address address = Address.of(translator.scope, name);
    return HostLocal.mayBeBound(address.scope, name)
        ? HostLocal.read(
            translator,
            local.position(),
            name,
            address.depth,
            address.slot,
            address.scope.kind == Scope.Kind.HOST)
        : read(address.depth, address.slot);
  }

  static Node read(int depth, int slot) {
    return depth == 0 ? new Read(slot) : new OuterRead(depth, slot);
  }

  static Node write(Translator translator, Variable.Local local, Node value) {
    String name = local.name();
    Address address = Address.of(translator.scope, name);
    if (address.depth > 0) {
      address.scope.noteAssignmentByBlock(address.slot);
    }
    if (address.scope.kind != Scope.Kind.HOST && HostLocal.mayBeBound(address.scope, name)) {
      return HostLocal.write(
          translator, local.position(), name, address.depth, address.slot, value);
    }
    return write(address.depth, address.slot, value);
  }

  static Node write(int depth, int slot, Node value) {
    return new Write(depth, slot, value);
  }

  /** Where a variable lives, as seen from some scope. */
  private record Address(Scope scope, int depth, int slot) {
    static Address of(Scope from, String name) {
      Address address = find(from, name);
      from.noteUse(address.scope, address.slot);
      return address;
    }

    private static Address find(Scope from, String name) {
      if (name.startsWith(OF_METHOD)) {
        return new Address(from.root(), from.depth(), from.root().slotOf(name.substring(1)));
      }
      int depth = 0;
      for (Scope level = from; level != null; level = level.parent) {
        if (level.slotOf(name) >= 0) {
          return new Address(level, depth, level.slotOf(name));
        }
        depth++;
      }
      throw new IllegalStateException("no scope declares " + name);
    }
  }

  private static final class Read extends Node {
    private final int slot;

    Read(int slot) {
      this.slot = slot;
    }

    @Override
    Object run(Frame frame) {
      return Nil.ifNull(frame.locals[slot]);
    }

    @Override
    Op lower(Lowering lowering) {
      return new Op.Load(lowering.variable(0, slot));
    }
  }

  private static final class OuterRead extends Node {
    private final int depth;
    private final int slot;

    OuterRead(int depth, int slot) {
      this.depth = depth;
      this.slot = slot;
    }

    @Override
    Object run(Frame frame) {
      return Nil.ifNull(frame.outer(depth).locals[slot]);
    }

    @Override
    Op lower(Lowering lowering) {
      return new Op.Load(lowering.variable(depth, slot));
    }
  }

  private static final class Write extends Node {
    private final int depth;
    private final int slot;
    private final Node value;

    Write(int depth, int slot, Node value) {
      this.depth = depth;
      this.slot = slot;
      this.value = value;
    }

    @Override
    Object run(Frame frame) {
      Object result = value.run(frame);
      frame.outer(depth).locals[slot] = result;
      return result;
    }

    @Override
    Op lower(Lowering lowering) {
      return new Op.Store(lowering.variable(depth, slot), value.lower(lowering));
    }
  }
}
