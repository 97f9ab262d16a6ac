package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.runtime.SmallIntegers;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes a tree of operators on unboxed numbers. They have no effects, so they share one slow path,
 * which works the whole tree out again as the nodes would.
 */
final class Formula {
  /** For each comparison, the jump that is taken when it holds. */
  private static final Map<String, Integer> COMPARISONS =
      Map.of(
          "<",
          Opcodes.IFLT,
          "<=",
          Opcodes.IFLE,
          ">",
          Opcodes.IFGT,
          ">=",
          Opcodes.IFGE,
          "==",
          Opcodes.IFEQ,
          "===",
          Opcodes.IFEQ,
          "!=",
          Opcodes.IFNE);

  private static final Map<String, Integer> ON_FLOATS =
      Map.of("+", Opcodes.DADD, "-", Opcodes.DSUB, "*", Opcodes.DMUL, "/", Opcodes.DDIV);
  private static final Map<String, Integer> ON_INTEGERS =
      Map.of(
          "+",
          Opcodes.LADD,
          "-",
          Opcodes.LSUB,
          "*",
          Opcodes.LMUL,
          "&",
          Opcodes.LAND,
          "|",
          Opcodes.LOR,
          "^",
          Opcodes.LXOR);

  /**
   * The methods of {@link SmallIntegers} that say whether an operator applies, and that compute the
   * rest.
   */
  private static final Map<String, String> TESTS =
      Map.of(
          "+",
          "canAdd",
          "-",
          "canSubtract",
          "*",
          "canMultiply",
          "/",
          "canDivide",
          "%",
          "canDivide",
          "<<",
          "canShiftLeft",
          ">>",
          "canShiftRight");

  /** The JVM turns these into one instruction and a jump, as long as they never throw. */
  private static final Map<String, String> EXACT =
      Map.of("+", "addExact", "-", "subtractExact", "*", "multiplyExact");

  private static final MethodType ON_TWO_LONGS =
      MethodType.methodType(long.class, long.class, long.class);

  private static final Map<String, String> FUNCTIONS =
      Map.of("/", "divide", "%", "modulo", "<<", "shiftLeft", ">>", "shiftRight");

  /**
   * A part of the tree.
   *
   * @param quick writes its checks, and gives what pushes it unboxed
   */
  private record Term(Op.Kind kind, Supplier<Runnable> quick, SlowFormula slow) {}

  private final Generator generator;
  private final Assembler code;
  private final Op.Numeric root;
  private final List<Cell> leaves = new ArrayList<>();
  private final Label slow = new Label();
  private @Nullable Label overflow;

  Formula(Generator generator, Op.Numeric root) {
    this.generator = generator;
    this.code = generator.code;
    this.root = root;
  }

  static boolean isComparison(Op.Numeric numeric) {
    return COMPARISONS.containsKey(numeric.site().name());
  }

  static Op.Kind workingKind(Op.Numeric numeric) {
    return numeric.leftKind() == Op.Kind.LONG ? numeric.rightKind() : Op.Kind.DOUBLE;
  }

  void write(Destination destination) {
    Label done = new Label();
    Term whole = operation(root);
    generator.loadHolds(Ops.OPERATORS_INTACT);
    code.jump(Opcodes.IFEQ, slow);
    whole.quick.get().run();
    Integer whenHolds = COMPARISONS.get(root.site().name());
    if (whenHolds != null) {
      destination.condition(code, whenHolds);
    } else {
      destination.number(code, whole.kind);
    }
    code.jump(Opcodes.GOTO, done);
    if (overflow != null) {
      code.mark(overflow);
      code.op(Opcodes.POP);
    }
    code.mark(slow);
    code.rarely(() -> writeSlow(whole.slow, destination));
    code.mark(done);
  }

  private void writeSlow(SlowFormula formula, Destination destination) {
    generator.activations.at(root.position());
    code.constant(formula, SlowFormula.class);
    generator.loadEvaluation();
    code.load(generator.level().self);
    code.array(leaves.stream().<Runnable>map(leaf -> () -> leaf.load(code)).toList());
    code.call(SlowFormula.class, "evaluate");
    destination.object(code);
  }

  /**
   * Evaluates the leaves. An operator must not wait for an operand to its right that has effects,
   * so it then stands alone.
   */
  private Term operation(Op.Numeric numeric) {
    Term left =
        isPure(numeric.right(), numeric.rightKind())
            ? term(numeric.left(), numeric.leftKind())
            : leaf(numeric.left(), numeric.leftKind(), false);
    Term right = term(numeric.right(), numeric.rightKind());
    SlowFormula formula =
        SlowFormula.operation(
            generator.plan.speculation, generator.level().part, numeric, left.slow, right.slow);
    return new Term(workingKind(numeric), () -> compute(numeric, left, right), formula);
  }

