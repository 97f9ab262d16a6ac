package dev.inlay.internal.jit;

import com.google.common.collect.MoreCollectors;
import com.google.common.primitives.Primitives;
import dev.inlay.internal.runtime.Location;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes one method's instructions, and keeps its JVM variables and its {@link StackMap}. */
final class Assembler {
  private static final Map<String, Member> MEMBERS = new ConcurrentHashMap<>();

  private final MethodVisitor code;
  private final ConstantFields constants;
  private final Map<Label, List<Location>> stacks = new LinkedHashMap<>();
  private int nextSlot;
  private boolean rare;
  private @Nullable Label handler;
  private @Nullable Label endOfRange;

  Assembler(MethodVisitor code, ConstantFields constants, int parameterSlots) {
    this.code = code;
    this.constants = constants;
    this.nextSlot = parameterSlots;
  }

  /** A new JVM variable, wide enough for a long if asked. */
  int newSlot(boolean wide) {
    nextSlot += wide ? 2 : 1;
    return nextSlot - (wide ? 2 : 1);
  }

  /** Runs some writing, and then frees the variables that it took. */
  void scoped(Runnable writing) {
    int first = nextSlot;
    writing.run();
    nextSlot = first;
  }

  /** Writes code that seldom runs, and so should be short rather than quick. */
  void rarely(Runnable writing) {
    boolean before = rare;
    rare = true;
    writing.run();
    rare = before;
  }

  boolean isRare() {
    return rare;
  }

  /** Writes code whose exceptions go to the label. */
  void catching(Label target, Runnable writing) {
    Label outer = handler;
    handleWith(target);
    writing.run();
    handleWith(outer);
  }

  /**
   * Ranges never overlap, so their order does not matter, and each can be declared before its code
   * as ASM needs.
   */
  private void handleWith(@Nullable Label target) {
    if (endOfRange != null) {
      mark(endOfRange);
    }
    handler = target;
    endOfRange = target == null ? null : new Label();
    if (target != null) {
      Label start = new Label();
      code.visitTryCatchBlock(start, endOfRange, target, Type.getInternalName(Throwable.class));
      mark(start);
      op(Opcodes.NOP);
    }
  }

  void op(int opcode) {
    code.visitInsn(opcode);
  }

  void slot(int opcode, int slot) {
    code.visitVarInsn(opcode, slot);
  }

  void load(int slot) {
    slot(Opcodes.ALOAD, slot);
  }

  void store(int slot) {
    slot(Opcodes.ASTORE, slot);
  }

  /** Moves the top of the stack to a new variable. */
  int keep() {
    int slot = newSlot(false);
    store(slot);
    return slot;
  }

  /** An {@code int}, {@code long} or {@code double}. */
  void number(Number value) {
    if (value instanceof Integer small && small >= -1 && small <= 5) {
      op(Opcodes.ICONST_0 + small);
    } else if (value.equals(0L) || value.equals(1L)) {
      op(Opcodes.LCONST_0 + value.intValue());
    } else {
      code.visitLdcInsn(value);
    }
  }

  void constant(@Nullable Object value) {
    constant(value, Object.class);
  }

  void constant(@Nullable Object value, Class<?> type) {
    if (value == null) {
      op(Opcodes.ACONST_NULL);
    } else {
      code.visitFieldInsn(
          Opcodes.GETSTATIC,
          ClassBuilder.NAME,
          constants.nameOf(value, type),
          Type.getDescriptor(type));
    }
  }

  void type(int opcode, Class<?> type) {
    code.visitTypeInsn(opcode, Type.getInternalName(type));
  }

  void jump(int opcode, Label target) {
    code.visitJumpInsn(opcode, target);
  }

  /** The jump that is taken when this one is not. */
  static int opposite(int jump) {
    return jump >= Opcodes.IFNULL ? jump ^ 1 : ((jump - Opcodes.IFEQ) ^ 1) + Opcodes.IFEQ;
  }

  /** Writes code that is skipped when the jump is taken. */
  void unless(int jump, Runnable writing) {
    Label after = new Label();
    jump(jump, after);
    writing.run();
    mark(after);
  }

  /** Writes what happens when the jump is taken, and what happens otherwise. */
  void choose(int jump, Runnable taken, Runnable otherwise) {
    Label done = new Label();
    unless(
        jump,
        () -> {
          otherwise.run();
          jump(Opcodes.GOTO, done);
        });
    taken.run();
    mark(done);
  }

  void mark(Label label) {
    code.visitLabel(label);
  }

  /** Calls the class's one method of this name. */
  void call(Class<?> owner, String name) {
    call(
        (Method)
            MEMBERS.computeIfAbsent(
                owner.getName() + "." + name + "()",
                unused -> only(owner.getDeclaredMethods(), name)));
  }

  void call(Method method) {
    Class<?> owner = method.getDeclaringClass();
    int opcode =
        Modifier.isStatic(method.getModifiers())
            ? Opcodes.INVOKESTATIC
            : owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    code.visitMethodInsn(
        opcode,
        Type.getInternalName(owner),
        method.getName(),
        Type.getMethodDescriptor(method),
        owner.isInterface());
  }

  void call(int opcode, Class<?> owner, String name, MethodType type) {
    code.visitMethodInsn(
        opcode, Type.getInternalName(owner), name, type.toMethodDescriptorString(), false);
  }

  void box(Class<?> primitive) {
    Class<?> box = Primitives.wrap(primitive);
    call(Opcodes.INVOKESTATIC, box, "valueOf", MethodType.methodType(box, primitive));
  }

  void unbox(Class<?> primitive) {
    Class<?> box = Primitives.wrap(primitive);
    type(Opcodes.CHECKCAST, box);
    call(box, primitive.getName() + "Value");
  }

  /** Reads or writes a field that the class declares. */
  void field(int opcode, Class<?> owner, String name) {
    Field field =
        (Field)
            MEMBERS.computeIfAbsent(
                owner.getName() + "." + name, unused -> only(owner.getDeclaredFields(), name));
    code.visitFieldInsn(
        opcode, Type.getInternalName(owner), name, Type.getDescriptor(field.getType()));
  }

  private static Member only(Member[] members, String name) {
    return Arrays.stream(members)
        .filter(member -> member.getName().equals(name))
        .collect(MoreCollectors.onlyElement());
  }

  /** Pushes an {@code Object[]} of what each runnable pushes. */
  void array(List<Runnable> elements) {
    number(elements.size());
    type(Opcodes.ANEWARRAY, Object.class);
    for (int index = 0; index < elements.size(); index++) {
      op(Opcodes.DUP);
      number(index);
      elements.get(index).run();
      op(Opcodes.AASTORE);
    }
  }

  /** The activations that the following instructions stand for. */
  void standFor(List<Location> stack) {
    Label here = new Label();
    mark(here);
    stacks.put(here, stack);
  }

  /** The bytes written so far. */
  int length() {
    Label here = new Label();
    mark(here);
    return here.getOffset();
  }

  void finish() {
    code.visitMaxs(0, 0);
  }

  StackMap stackMap() {
    StackMap map = new StackMap();
    stacks.forEach((label, stack) -> map.put(label.getOffset(), stack));
    return map;
  }
}
