package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Speculation;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * What is decided before any bytecode is written: what each call becomes, and so what is inlined.
 */
final class Plan {
  /**
   * How much may be inlined.
   *
   * @param operations no method is inlined once the code has so many
   */
  record Allowance(int operations, boolean blocks) {}

  /** Code with more operations is too long, whatever they are. */
  static final int MAX_OPERATIONS = 4000;

  /** Each is tried if the one before gave too much code. */
  static final List<Allowance> ALLOWANCES =
      List.of(
          new Allowance(900, true),
          new Allowance(550, true),
          new Allowance(0, true),
          new Allowance(0, false));

  final Part root;
  final Speculation speculation;
  private final Allowance allowance;
  private final IdentityHashMap<Op, Op> expansions = new IdentityHashMap<>();
  private int size;
  private boolean inlinesMethods;

  Plan(Part root, Speculation speculation, Allowance allowance) {
    this.root = root;
    this.speculation = speculation;
    this.allowance = allowance;
    size = sizeOf(root.body);
    visit(root, root.body, true, false);
  }

  /** What the operation has become. */
  Op expansionOf(Op op) {
    return expansions.getOrDefault(op, op);
  }

  /** Roughly in proportion to its bytecode. */
  static int sizeOf(Op op) {
    int own =
        op instanceof Op.Call || op instanceof Linked.Inlined
            ? 12
            : op instanceof Op.Numeric || op instanceof Op.Step ? 8 : 1;
    return own + op.parts().stream().mapToInt(Plan::sizeOf).sum();
  }

  /** Takes the room for a method's body, if there is enough. */
  boolean admitsMethod(Op body) {
    int needed = sizeOf(body);
    if (size + needed > allowance.operations) {
      return false;
    }
    size += needed;
    inlinesMethods = true;
    return true;
  }

  boolean inlinesMethods() {
    return inlinesMethods;
  }

  boolean admitsBlocks() {
    return allowance.blocks && size < MAX_OPERATIONS;
  }

  /** Takes the room for a block's body. */
  void admitBlock(Op body) {
    size += sizeOf(body);
  }

  int size() {
    return size;
  }

  private void visit(Part part, Op given, boolean likely, boolean asText) {
    if (expansions.containsKey(given)) {
      return;
    }
    Op op = new Linker(this, part).link(given, asText);
    if (op != given) {
      expansions.put(given, op);
      size += sizeOf(op) - sizeOf(given);
    }
    List<Op> parts = op.parts();
    for (int index = 0; index < parts.size(); index++) {
      boolean givesValue = (op instanceof Op.If || op instanceof Op.Let) && index > 0;
      visit(
          part,
          parts.get(index),
          likely && !(op instanceof Op.Miss),
          op instanceof Op.AsText || (asText && givesValue));
    }
    if (op instanceof Op.Tree) {
      part.noteTree(likely);
    } else if (op instanceof Linked.Inlined inlined) {
      Part lexical = inlined.part().lexical();
      if (lexical != null) {
        lexical.noteInlined(inlined.part());
      }
      visit(inlined.part(), inlined.part().body, likely, false);
    }
  }
}
