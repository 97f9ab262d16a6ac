package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.SmallIntegers;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes operators on unboxed numbers, each with a slow path for whatever else turns up. */
final class Numbers {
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

  private static final Map<String, String> FUNCTIONS =
      Map.of("/", "divide", "%", "modulo", "<<", "shiftLeft", ">>", "shiftRight");

  private final Generator generator;
  private @Nullable CachedValue intact;

  Numbers(Generator generator) {
    this.generator = generator;
  }

  static boolean isComparison(Op.Numeric numeric) {
    return COMPARISONS.containsKey(numeric.site().name());
  }

  static Op.Kind workingKind(Op.Numeric numeric) {
    return numeric.leftKind() == Op.Kind.LONG ? numeric.rightKind() : Op.Kind.DOUBLE;
  }

  void object(Op.Numeric numeric) {
    if (isComparison(numeric)) {
      Assembler code = generator.code;
      Operands operands = new Operands(numeric);
      Label done = new Label();
      Label holds = new Label();
      operands.compare(true, holds);
      code.constant(false, Object.class);
      code.jump(Opcodes.GOTO, done);
      code.mark(holds);
      code.constant(true, Object.class);
      code.jump(Opcodes.GOTO, done);
      operands.slowPath();
      code.mark(done);
    } else {
      Operands operands = new Operands(numeric);
      Label done = new Label();
      operands.compute();
      generator.code.call(
          Support.class, workingKind(numeric) == Op.Kind.LONG ? "ofLong" : "ofDouble");
      generator.code.jump(Opcodes.GOTO, done);
      operands.slowPath();
      generator.code.mark(done);
    }
  }

  void into(Op.Numeric numeric, Cell target) {
    Operands operands = new Operands(numeric);
    Label done = new Label();
    operands.compute();
    target.storeNumber(generator.code);
    generator.code.jump(Opcodes.GOTO, done);
    operands.slowPath();
    target.store(generator.code);
    generator.code.mark(done);
  }

  void branch(Op.Numeric numeric, boolean truth, Label target) {
    Operands operands = new Operands(numeric);
    Label done = new Label();
    operands.compare(truth, target);
    generator.code.jump(Opcodes.GOTO, done);
    operands.slowPath();
    generator.jumpOnTruth(truth, target);
    generator.code.mark(done);
  }

  /** A number that is known now, or a cell. */
  private record Operand(Op.Kind kind, @Nullable Number constant, @Nullable Cell cell) {}

  /**
   * Evaluates an operator's operands, and leaves for the slow path unless they are of the expected
   * kinds.
   */
  private final class Operands {
    private final Assembler code = generator.code;
    private final Op.Numeric numeric;
    private final Operand left;
    private final Operand right;
    private final Label slow = new Label();

    Operands(Op.Numeric numeric) {
      this.numeric = numeric;
      left = evaluate(numeric.left(), numeric.leftKind(), Generator.isInert(numeric.right()));
      right = evaluate(numeric.right(), numeric.rightKind(), true);
      check(left);
      check(right);
      Realm realm = generator.plan.root.realm();
      intact =
          intact != null
              ? intact
              : new CachedValue(Realm.OPERATORS, (evaluation, a, b, c) -> realm.operatorsIntact());
      generator.invocations.jumpUnless(intact, slow);
    }

    private Operand evaluate(Op op, Op.Kind kind, boolean mayShare) {
      if (op instanceof Op.Constant constant && generator.plan.kindOf(op) == kind) {
        return new Operand(kind, (Number) constant.value(), null);
      }
      Cell cell =
          mayShare || op instanceof Op.Temporary
              ? generator.cell(op, kind)
              : generator.copy(op, kind);
      if (cell.kind() != kind && cell.kind() != Op.Kind.OBJECT) {
        cell.load(code);
        cell = new Cell(Op.Kind.OBJECT, code.keep(), -1);
      }
      return new Operand(kind, null, cell);
    }

    private void check(Operand operand) {
      if (operand.cell != null) {
        code.load(operand.cell.reference());
        if (operand.cell.kind() == Op.Kind.OBJECT) {
          code.type(Opcodes.INSTANCEOF, operand.kind == Op.Kind.LONG ? Long.class : Double.class);
        }
        code.jump(operand.cell.kind() == Op.Kind.OBJECT ? Opcodes.IFEQ : Opcodes.IFNONNULL, slow);
      }
    }

    private void push(Operand operand, Op.Kind as) {
      if (operand.cell == null) {
        code.number(Objects.requireNonNull(operand.constant));
      } else if (operand.cell.kind() == Op.Kind.OBJECT) {
        code.load(operand.cell.reference());
        code.call(Support.class, operand.kind == Op.Kind.LONG ? "asLong" : "asDouble");
      } else {
        operand.cell.loadNumber(code);
      }
      if (operand.kind != as) {
        code.op(Opcodes.L2D);
      }
    }

    private void pushBoth() {
      push(left, workingKind(numeric));
      push(right, workingKind(numeric));
    }

    /** Pushes the result, unboxed. */
    void compute() {
      String operator = numeric.site().name();
      boolean onIntegers = workingKind(numeric) == Op.Kind.LONG;
      if (onIntegers && TESTS.containsKey(operator)) {
        pushBoth();
        code.call(SmallIntegers.class, TESTS.get(operator));
        code.jump(Opcodes.IFEQ, slow);
      }
      pushBoth();
      Integer opcode = (onIntegers ? ON_INTEGERS : ON_FLOATS).get(operator);
      if (opcode != null) {
        code.op(opcode);
      } else {
        code.call(SmallIntegers.class, Objects.requireNonNull(FUNCTIONS.get(operator)));
      }
    }

    void compare(boolean truth, Label target) {
      int whenHolds = Objects.requireNonNull(COMPARISONS.get(numeric.site().name()));
      if (left.kind != right.kind) {
        push(left.kind == Op.Kind.LONG ? left : right, Op.Kind.LONG);
        code.call(SmallIntegers.class, "isExactFloat");
        code.jump(Opcodes.IFEQ, slow);
      }
      pushBoth();
      // NaN must make every comparison but != fail.
      boolean below = whenHolds == Opcodes.IFLT || whenHolds == Opcodes.IFLE;
      code.op(
          workingKind(numeric) == Op.Kind.LONG
              ? Opcodes.LCMP
              : below ? Opcodes.DCMPG : Opcodes.DCMPL);
      // The jumps come in pairs of opposites, from IFEQ on.
      code.jump(truth ? whenHolds : ((whenHolds - Opcodes.IFEQ) ^ 1) + Opcodes.IFEQ, target);
    }

    /** Pushes the result as the tree would work it out. */
    void slowPath() {
      code.mark(slow);
      generator.at(numeric.position());
      code.constant(
          new GeneralSite(generator.level, numeric.position(), numeric.site(), numeric.shortcut()),
          GeneralSite.class);
      generator.loadEvaluation();
      generator.loadSelf();
      for (Operand operand : List.of(left, right)) {
        if (operand.cell == null) {
          code.constant(Objects.requireNonNull(operand.constant), Object.class);
        } else {
          operand.cell.load(code);
        }
      }
      code.call(GeneralSite.class, "operate");
    }
  }
}
