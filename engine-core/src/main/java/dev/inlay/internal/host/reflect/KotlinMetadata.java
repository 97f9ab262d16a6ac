package dev.inlay.internal.host.reflect;

import java.lang.annotation.Annotation;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What only a class's {@code kotlin.Metadata} tells: which members are {@code internal}, and so
 * public to the JVM, and which property each {@code componentN} reads. The numbers here are those
 * of the fields in Kotlin's {@code metadata.proto} and {@code jvm_metadata.proto}.
 */
final class KotlinMetadata {
  private static final int CLASS = 1;
  private static final int FILE = 2;
  private static final int MULTI_FILE_FACADE = 4;
  private static final int MULTI_FILE_PART = 5;
  private static final int JVM_SIGNATURE = 100;
  private static final int PUBLIC = 3 << 1;
  private static final int DATA_CLASS = 1 << 10;
  private static final int SECONDARY_CONSTRUCTOR = 1 << 4;
  private static final int HAS_DEFAULT = 1 << 1;

  /** The types that the metadata names by number, as {@link #shortName} spells them. */
  private static final String[] PREDEFINED =
      ("Object Void Unit Throwable Number B D F I J S Z C CharSequence String Comparable Enum"
              + " Array [B [D [F [I [J [S [Z [C Cloneable Annotation Iterable Iterable"
              + " Collection Collection List List Set Set Map Map Entry Entry Iterator Iterator"
              + " ListIterator ListIterator")
          .split(" ");

  private record Declaration(
      String name, List<String> parameters, boolean hasDefaults, boolean isInternal) {}

  private final List<Declaration> declarations = new ArrayList<>();
  private final Map<String, Boolean> internalFields = new HashMap<>();
  private final Map<String, String> accessorProperties = new HashMap<>();
  private final List<String> components = new ArrayList<>();

  private KotlinMetadata() {}

  /** Null for a class that is not Kotlin's. */
  static @Nullable KotlinMetadata of(Class<?> type) {
    KotlinMetadata metadata = new KotlinMetadata();
    try {
      if (annotationOf(type) == null) {
        return null;
      }
      metadata.read(type);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unreadable) {
      // What was read still holds, and mangled names tell of most of the rest.
    }
    return metadata;
  }

  /** Whether a method, an accessor or a constructor ({@code <init>}) is internal. */
  boolean isInternal(String jvmName, Class<?>[] parameterTypes) {
    List<String> parameters = new ArrayList<>();
    for (Class<?> type : parameterTypes) {
      parameters.add(shortName(type.descriptorString()));
    }
    boolean namesInternal = jvmName.indexOf('$') > 0;
    boolean shortensInternal = false;
    boolean shortensOther = false;
    for (Declaration each : declarations) {
      if (!each.name.equals(jvmName)) {
        continue;
      } else if (each.parameters.equals(parameters)) {
        return each.isInternal;
      }
      // The overloads that default arguments give have no entries of their own.
      boolean shortens = each.hasDefaults && each.parameters.containsAll(parameters);
      namesInternal |= each.isInternal;
      shortensInternal |= shortens && each.isInternal;
      shortensOther |= shortens && !each.isInternal;
    }
    return shortensInternal || (namesInternal && !shortensOther);
  }

  boolean isInternalField(String name) {
    return internalFields.getOrDefault(name, false);
  }

  /** The property behind a data class's {@code componentN}, which counts from 1. */
  @Nullable String componentProperty(int n) {
    return n >= 1 && n <= components.size() ? components.get(n - 1) : null;
  }

  /** The property of a getter or setter, whose name {@code @JvmName} or mangling may disguise. */
  @Nullable String accessorProperty(String jvmName) {
    return accessorProperties.get(jvmName);
  }

  private static @Nullable Annotation annotationOf(Class<?> type) {
    for (Annotation each : type.getDeclaredAnnotations()) {
      if (each.annotationType().getName().equals("kotlin.Metadata")) {
        return each;
      }
    }
    return null;
  }

  private static Object element(Annotation annotation, String name)
      throws ReflectiveOperationException {
    return annotation.annotationType().getMethod(name).invoke(annotation);
  }

  /** Adds the declarations of a class, and returns its flags. */
  private int read(Class<?> type) throws ReflectiveOperationException {
    Annotation annotation = annotationOf(type);
    if (annotation == null) {
      return PUBLIC;
    }
    int kind = (Integer) element(annotation, "k");
    String[] data = (String[]) element(annotation, "d1");
    if (kind == MULTI_FILE_FACADE) {
      for (String part : data) {
        read(Class.forName(part.replace('/', '.'), false, type.getClassLoader()));
      }
    }
    boolean isClass = kind == CLASS;
    String text = String.join("", data);
    // A leading zero marks the encoding with one byte in each character.
    if (!(isClass || kind == FILE || kind == MULTI_FILE_PART) || !text.startsWith("\0")) {
      return PUBLIC;
    }
    ByteBuffer bytes = ByteBuffer.wrap(text.substring(1).getBytes(StandardCharsets.ISO_8859_1));
    String[] strings = strings(new Message(delimited(bytes)), (String[]) element(annotation, "d2"));
    Message body = new Message(bytes);
    int flags = isClass ? body.number(1, PUBLIC) : PUBLIC;
    for (Message constructor : isClass ? body.messages(8) : List.<Message>of()) {
      int own = constructor.number(1, PUBLIC);
      addFunction("<init>", constructor, constructor.messages(2), own, strings);
      if ((flags & DATA_CLASS) != 0 && (own & SECONDARY_CONSTRUCTOR) == 0) {
        for (Message parameter : constructor.messages(2)) {
          components.add(strings[parameter.number(2, -1)]);
        }
      }
    }
    for (Message function : body.messages(isClass ? 9 : 3)) {
      String name = strings[function.number(2, -1)];
      addFunction(name, function, function.messages(6), function.number(9, PUBLIC), strings);
    }
    for (Message property : body.messages(isClass ? 10 : 4)) {
      addProperty(property, strings);
    }
    if (isClass && body.number(4, -1) >= 0) {
      // A companion's fields and @JvmStatic methods are members of this class.
      String name = strings[body.number(4, -1)];
      int companion =
          read(Class.forName(type.getName() + "$" + name, false, type.getClassLoader()));
      internalFields.put(name, marksInternal(companion));
    }
    return flags;
  }