  private static boolean joins(Op op, Op.Kind expected) {
    return op instanceof Op.Numeric inner && !isComparison(inner) && workingKind(inner) == expected;
  }

  private boolean isPure(Op op, Op.Kind expected) {
    return op instanceof Op.Numeric inner
        ? joins(op, expected)
            && isPure(inner.left(), inner.leftKind())
            && isPure(inner.right(), inner.rightKind())
        : generator.isInert(op);
  }

  private Term term(Op op, Op.Kind expected) {
    return joins(op, expected) ? operation((Op.Numeric) op) : leaf(op, expected, true);
  }

  private Term leaf(Op op, Op.Kind expected, boolean usedAtOnce) {
    if (op instanceof Op.Constant constant
        && constant.value() instanceof Number number
        && Op.Kind.of(number) == expected) {
      return new Term(
          expected, () -> () -> code.number(number), (evaluation, self, values) -> number);
    }
    Cell held = generator.hold(op, usedAtOnce);
    Cell cell =
        held.isNumeric() && held.kind() != expected ? Cell.create(code, Op.Kind.OBJECT) : held;
    if (!cell.equals(held)) {
      cell.copyFrom(code, held);
    }
    boolean first = !leaves.contains(cell);
    if (first) {
      leaves.add(cell);
    }
    int index = leaves.indexOf(cell);
    return new Term(
        expected, () -> check(cell, expected, first), (evaluation, self, values) -> values[index]);
  }

  private Runnable check(Cell cell, Op.Kind expected, boolean first) {
    if (cell.isNumeric()) {
      if (first) {
        code.load(cell.reference());
        code.jump(Opcodes.IFNONNULL, slow);
      }
      return () -> cell.loadNumber(code);
    }
    Representation representation = Representation.of(expected);
    cell.load(code);
    code.type(Opcodes.INSTANCEOF, representation.box);
    code.jump(Opcodes.IFEQ, slow);
    cell.load(code);
    representation.unbox(code);
    return keep(representation);
  }

  private Runnable keep(Representation representation) {
    int slot = code.newSlot(true);
    code.slot(representation.opcode(Opcodes.LSTORE), slot);
    return () -> code.slot(representation.opcode(Opcodes.LLOAD), slot);
  }

  private Runnable compute(Op.Numeric numeric, Term left, Term right) {
    String operator = numeric.site().name();
    Op.Kind kind = workingKind(numeric);
    Runnable first = left.quick.get();
    Runnable second = right.quick.get();
    Runnable both =
        () -> {
          push(first, left.kind, kind);
          push(second, right.kind, kind);
        };
    if (isComparison(numeric) && left.kind != right.kind) {
      require("isExactFloat", left.kind == Op.Kind.LONG ? first : second);
    }
    if (isComparison(numeric) || kind == Op.Kind.DOUBLE) {
      // NaN must make every comparison but != fail.
      int comparison =
          kind == Op.Kind.LONG
              ? Opcodes.LCMP
              : operator.startsWith("<") ? Opcodes.DCMPG : Opcodes.DCMPL;
      return () -> {
        both.run();
        code.op(ON_FLOATS.getOrDefault(operator, comparison));
      };
    }
    String exact = numeric.shortcut().hasOverflowed() ? null : EXACT.get(operator);
    if (exact != null) {
      overflow = Objects.requireNonNullElseGet(overflow, Label::new);
      both.run();
      code.catching(
          overflow, () -> code.call(Opcodes.INVOKESTATIC, Math.class, exact, ON_TWO_LONGS));
      return keep(Representation.LONG);
    }
    String test = TESTS.get(operator);
    if (test != null) {
      require(test, both);
    }
    both.run();
    Integer opcode = ON_INTEGERS.get(operator);
    if (opcode != null) {
      code.op(opcode);
    } else {
      code.call(SmallIntegers.class, Objects.requireNonNull(FUNCTIONS.get(operator)));
    }
    return keep(Representation.LONG);
  }

  private void push(Runnable operand, Op.Kind kind, Op.Kind as) {
    operand.run();
    if (kind != as) {
      code.op(Opcodes.L2D);
    }
  }

  private void require(String test, Runnable operands) {
    operands.run();
    code.call(SmallIntegers.class, test);
    code.jump(Opcodes.IFEQ, slow);
  }
}
