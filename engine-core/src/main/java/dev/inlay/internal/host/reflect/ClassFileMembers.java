package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.proxy.Callbacks;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Lists the members of a class that mentions an absent optional dependency. Reflection gives all of
 * a class's members or none, so the others are read from its class file and reached by handles.
 */
final class ClassFileMembers extends ClassVisitor {
  private final Class<?> type;
  private final Declaration.Kind kind;
  private final Map<String, Declaration> found = new LinkedHashMap<>();

  private ClassFileMembers(Class<?> type, Declaration.Kind kind) {
    super(Opcodes.ASM9);
    this.type = type;
    this.kind = kind;
  }

  static List<Declaration> allIn(Class<?> type, Declaration.Kind kind) {
    ClassFileMembers members = new ClassFileMembers(type, kind);
    members.readClassFile();
    // Reflection tells more, such as generic types, and may still list the public members.
    for (Declaration declaration : publicMembers(type, kind)) {
      if (declaration.declarer() == type) {
        members.add(declaration);
      }
    }
    return List.copyOf(members.found.values());
  }

  private static List<Declaration> publicMembers(Class<?> type, Declaration.Kind kind) {
    try {
      return Declaration.allOf(
          switch (kind) {
            case METHOD -> type.getMethods();
            case FIELD -> type.getFields();
            case CONSTRUCTOR -> type.getConstructors();
          });
    } catch (NoClassDefFoundError absent) {
      return List.of();
    }
  }

  /** A loader that defines classes from memory may serve none, though the class path has them. */
  private void readClassFile() {
    String name = type.getName().replace('.', '/') + ".class";
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    try (InputStream own = type.getResourceAsStream("/" + name);
        InputStream bytes =
            own != null || context == null ? own : context.getResourceAsStream(name)) {
      if (bytes != null) {
        new ClassReader(bytes).accept(this, ClassReader.SKIP_CODE);
      }
    } catch (IOException | IllegalArgumentException unreadable) {
      found.clear();
    }
  }

  private void add(Declaration declaration) {
    found.put(
        declaration.name()
            + MethodType.methodType(declaration.resultType(), declaration.parameterTypes()),
        declaration);
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access, String name, String descriptor, String signature, Object value) {
    if (kind != Declaration.Kind.FIELD) {
      return null;
    }
    // A field of an absent type cannot be read, but its marks still cover its property.
    MethodType getter = resolve("()" + descriptor);
    Set<String> annotations =
        getter == null
            ? declare(name, access & ~Modifier.PUBLIC, MethodType.methodType(Object.class), null)
            : declare(name, access, getter, signature);
    return new FieldVisitor(Opcodes.ASM9) {
      @Override
      public @Nullable AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
        return note(annotations, annotation);
      }
    };
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    boolean wanted =
        kind == Declaration.Kind.METHOD
            ? !name.startsWith("<")
            : kind == Declaration.Kind.CONSTRUCTOR && name.equals("<init>");
    MethodType shape = wanted ? resolve(descriptor) : null;
    if (shape == null) {
      return null;
    }
    Set<String> annotations =
        kind == Declaration.Kind.METHOD
            ? declare(name, access, shape, signature)
            : declare(
                Declaration.CONSTRUCTOR_NAME, access, shape.changeReturnType(type), signature);
    return new MethodVisitor(Opcodes.ASM9) {
      @Override
      public @Nullable AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
        return note(annotations, annotation);
      }
    };
  }

  private static @Nullable AnnotationVisitor note(Set<String> annotations, String descriptor) {
    annotations.add(descriptor.substring(1, descriptor.length() - 1).replace('/', '.'));
    return null;
  }

  private @Nullable MethodType resolve(String descriptor) {
    try {
      return MethodType.fromMethodDescriptorString(descriptor, type.getClassLoader());
    } catch (TypeNotPresentException | LinkageError absent) {
      return null;
    }
  }

  /** Gives the set in which to put the new declaration's annotations. */
  private Set<String> declare(
      String name, int access, MethodType shape, @Nullable String signature) {
    Set<String> annotations = new HashSet<>();
    add(
        new Declaration(
            kind,
            type,
            name,
            access,
            shape.parameterArray(),
            shape.returnType(),
            null,
            annotations,
            SignatureParser.typesIn(signature, type)));
    return annotations;
  }

  /** A handle on a member that has no reflected form. It takes the receiver first, if any. */
  static MethodHandle handleOn(Declaration member, boolean writesField)
      throws ReflectiveOperationException {
    Class<?> owner = member.declarer();
    ClassFileMembers.class.getModule().addReads(owner.getModule());
    MethodHandles.Lookup lookup =
        member.isOpenToAll() ? MethodHandles.publicLookup().in(owner) : Callbacks.lookupIn(owner);
    MethodType shape = MethodType.methodType(member.resultType(), member.parameterTypes());
    MethodHandle handle =
        switch (member.kind()) {
          case CONSTRUCTOR -> lookup.findConstructor(owner, shape.changeReturnType(void.class));
          case METHOD ->
              member.isStatic()
                  ? lookup.findStatic(owner, member.name(), shape)
                  : lookup.findVirtual(owner, member.name(), shape);
          case FIELD ->
              (member.isStatic()
                      ? lookup.findStaticVarHandle(owner, member.name(), member.resultType())
                      : lookup.findVarHandle(owner, member.name(), member.resultType()))
                  .toMethodHandle(
                      writesField
                          ? VarHandle.AccessMode.SET_VOLATILE
                          : VarHandle.AccessMode.GET_VOLATILE);
        };
    return handle.asFixedArity();
  }
}