  private void addProperty(Message property, String[] strings) {
    int flags = property.number(11, PUBLIC);
    int setterFlags = property.number(8, flags);
    Message signatures = property.message(JVM_SIGNATURE);
    for (Message field : signatures.messages(1)) {
      // The field of a lateinit property is as visible as its setter.
      internalFields.putIfAbsent(
          strings[field.number(1, property.number(2, -1))], marksInternal(setterFlags));
    }
    String name = strings[property.number(2, -1)];
    addAccessor(name, signatures.message(3), flags, strings);
    addAccessor(name, signatures.message(4), setterFlags, strings);
  }

  private void addAccessor(String property, Message signature, int flags, String[] strings) {
    if (signature.number(1, -1) >= 0) {
      List<String> types = parameterTypes(strings[signature.number(2, -1)]);
      String jvmName = strings[signature.number(1, -1)];
      declarations.add(new Declaration(jvmName, types, false, marksInternal(flags)));
      accessorProperties.putIfAbsent(jvmName, property);
    }
  }

  private void addFunction(
      String name, Message function, List<Message> parameters, int flags, String[] strings) {
    List<Message> kotlinTypes = function.messages(5); // An extension's receiver comes first.
    boolean hasDefaults = false;
    for (Message parameter : parameters) {
      kotlinTypes.add(parameter.message(3));
      hasDefaults |= (parameter.number(1, 0) & HAS_DEFAULT) != 0;
    }
    List<String> types = new ArrayList<>();
    for (Message type : kotlinTypes) {
      int className = type.number(6, -1);
      types.add(className < 0 ? "Object" : shortName(strings[className]));
    }
    // The signature leaves out a name or a descriptor that follows from Kotlin's.
    Message signature = function.message(JVM_SIGNATURE);
    int jvmName = signature.number(1, -1);
    int descriptor = signature.number(2, -1);
    declarations.add(
        new Declaration(
            jvmName < 0 ? name : strings[jvmName],
            descriptor < 0 ? types : parameterTypes(strings[descriptor]),
            hasDefaults,
            marksInternal(flags)));
  }

  private static boolean marksInternal(int flags) {
    return (flags >> 1 & 7) == 0;
  }

  private static String[] strings(Message table, String[] strings) {
    int index = 0;
    for (Message entry : table.messages(1)) {
      int predefined = entry.number(2, -1);
      for (int left = entry.number(1, 1); left > 0 && index < strings.length; left--, index++) {
        if (predefined >= 0 && predefined < PREDEFINED.length) {
          strings[index] = PREDEFINED[predefined];
        }
      }
    }
    return strings;
  }

  private static List<String> parameterTypes(String descriptor) {
    List<String> types = new ArrayList<>();
    for (int start = 1, end = 1; descriptor.charAt(end) != ')'; start = end) {
      while (descriptor.charAt(end) == '[') {
        end++;
      }
      end = (descriptor.charAt(end) == 'L' ? descriptor.indexOf(';', end) : end) + 1;
      types.add(shortName(descriptor.substring(start, end)));
    }
    return types;
  }

  /** A type without its package and outer classes, which Kotlin and the JVM spell differently. */
  private static String shortName(String descriptor) {
    return descriptor.replaceAll("L.*[/$]|^L(?=.*;)|;", "");
  }

  private static int varint(ByteBuffer bytes) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes.get();
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return (int) value;
      }
    }
  }

  private static ByteBuffer delimited(ByteBuffer bytes) {
    int length = varint(bytes);
    ByteBuffer part = bytes.slice(bytes.position(), length);
    bytes.position(bytes.position() + length);
    return part;
  }

  /** One level of a Protocol Buffers message. */
  private static final class Message {
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final List<Map.Entry<Integer, ByteBuffer>> parts = new ArrayList<>();

    Message(ByteBuffer bytes) {
      while (bytes.hasRemaining()) {
        int tag = varint(bytes);
        switch (tag & 7) {
          case 0 -> numbers.put(tag >> 3, varint(bytes));
          case 1 -> bytes.getLong();
          case 2 -> parts.add(Map.entry(tag >> 3, delimited(bytes)));
          case 5 -> bytes.getInt();
          default -> throw new IllegalArgumentException("unknown wire type");
        }
      }
    }

    int number(int field, int absent) {
      return numbers.getOrDefault(field, absent);
    }

    List<Message> messages(int field) {
      List<Message> found = new ArrayList<>();
      for (Map.Entry<Integer, ByteBuffer> part : parts) {
        if (part.getKey() == field) {
          found.add(new Message(part.getValue().duplicate()));
        }
      }
      return found;
    }

    /** An absent message reads as an empty one. */
    Message message(int field) {
      List<Message> found = messages(field);
      return found.isEmpty() ? new Message(ByteBuffer.allocate(0)) : found.get(0);
    }
  }
}
