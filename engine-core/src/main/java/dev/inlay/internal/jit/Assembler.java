package dev.inlay.internal.jit;

import com.google.common.collect.MoreCollectors;
import dev.inlay.internal.runtime.Location;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes one method's instructions, and keeps its JVM variables, its constants and its {@link
 * StackMap}.
 */
final class Assembler {
  private static final Handle CONSTANT = bootstrap(MethodHandles.class, "classDataAt");
  private static final Handle SITE = bootstrap(Support.class, "site");
  private static final Map<String, Method> METHODS = new ConcurrentHashMap<>();

  private final MethodVisitor code;
  private final List<Object> constants = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> indexes = new IdentityHashMap<>();
  private final Map<Label, List<Location>> stacks = new LinkedHashMap<>();
  private final Map<String, ConstantDynamic> fields = new LinkedHashMap<>();
  private int nextSlot;

  Assembler(MethodVisitor code, int parameterCount) {
    this.code = code;
    this.nextSlot = parameterCount;
  }

  private static Handle bootstrap(Class<?> owner, String name) {
    return new Handle(
        Opcodes.H_INVOKESTATIC,
        Type.getInternalName(owner),
        name,
        Type.getMethodDescriptor(onlyMethod(owner, name)),
        false);
  }

  private static Method onlyMethod(Class<?> owner, String name) {
    return Arrays.stream(owner.getDeclaredMethods())
        .filter(method -> method.getName().equals(name))
        .collect(MoreCollectors.onlyElement());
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
    } else {
      code.visitLdcInsn(value);
    }
  }

  void constant(Object value, Class<?> type) {
    String field = "constant" + indexOf(value) + type.getSimpleName();
    fields.put(field, new ConstantDynamic("_", Type.getDescriptor(type), CONSTANT, indexOf(value)));
    code.visitFieldInsn(Opcodes.GETSTATIC, ClassBuilder.NAME, field, Type.getDescriptor(type));
  }

  /**
   * Constants are static fields, because JDK 17 compiles no method with a dynamic constant that has
   * yet to run.
   */
  void writeConstants(ClassWriter writer) {
    MethodVisitor initializer =
        writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    fields.forEach(
        (field, value) -> {
          writer.visitField(
              Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, field, value.getDescriptor(), null, null);
          initializer.visitLdcInsn(value);
          initializer.visitFieldInsn(
              Opcodes.PUTSTATIC, ClassBuilder.NAME, field, value.getDescriptor());
        });
    initializer.visitInsn(Opcodes.RETURN);
    initializer.visitMaxs(0, 0);
  }

  private int indexOf(Object constant) {
    return indexes.computeIfAbsent(
        constant,
        unused -> {
          constants.add(constant);
          return constants.size() - 1;
        });
  }

  void type(int opcode, Class<?> type) {
    code.visitTypeInsn(opcode, Type.getInternalName(type));
  }

  void jump(int opcode, Label target) {
    code.visitJumpInsn(opcode, target);
  }

  void mark(Label label) {
    code.visitLabel(label);
  }

  /** Calls the class's one method of this name. */
  void call(Class<?> owner, String name) {
    Method method =
        METHODS.computeIfAbsent(owner.getName() + "." + name, unused -> onlyMethod(owner, name));
    int opcode =
        Modifier.isStatic(method.getModifiers())
            ? Opcodes.INVOKESTATIC
            : owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    code.visitMethodInsn(
        opcode,
        Type.getInternalName(owner),
        name,
        Type.getMethodDescriptor(method),
        owner.isInterface());
  }

  void call(CallSite site) {
    code.visitInvokeDynamicInsn("_", site.type().toMethodDescriptorString(), SITE, indexOf(site));
  }

  /** The activations that the following instructions stand for. */
  void standFor(List<Location> stack) {
    Label here = new Label();
    mark(here);
    stacks.put(here, stack);
  }

  /** Ends the method, and gives its length. */
  int finish() {
    Label end = new Label();
    mark(end);
    code.visitMaxs(0, 0);
    return end.getOffset();
  }

  List<Object> constants() {
    return List.copyOf(constants);
  }

  StackMap stackMap() {
    StackMap map = new StackMap();
    stacks.forEach((label, stack) -> map.put(label.getOffset(), stack));
    return map;
  }
}
