package dev.inlay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Member;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The bytecode tier names members in strings, which javac cannot check. A rename that misses one
 * would otherwise show only when that very code turns hot.
 */
class NamedMembersTest {
  private static final String INTERNAL = "dev.inlay.internal.";

  /** The classes whose methods take a class and then the name of one of its members. */
  private static final Set<String> RESOLVERS =
      Set.of("Ops", "Assembler", "Iterations", "MethodHandles$Lookup");

  private record Reference(String owner, String member) {
    boolean resolves() {
      Class<?> type;
      try {
        type = Class.forName(owner, false, Inlay.class.getClassLoader());
      } catch (ClassNotFoundException absent) {
        return false;
      }
      return Stream.<Member[]>of(
              type.getDeclaredMethods(), type.getDeclaredFields(), type.getFields())
          .flatMap(Arrays::stream)
          .anyMatch(declared -> declared.getName().equals(member));
    }
  }

  @Test
  void everyClassLiteralAndNameResolves() throws IOException, URISyntaxException {
    List<Reference> references = new ArrayList<>();
    Path root = Path.of(Inlay.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        new ClassReader(Files.readAllBytes(file)).accept(new ReferenceFinder(references), 0);
      }
    }
    assertTrue(references.size() > 100, "found only " + references);
    assertEquals(List.of(), unresolved(references.stream()));
  }

  @Test
  void everyComputedNameResolves() {
    Stream<Reference> helpers =
        Stream.of("box", "zeroUnless", "unless", "send", "receive")
            .flatMap(prefix -> in("jit.Support", prefix + "Long", prefix + "Double"));
    Stream<Reference> others =
        Stream.of(
                in("jit.EntrySite", "link"),
                in("interpreter.Frame", "local", "localOrUnset", "setLocal", "adopt"),
                in("interpreter.LiteralExtreme", "larger", "smaller"),
                in("runtime.Budget", "fuel", "lowWater"),
                in("runtime.SmallIntegers", "canAdd", "canSubtract", "canMultiply", "canDivide"),
                in("runtime.SmallIntegers", "canShiftLeft", "canShiftRight", "isExactFloat"),
                in("runtime.SmallIntegers", "divide", "modulo", "shiftLeft", "shiftRight"))
            .flatMap(references -> references);
    assertEquals(List.of(), unresolved(Stream.concat(helpers, others)));
  }

  private static Stream<Reference> in(String owner, String... members) {
    return Arrays.stream(members).map(member -> new Reference(INTERNAL + owner, member));
  }

  private static List<Reference> unresolved(Stream<Reference> references) {
    return references.filter(reference -> !reference.resolves()).toList();
  }

  /** Collects each class literal that a string follows, in methods that call a resolver. */
  private static final class ReferenceFinder extends ClassVisitor {
    private final List<Reference> found;

    ReferenceFinder(List<Reference> found) {
      super(Opcodes.ASM9);
      this.found = found;
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      return new MethodVisitor(Opcodes.ASM9) {
        private final List<Reference> pairs = new ArrayList<>();
        private @Nullable Type literal;
        private boolean callsResolver;

        @Override
        public void visitLdcInsn(Object value) {
          if (literal != null && value instanceof String member && member.matches("[a-z]\\w*")) {
            pairs.add(new Reference(literal.getClassName(), member));
          }
          literal = value instanceof Type type ? type : null;
        }

        @Override
        public void visitVarInsn(int opcode, int index) {
          literal = null;
        }

        @Override
        public void visitMethodInsn(
            int opcode, String owner, String method, String type, boolean isInterface) {
          literal = null;
          callsResolver |= RESOLVERS.contains(owner.substring(owner.lastIndexOf('/') + 1));
        }

        @Override
        public void visitEnd() {
          found.addAll(callsResolver ? pairs : List.of());
        }
      };
    }
  }
}
