package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Unit;
import dev.inlay.internal.syntax.Assignment;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Parameters;
import dev.inlay.internal.syntax.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The local variables of one method, block or body, each with its slot. It grows only while
 * translated.
 */
public final class Scope {
  /** What kind of code a scope belongs to. */
  enum Kind {
    /** The top level of a script that the host runs, which sees its bindings. */
    HOST,
    /** The top level of a required file. */
    FILE,
    BODY,
    METHOD,
    BLOCK,
    EVAL
  }

  final Kind kind;
  final Unit unit;
  final boolean frozenStrings;

  /** The scope whose variables this one also sees. */
  final @Nullable Scope parent;

  final Parameters parameters;
  private final Map<String, Integer> slots = new LinkedHashMap<>();
  private int size;

  private final List<Scope> blocks = new ArrayList<>(0);

  /** The slots of outer scopes that this one or its blocks use. */
  private final Map<Scope, Set<Integer>> used = new HashMap<>(0);

  private final BitSet assignedByBlocks = new BitSet(0);
  private boolean needsFrames;
  private boolean jumpedTo;
  private boolean breaks;

  /** Whether an exception has reached one of its {@code rescue} clauses. */
  boolean hasRescued;

  Scope(
      Kind kind,
      Unit unit,
      boolean frozenStrings,
      @Nullable Scope parent,
      Parameters parameters,
      List<String> locals) {
    this.kind = kind;
    this.unit = unit;
    this.frozenStrings = frozenStrings;
    this.parent = parent;
    this.parameters = parameters;
    // Parameter number n has slot n, whether or not it has a name of its own.
    for (Parameters.Parameter parameter : parameters.list()) {
      slots.put(
          parameter.name().isEmpty() || slots.containsKey(parameter.name())
              ? "%" + size
              : parameter.name(),
          size);
      size++;
    }
    for (String local : locals) {
      declare(local);
    }
    if (kind == Kind.BLOCK && parent != null) {
      parent.blocks.add(this);
    }
  }

  public int size() {
    return size;
  }

  int declare(String name) {
    Integer slot = slots.putIfAbsent(name, size);
    return slot != null ? slot : size++;
  }

  /** Declares a variable that no script can name. */
  String temporary() {
    String name = "%" + size + "." + depth();
    declare(name);
    return name;
  }

  /** The variable's slot in this very scope, or -1. */
  int slotOf(String name) {
    Integer slot = slots.get(name);
    return slot == null ? -1 : slot;
  }

  Set<String> names() {
    return slots.keySet();
  }

  /** Whether the name is a parameter or stands after the semicolon, and so hides any binding. */
  boolean shadows(String name) {
    return slotOf(name) < parameters.list().size()
        || parameters.blockLocals().contains(name)
        || destructures(name);
  }

  private boolean destructures(String name) {
    for (Parameters.Parameter parameter : parameters.list()) {
      if (parameter.name().isEmpty() && mentions(parameter.value(), name)) {
        return true;
      }
    }
    return false;
  }

  private static boolean mentions(@Nullable Expr target, String name) {
    if (target instanceof Assignment.Targets list) {
      return list.targets().stream().anyMatch(each -> mentions(each, name));
    }
    return target instanceof Invocation.Splat splat
        ? mentions(splat.value(), name)
        : target instanceof Variable.Local local && local.name().equals(name);
  }

  /** The method, body or top level that this scope stands in. */
  Scope root() {
    return parent == null ? this : parent.root();
  }

  public int depth() {
    return parent == null ? 0 : parent.depth() + 1;
  }

  /** Whether text given to {@code eval} lies between here and the root, which is then complete. */
  boolean isEvaluated() {
    return kind == Kind.EVAL || (parent != null && parent.isEvaluated());
  }

  public boolean isTopLevel() {
    return parent == null && kind != Kind.METHOD;
  }

  public boolean seesBindings() {
    return kind == Kind.HOST;
  }

  /** The blocks written directly in it. */
  public List<Scope> blocks() {
    return blocks;
  }

  void noteUse(Scope holder, int slot) {
    for (Scope level = this;
        level != null && level != holder && level.kind == Kind.BLOCK;
        level = level.parent) {
      Set<Integer> slotsUsed = level.used.getOrDefault(holder, new HashSet<>());
      slotsUsed.add(slot);
      level.used.put(holder, slotsUsed);
    }
  }

  void noteAssignmentByBlock(int slot) {
    assignedByBlocks.set(slot);
  }

  public boolean isAssignedByBlock(int slot) {
    return assignedByBlocks.get(slot);
  }

  public boolean uses(Op.Variable variable) {
    return used.getOrDefault(variable.scope(), Set.of()).contains(variable.slot());
  }

  /** Notes that code here looks at its frame: for its variables by name, or for the last match. */
  void requireFrames() {
    root().needsFrames = true;
  }

  public boolean needsFrames() {
    return root().needsFrames || isEvaluated();
  }

  /** Notes a {@code return} that leaves this block, and may end any scope around it. */
  void noteReturn() {
    for (Scope level = this; level != null; level = level.parent) {
      level.jumpedTo = true;
    }
  }

  public boolean isJumpedTo() {
    return jumpedTo;
  }

  void noteBreak() {
    breaks = true;
  }

  /** Whether a {@code break} in this block ends the call that it was given to. */
  public boolean breaks() {
    return breaks;
  }
}
