package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.convert.GenericTypes;
import java.lang.invoke.MethodType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads the generic types of a member from its class file's signature (JVMS 4.7.9.1). */
final class SignatureParser {
  private final String text;
  private final Class<?> owner;
  private int position;

  private SignatureParser(String text, Class<?> owner) {
    this.text = text;
    this.owner = owner;
  }

  /**
   * The parameters' types and then the result's, or a field's type alone. It is empty if the
   * signature has variables of its own, or names an absent class.
   */
  static List<Type> typesIn(@Nullable String signature, Class<?> owner) {
    if (signature == null || signature.startsWith("<")) {
      return List.of();
    }
    SignatureParser parser = new SignatureParser(signature.replaceAll("[()]|\\^.*", ""), owner);
    List<Type> types = new ArrayList<>();
    try {
      while (parser.position < parser.text.length()) {
        types.add(parser.type());
      }
      return types;
    } catch (TypeNotPresentException | LinkageError absent) {
      return List.of();
    }
  }

  private Type type() {
    char tag = text.charAt(position++);
    return switch (tag) {
      case '*' -> GenericTypes.wildcard(Object.class, null);
      case '+' -> GenericTypes.wildcard(type(), null);
      case '-' -> GenericTypes.wildcard(Object.class, type());
      case '[' -> GenericTypes.arrayOf(type());
      case 'T' -> variable();
      case 'L' -> classType();
      default -> erased(String.valueOf(tag));
    };
  }

  private Type variable() {
    String name = name();
    position++;
    for (TypeVariable<?> variable : owner.getTypeParameters()) {
      if (variable.getName().equals(name)) {
        return variable;
      }
    }
    throw new TypeNotPresentException(name, null);
  }

  private Type classType() {
    StringJoiner name = new StringJoiner("$", "L", ";");
    List<Type> arguments = new ArrayList<>();
    do {
      name.add(name());
      arguments.clear();
      if (text.charAt(position) == '<') {
        for (position++; text.charAt(position) != '>'; ) {
          arguments.add(type());
        }
        position++;
      }
    } while (text.charAt(position++) == '.');
    Class<?> raw = erased(name.toString());
    return arguments.isEmpty() ? raw : GenericTypes.parameterized(raw, arguments);
  }

  private String name() {
    int start = position;
    while ("<;.".indexOf(text.charAt(position)) < 0) {
      position++;
    }
    return text.substring(start, position);
  }

  private Class<?> erased(String descriptor) {
    return MethodType.fromMethodDescriptorString("()" + descriptor, owner.getClassLoader())
        .returnType();
  }
}
