package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Code;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Visibility;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes a common iterator as a loop around its block's code. The loop runs only while the receiver
 * is plain and the built-in is in place, and charges the steps that the built-in would.
 */
final class Iterations {
  /** What is done with the block's values. */
  enum Result {
    NONE,
    MAP,
    SELECT
  }

  /** An iterator that can be inlined. It counts in this direction, or with 0 walks an Array. */
  record Pattern(CoreClass owner, String name, int arguments, int direction, Result result) {
    boolean counts() {
      return direction != 0;
    }
  }

  private static final List<Pattern> PATTERNS =
      List.of(
          new Pattern(CoreClass.INTEGER, "times", 0, 1, Result.NONE),
          new Pattern(CoreClass.INTEGER, "upto", 1, 1, Result.NONE),
          new Pattern(CoreClass.INTEGER, "downto", 1, -1, Result.NONE),
          new Pattern(CoreClass.ARRAY, "each", 0, 0, Result.NONE),
          new Pattern(CoreClass.RANGE, "each", 0, 1, Result.NONE),
          new Pattern(CoreClass.ARRAY, "map", 0, 0, Result.MAP),
          new Pattern(CoreClass.ARRAY, "select", 0, 0, Result.SELECT));

  private final Generator generator;
  private final Assembler code;
  private final Op.Call call;
  private final Plan.Inlined inlined;
  private final Pattern pattern;
  private final List<Runnable> operands;

  Iterations(Generator generator, Op.Call call, Plan.Inlined inlined, List<Runnable> operands) {
    this.generator = generator;
    this.code = generator.code;
    this.call = call;
    this.inlined = inlined;
    this.pattern = inlined.pattern();
    this.operands = operands;
  }

  /** The iterator that the call has met so far, or that its name suggests if it has not run. */
  static @Nullable Pattern patternOf(Op.Call call, Code block) {
    if (!(call.site() instanceof CallSite site)
        || call.spread()
        || block.plainCount() < 0
        || block.plainCount() > 1
        || block.spreads()) {
      return null;
    }
    return PATTERNS.stream()
        .filter(
            pattern ->
                pattern.name.equals(site.name())
                    && pattern.arguments == call.arguments().size()
                    && site.hasMetOnly(pattern.owner))
        .findFirst()
        .orElse(null);
  }

  void write() {
    Label fallback = new Label();
    Label done = new Label();
    operands.get(0).run();
    int receiver = code.keep();
    code.load(receiver);
    if (pattern.arguments > 0) {
      operands.get(1).run();
    }
    code.call(
        Support.class,
        pattern.arguments > 0
            ? "areBounds"
            : pattern.owner == CoreClass.INTEGER
                ? "isCount"
                : pattern.counts() ? "isCountedRange" : "isPlainArray");
    code.jump(Opcodes.IFEQ, fallback);
    Pattern wanted = pattern;
    generator.invocations.jumpUnless(
        new CachedValue(pattern.name, (evaluation, a, b, c) -> isInPlace(evaluation, wanted)),
        fallback);
    generator.at(call.position());
    generator.step();
    loop(receiver);
    code.jump(Opcodes.GOTO, done);
    code.mark(fallback);
    generator.level.moveToFrames();
    generator.invocations.dispatch(call, operands);
    code.mark(done);
  }

  private static boolean isInPlace(Evaluation evaluation, Pattern pattern) {
    RubyMethod method = evaluation.realm().type(pattern.owner).methods().find(pattern.name);
    return method instanceof BuiltinMethod
        && method.visibility() == Visibility.PUBLIC
        && method.home().core() == pattern.owner
        && method.originalName().equals(pattern.name);
  }

  private void loop(int receiver) {
    Cell index = Cell.create(code, Op.Kind.LONG);
    int limit = code.newSlot(true);
    int results = start(receiver, index, limit);
    Label top = new Label();
    Label finished = new Label();
    Level block = new Level(generator, inlined.lowering(), generator.level, call.position());
    code.mark(top);
    index.loadNumber(code);
    if (pattern.counts()) {
      code.slot(Opcodes.LLOAD, limit);
    } else {
      code.load(receiver);
      code.call(Support.class, "sizeOf");
    }
    code.op(Opcodes.LCMP);
    code.jump(pattern.direction < 0 ? Opcodes.IFLE : Opcodes.IFGE, finished);
    Cell element = pattern.counts() ? index : elementAt(receiver, index);
    turn(block, element);
    collect(results, element);
    index.loadNumber(code);
    code.number(pattern.direction < 0 ? -1L : 1L);
    code.op(Opcodes.LADD);
    index.storeNumber(code);
    code.jump(Opcodes.GOTO, top);
    code.mark(finished);
    code.load(results);
    code.mark(block.callEnd);
    generator.setDepth(generator.level.depth());
  }

  /**
   * Sets the first index and the one past the last, and gives the variable with the call's result.
   */
  private int start(int receiver, Cell index, int limit) {
    boolean fromReceiver = pattern.arguments > 0 || pattern.owner == CoreClass.RANGE;
    if (fromReceiver) {
      code.load(receiver);
      code.call(Support.class, pattern.arguments > 0 ? "asLong" : "firstOf");
    } else {
      code.number(0L);
    }
    index.storeNumber(code);
    if (pattern.arguments > 0) {
      operands.get(1).run();
      code.call(Support.class, "asLong");
      code.number((long) pattern.direction);
      code.op(Opcodes.LADD);
    } else if (pattern.counts()) {
      code.load(receiver);
      code.call(Support.class, fromReceiver ? "limitOf" : "asLong");
    } else {
      code.number(0L);
    }
    code.slot(Opcodes.LSTORE, limit);
    if (pattern.result == Result.NONE) {
      return receiver;
    }
    generator.loadEvaluation();
    code.load(receiver);
    code.call(Support.class, pattern.result == Result.MAP ? "startMapping" : "startSelecting");
    return code.keep();
  }

  private Cell elementAt(int array, Cell index) {
    code.load(array);
    index.loadNumber(code);
    code.call(Support.class, "elementOf");
    return new Cell(Op.Kind.OBJECT, code.keep(), -1);
  }

  /** Runs the block once, and leaves its value on the stack. */
  private void turn(Level block, Cell element) {
    generator.at(call.position());
    generator.loadEvaluation();
    code.call(Evaluation.class, "descend");
    code.op(Opcodes.POP);
    generator.within(
        block,
        () -> {
          int parameters = inlined.lowering().code().plainCount();
          block.begin(parameters);
          if (parameters == 1) {
            block.assign(0, element, false);
          }
          if (pattern.result == Result.NONE) {
            generator.effect(inlined.body());
            code.op(Opcodes.ACONST_NULL);
          } else {
            generator.object(inlined.body());
          }
        });
    code.mark(block.end);
    generator.setDepth(generator.level.depth());
  }

  private void collect(int results, Cell element) {
    if (pattern.result == Result.NONE) {
      code.op(Opcodes.POP);
      return;
    }
    Label skip = new Label();
    if (pattern.result == Result.SELECT) {
      generator.jumpOnTruth(false, skip);
      element.load(code);
    }
    generator.at(call.position());
    generator.loadEvaluation();
    code.load(results);
    code.call(Support.class, "addTo");
    code.mark(skip);
  }
}
