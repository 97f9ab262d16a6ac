package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.runtime.Nil;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Writes calls of Java methods, handles, primitives and compiled methods. */
final class Invocations {
  private final Generator generator;
  private final Assembler code;

  Invocations(Generator generator) {
    this.generator = generator;
    this.code = generator.code;
  }

  /** Writes the operation, if it is one of these. */
  boolean write(Op op, Destination destination) {
    if (op instanceof Op.Apply apply) {
      write(
          Linker.invokeWithThree(
              apply.position(),
              Op.Primitive.class,
              "apply",
              List.of(new Op.Constant(apply.primitive())),
              apply.parts()),
          destination);
    } else if (op instanceof Op.Invoke invoke && invoke.member() instanceof Method method) {
      pushAll(invoke.parts(), Ops.operandTypes(method).toList(), invoke.position());
      code.call(method);
      deliver(method.getReturnType(), destination);
    } else if (op instanceof Op.Invoke invoke && invoke.member() instanceof Field field) {
      boolean reads = invoke.parts().size() == 1;
      pushAll(
          invoke.parts(),
          reads
              ? List.of(field.getDeclaringClass())
              : List.of(field.getDeclaringClass(), field.getType()),
          Op.NOWHERE);
      code.field(
          reads ? Opcodes.GETFIELD : Opcodes.PUTFIELD, field.getDeclaringClass(), field.getName());
      deliver(reads ? field.getType() : void.class, destination);
    } else if (op instanceof Op.InvokeHandle invoke) {
      MethodType type = invoke.handle().type();
      List<Runnable> pushes = evaluate(invoke.parts(), type.parameterList());
      loadHandle(invoke.position(), invoke.handle());
      pushes.forEach(Runnable::run);
      code.call(Opcodes.INVOKEVIRTUAL, MethodHandle.class, "invokeExact", type);
      deliver(type.returnType(), destination);
    } else if (op instanceof Op.Gather gather) {
      code.array(
          evaluate(gather.parts(), Collections.nCopies(gather.parts().size(), Object.class)));
      destination.object(code);
    } else if (op instanceof Linked.Enter enter) {
      enter(enter, destination);
    } else {
      return false;
    }
    return true;
  }

  private void loadHandle(int position, MethodHandle handle) {
    generator.activations.at(position);
    code.constant(handle, MethodHandle.class);
  }

  /**
   * Evaluates the operands in order, says where the script stands, and pushes them as these types.
   */
  void pushAll(List<Op> operands, List<Class<?>> types, int position) {
    int direct = startsOnStack(operands, types) ? 1 : 0;
    if (direct == 1) {
      generator.write(operands.get(0), Destination.STACK);
      convert(types.get(0), Op.Kind.OBJECT);
    }
    List<Runnable> pushes =
        evaluate(operands.subList(direct, operands.size()), types.subList(direct, types.size()));
    generator.activations.at(position);
    pushes.forEach(Runnable::run);
  }

  /** Whether the first operand can wait on the stack, as nothing else has to be evaluated. */
  private boolean startsOnStack(List<Op> operands, List<Class<?>> types) {
    return !operands.isEmpty()
        && !types.get(0).isPrimitive()
        && !Ops.isSupplied(types.get(0))
        && !generator.isInert(operands.get(0))
        && operands.stream().skip(1).allMatch(generator::isInert);
  }

  private List<Runnable> evaluate(List<Op> operands, List<Class<?>> types) {
    List<Runnable> pushes = new ArrayList<>();
    int next = 0;
    for (Class<?> type : types) {
      if (Ops.isSupplied(type)) {
        pushes.add(generator::loadEvaluation);
      } else {
        Op operand = operands.get(next++);
        boolean last =
            operands.subList(next, operands.size()).stream().allMatch(generator::isInert);
        pushes.add(
            operand instanceof Op.Constant constant
                ? () -> push(constant.value(), type)
                : hold(operand, type, last));
      }
    }
    return pushes;
  }

  private Runnable hold(Op operand, Class<?> type, boolean usedAtOnce) {
    Cell cell = generator.hold(operand, usedAtOnce);
    Op.Kind wanted = Representation.kindOf(type);
    return () -> {
      if (cell.isNumeric() && wanted == cell.kind()) {
        cell.loadNumber(code);
      } else {
        cell.load(code);
        convert(type, wanted);
      }
      if (type == int.class) {
        code.op(Opcodes.L2I);
      }
    };
  }

  private void convert(Class<?> type, Op.Kind wanted) {
    if (wanted != Op.Kind.OBJECT) {
      Representation.of(wanted).unbox(code);
    } else if (type == boolean.class) {
      code.call(Support.class, "isTruthy");
    } else if (type != Object.class) {
      code.type(Opcodes.CHECKCAST, type);
    }
  }

  /** A constant that is not of the type stands in code that a test keeps from running. */
  private void push(@Nullable Object value, Class<?> type) {
    if (value instanceof Number number && Representation.kindOf(type) != Op.Kind.OBJECT) {
      code.number(
          type == int.class
              ? (Number) number.intValue()
              : type == long.class ? (Number) number.longValue() : (Number) number.doubleValue());
    } else if (value == null ? !type.isPrimitive() : type.isInstance(value)) {
      code.constant(value, type);
    } else {
      code.constant(value);
      convert(type, Representation.kindOf(type));
      if (type == int.class) {
        code.op(Opcodes.L2I);
      }
    }
  }

  /** Hands on what a Java method left on the stack. */
  private void deliver(Class<?> type, Destination destination) {
    if (type == int.class) {
      code.op(Opcodes.I2L);
    }
    if (type == void.class) {
      destination.constant(code, Nil.NIL);
    } else if (type == boolean.class) {
      destination.condition(code, Opcodes.IFNE);
    } else if (type.isPrimitive()) {
      destination.number(code, Representation.kindOf(type));
    } else {
      destination.object(code);
    }
  }

  private void enter(Linked.Enter enter, Destination destination) {
    Convention convention = enter.convention();
    List<Runnable> pushes = evaluate(List.of(enter.self(), enter.block()), Convention.LEADING);
    for (int index = 0; index < enter.parameters().size(); index++) {
      Op parameter = enter.parameters().get(index);
      Op.Kind kind = convention.arguments().get(index);
      Cell existing = generator.existingCell(parameter);
      Cell cell =
          existing != null && existing.kind() == kind ? existing : generator.copy(parameter, kind);
      pushes.add(() -> cell.pass(code));
    }
    loadHandle(enter.position(), new EntrySite(enter.method(), convention).dynamicInvoker());
    pushes.forEach(Runnable::run);
    code.call(Opcodes.INVOKEVIRTUAL, MethodHandle.class, "invokeExact", convention.type());
    if (convention.result() == Op.Kind.OBJECT) {
      destination.object(code);
    } else {
      Cell result = Cell.create(code, convention.result());
      result.receive(code, generator::loadEvaluation);
      destination.cell(code, result);
    }
  }
}
