package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Code;
import dev.inlay.internal.interpreter.Lowering;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Scope;
import dev.inlay.internal.runtime.Location;
import dev.inlay.internal.runtime.RubyClass;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One method, block or script whose code a compilation holds: its root, or a copy that is inlined
 * there.
 */
final class Part {
  /** Where a variable lives. */
  enum Home {
    JVM,
    /** In the JVM until something needs the frame after all, and from then on in both. */
    EITHER,
    /** In the JVM, with a copy in the frame for procs that only read it. */
    BOTH,
    FRAME
  }

  /** A block as it is written on a call. */
  record Literal(Code code, Part writtenIn) {}

  final Lowering lowering;
  final Op body;
  final @Nullable Part caller;

  /** Where its call stands in the caller. */
  final int callPosition;

  /**
   * What an inlined block is a copy of, or the block that an inlined method's {@code yield}
   * inlines.
   */
  final @Nullable Literal literal;

  /** The class of {@code self} as its caller has tested it. */
  final @Nullable RubyClass selfType;

  /** Whether it runs in a frame that the tree made and pushed. */
  final boolean framed;

  private final List<Part> inlinedBlocks = new ArrayList<>();

  /** Its blocks that become procs only if a guess fails. */
  private final Set<Scope> unlikelyProcs = new HashSet<>();

  private boolean runsTree;
  private boolean mayRunTree;

  Part(
      Lowering lowering,
      Op body,
      @Nullable Part caller,
      int callPosition,
      @Nullable Literal literal,
      @Nullable RubyClass selfType) {
    this.lowering = lowering;
    this.body = body;
    this.caller = caller;
    this.callPosition = callPosition;
    this.literal = literal;
    this.selfType = selfType;
    this.framed = caller == null && !isEntry() && !lowering.isFrameless(body);
  }

  static Part root(Lowering lowering, Op body) {
    return new Part(lowering, body, null, Op.NOWHERE, null, null);
  }

  Scope scope() {
    return lowering.code().scope();
  }

  boolean isEntry() {
    return lowering.role() == Lowering.Role.ENTRY;
  }

  /** What an entry's body returns. */
  Class<?> entryResult() {
    return body instanceof Op.Unboxed unboxed ? unboxed.primitive() : Object.class;
  }

  /** For an inlined block, the part that it is written in. */
  @Nullable Part lexical() {
    return literal != null && lowering.role() == Lowering.Role.INLINED ? literal.writtenIn : null;
  }

  /** The part whose {@code self} and block this one uses. */
  Part owner() {
    Part lexical = lexical();
    return lexical == null ? this : lexical.owner();
  }

  /** The part that declares the variable; null if that is outside the compiled code. */
  @Nullable Part holderOf(Op.Variable variable) {
    Part lexical = lexical();
    return variable.scope() == scope() ? this : lexical == null ? null : lexical.holderOf(variable);
  }

  /** How many times this code is under way here. */
  int occurrencesOf(Code code) {
    return (lowering.code() == code ? 1 : 0) + (caller == null ? 0 : caller.occurrencesOf(code));
  }

  /** The activations without a frame that are under way at a position, innermost first. */
  List<Location> stackAt(int position) {
    List<Location> stack = new ArrayList<>();
    if (!framed && !isEntry()) {
      stack.add(new Location(lowering.code(), lowering.method(), position));
    }
    if (caller != null) {
      stack.addAll(caller.stackAt(callPosition));
    }
    return stack;
  }

  void noteInlined(Part block) {
    inlinedBlocks.add(block);
  }

  void noteUnlikelyProc(Code block) {
    unlikelyProcs.add(block.scope());
  }

  boolean isUnlikelyProc(Code block) {
    return unlikelyProcs.contains(block.scope());
  }

  void noteTree(boolean likely) {
    runsTree |= likely;
    mayRunTree = true;
  }

  /** Whether the tree goes on to read its variables. */
  boolean writesBack() {
    return framed && (lowering.role() == Lowering.Role.LOOP || scope().seesBindings());
  }

  /** Whether anything could ask for its frame. */
  boolean mayNeedFrame() {
    return framed || !scope().blocks().isEmpty();
  }

  /** Whether it needs its frame from the start, because a proc will close over it. */
  boolean makesProcs() {
    return anyProc(block -> true);
  }

  private boolean anyProc(Predicate<Scope> test) {
    // Before a loop was compiled, any of its blocks may have become a proc.
    boolean late = lowering.role() == Lowering.Role.LOOP;
    return scope().blocks().stream()
            .anyMatch(block -> (late || !unlikelyProcs.contains(block)) && test.test(block))
        || inlinedBlocks.stream().anyMatch(block -> block.anyProc(test));
  }

  Home homeOf(int slot) {
    Op.Variable variable = new Op.Variable(scope(), slot);
    Predicate<Scope> uses = block -> scope().seesBindings() || block.uses(variable);
    if (runsTree || scope().needsFrames()) {
      return Home.FRAME;
    } else if (anyProc(uses)) {
      return mayChangeInFrame(slot) ? Home.FRAME : Home.BOTH;
    }
    return mayRunTree || writesBack() || scope().blocks().stream().anyMatch(uses)
        ? Home.EITHER
        : Home.JVM;
  }

  /** Whether other code may assign the variable, once it is in the frame. */
  boolean mayChangeInFrame(int slot) {
    return mayRunTree
        || scope().isAssignedByBlock(slot)
        || (scope().seesBindings() && !scope().blocks().isEmpty());
  }
}
