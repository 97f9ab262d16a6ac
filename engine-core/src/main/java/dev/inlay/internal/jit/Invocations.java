package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.BlockProc;
import dev.inlay.internal.interpreter.Code;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Proc;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes calls of methods and of primitives. */
final class Invocations {
  private final Generator generator;

  Invocations(Generator generator) {
    this.generator = generator;
  }

  void apply(Op.Apply apply) {
    Assembler code = generator.code;
    List<Runnable> operands = generator.operands(apply.parts());
    generator.at(apply.position());
    code.constant(apply.primitive(), Op.Primitive.class);
    generator.loadEvaluation();
    pushThree(operands);
    code.call(Op.Primitive.class, "apply");
  }

  void applyIndexed(Op.ApplyIndexed apply) {
    Assembler code = generator.code;
    Cell given = generator.cell(apply.index(), Op.Kind.LONG);
    Cell index = given.kind() == Op.Kind.LONG ? given : Cell.create(code, Op.Kind.LONG);
    if (given.kind() != Op.Kind.LONG) {
      index.copyFrom(code, given);
    }
    Label done = new Label();
    code.op(Opcodes.ACONST_NULL);
    code.load(index.reference());
    code.jump(Opcodes.IFNONNULL, done);
    code.op(Opcodes.POP);
    generator.at(apply.position());
    code.constant(apply.primitive(), Op.IndexedPrimitive.class);
    generator.loadEvaluation();
    generator.object(apply.target());
    index.loadNumber(code);
    generator.object(apply.value());
    code.call(Op.IndexedPrimitive.class, "apply");
    code.mark(done);
  }

  private void pushThree(List<Runnable> operands) {
    operands.forEach(Runnable::run);
    for (int absent = operands.size(); absent < 3; absent++) {
      generator.code.op(Opcodes.ACONST_NULL);
    }
  }

  void gather(Op.Gather gather) {
    Assembler code = generator.code;
    List<Runnable> elements = generator.operands(gather.parts());
    code.number(elements.size());
    code.type(Opcodes.ANEWARRAY, Object.class);
    for (int index = 0; index < elements.size(); index++) {
      code.op(Opcodes.DUP);
      code.number(index);
      elements.get(index).run();
      code.op(Opcodes.AASTORE);
    }
  }

  void cached(Op.Cached cached) {
    List<Runnable> origin = generator.operands(cached.parts());
    generator.at(cached.position());
    generator.loadEvaluation();
    origin.get(0).run();
    generator.code.call(new CachedValue(cached.name(), cached.finder()));
  }

  /** Jumps unless a cached answer is true. */
  void jumpUnless(CachedValue answer, Label target) {
    generator.loadEvaluation();
    generator.code.op(Opcodes.ACONST_NULL);
    generator.code.call(answer);
    generator.jumpOnTruth(false, target);
  }

  void call(Op.Call call) {
    if (generator.plan.isLinked(call)) {
      link(call, Op.Kind.OBJECT);
      return;
    }
    List<Runnable> operands = generator.operands(call.parts());
    Plan.Inlined inlined = generator.plan.inlined(call);
    if (inlined != null) {
      new Iterations(generator, call, inlined, operands).write();
    } else {
      dispatch(call, operands);
    }
  }

  /**
   * Makes a call without a literal block, passing numbers unboxed, and pushes a result of this
   * kind.
   */
  void link(Op.Call call, Op.Kind result) {
    Assembler code = generator.code;
    List<Op> parts = call.parts();
    List<Op.Kind> kinds = call.arguments().stream().map(generator.plan::kindOf).toList();
    List<Runnable> operands = new ArrayList<>();
    for (int index = 0; index < parts.size(); index++) {
      boolean unboxed =
          index > 0 && index <= kinds.size() && kinds.get(index - 1) != Op.Kind.OBJECT;
      Cell cell = unboxed ? generator.copy(parts.get(index), kinds.get(index - 1)) : null;
      operands.add(
          cell != null
              ? () -> cell.pass(code)
              : generator.operand(parts.subList(index, parts.size())));
    }
    generator.at(call.position());
    pushLeading(operands.get(0), keepBlock(call, operands));
    operands.subList(1, 1 + kinds.size()).forEach(Runnable::run);
    code.call(
        new LinkedSite(
            new GeneralSite(generator.level, call.position(), call.site(), null),
            new Convention(kinds, result),
            false));
  }

  private void pushLeading(Runnable receiver, int block) {
    generator.loadEvaluation();
    generator.loadSelf();
    receiver.run();
    if (block < 0) {
      generator.code.op(Opcodes.ACONST_NULL);
    } else {
      generator.code.load(block);
    }
  }

  /** Makes the call, given its receiver, arguments and any passed block. */
  void dispatch(Op.Call call, List<Runnable> operands) {
    Assembler code = generator.code;
    Code literal = call.literal();
    List<Runnable> arguments = operands.subList(1, 1 + call.arguments().size());
    generator.at(call.position());
    int block = keepBlock(call, operands);
    GeneralSite general = new GeneralSite(generator.level, call.position(), call.site(), null);
    boolean breaks = literal != null && literal.scope().breaks();
    boolean unlinked = call.spread() || breaks;
    if (unlinked) {
      code.constant(general, GeneralSite.class);
    }
    pushLeading(operands.get(0), block);
    if (unlinked) {
      code.number(breaks ? 1 : 0);
      if (call.spread()) {
        arguments.get(0).run();
      } else {
        pushThree(arguments);
        code.call(Arguments.class, "of");
      }
      code.call(GeneralSite.class, "apply");
    } else {
      arguments.forEach(Runnable::run);
      code.call(new LinkedSite(general, Convention.boxed(arguments.size()), true));
    }
    if (literal != null) {
      code.load(block);
      code.call(BlockProc.class, "endCall");
    }
  }

  /** The JVM variable with the call's block; -1 if it has none. */
  private int keepBlock(Op.Call call, List<Runnable> operands) {
    Assembler code = generator.code;
    if (call.literal() != null) {
      code.constant(call.literal(), Code.class);
      code.load(generator.level.frame);
      code.call(BlockProc.class, "forCompiled");
    } else if (call.passed() != null) {
      operands.get(operands.size() - 1).run();
      code.type(Opcodes.CHECKCAST, Proc.class);
    } else {
      return -1;
    }
    return code.keep();
  }
}
