package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.objectweb.asm.ClassReader;

/**
 * A host often brings an older Guava than the core was compiled with. The profile {@code
 * oldest-guava} runs this against the oldest that is supported.
 */
class GuavaReferencesTest {
  private static final String EXPECTED_VERSION = "inlay.test.guava";

  // Tags in a class file's constant pool.
  private static final int CLASS = 7;
  private static final int FIELD = 9;
  private static final int INTERFACE_METHOD = 11;

  /** The member is a name and a descriptor, or empty for the class itself. */
  private record Reference(String owner, String member) {
    boolean resolves() {
      try {
        Class<?> type = Class.forName(owner, false, Inlay.class.getClassLoader());
        return member.isEmpty() || publicMembers(type).contains(member);
      } catch (ClassNotFoundException absent) {
        return false;
      }
    }
  }

  @Test
  void everyClassAndMemberThatTheCoreUsesExists() throws IOException, URISyntaxException {
    Set<Reference> references = new HashSet<>();
    try (Stream<Path> files = Files.walk(locationOf(Inlay.class))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        collect(new ClassReader(Files.readAllBytes(file)), references);
      }
    }
    references.removeIf(reference -> !reference.owner.startsWith("com.google."));
    assertThat(references).anyMatch(reference -> !reference.member.isEmpty());
    assertThat(references).filteredOn(reference -> !reference.resolves()).isEmpty();
  }

  @Test
  void theModuleHasTheNameThatTheCoreRequires() throws URISyntaxException {
    assertThat(ModuleFinder.of(locationOf(Splitter.class)).find("com.google.common")).isPresent();
  }

  @Test
  @EnabledIfSystemProperty(named = EXPECTED_VERSION, matches = ".+")
  void theBuildPutTheOldestOnTheClassPath() throws URISyntaxException {
    assertThat(locationOf(Splitter.class))
        .hasFileName("guava-" + System.getProperty(EXPECTED_VERSION) + ".jar");
  }

  private static Path locationOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static void collect(ClassReader reader, Set<Reference> found) {
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int index = 1; index < reader.getItemCount(); index++) {
      int item = reader.getItem(index);
      // A long or a double leaves the next index unused.
      int tag = item == 0 ? 0 : reader.readByte(item - 1);
      if (tag == CLASS) {
        found.add(new Reference(reader.readUTF8(item, buffer).replace('/', '.'), ""));
      } else if (tag >= FIELD && tag <= INTERFACE_METHOD) {
        int nameAndType = reader.getItem(reader.readUnsignedShort(item + 2));
        found.add(
            new Reference(
                reader.readClass(item, buffer).replace('/', '.'),
                reader.readUTF8(nameAndType, buffer) + reader.readUTF8(nameAndType + 2, buffer)));
      }
    }
  }

  private static Set<String> publicMembers(Class<?> type) {
    Set<String> members = new HashSet<>();
    for (Field field : type.getFields()) {
      members.add(field.getName() + field.getType().descriptorString());
    }
    for (Method method : type.getMethods()) {
      members.add(
          method.getName() + descriptor(method.getReturnType(), method.getParameterTypes()));
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      members.add("<init>" + descriptor(void.class, constructor.getParameterTypes()));
    }
    return members;
  }

  private static String descriptor(Class<?> result, Class<?>[] parameters) {
    return MethodType.methodType(result, parameters).descriptorString();
  }
}
