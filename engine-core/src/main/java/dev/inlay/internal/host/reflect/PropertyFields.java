package dev.inlay.internal.host.reflect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Ties accessors to the fields behind them, by the names that Java beans, records, Lombok and
 * Kotlin give them, so that a mark on a field covers its property.
 */
final class PropertyFields {
  private final Map<Class<?>, KotlinMetadata> kotlinClasses;

  /** By the property's name in lower case. */
  private final Map<String, List<Declaration>> fields = new HashMap<>();

  PropertyFields(Map<Class<?>, KotlinMetadata> kotlinClasses) {
    this.kotlinClasses = kotlinClasses;
  }

  void add(Declaration field) {
    String name = field.name();
    put(name, field);
    // A boolean isOpen has isOpen() and setOpen(), and Lombok can strip the others.
    for (String prefix : new String[] {"is", "m", "f"}) {
      if (Aliases.hasPrefix(name, prefix)) {
        put(name.substring(prefix.length()), field);
      }
    }
    if (name.startsWith("_") || name.endsWith("$delegate")) {
      put(name.startsWith("_") ? name.substring(1) : name.substring(0, name.indexOf('$')), field);
    }
  }

  /** A builder holds what the class that it is nested in does, under the same names. */
  void addBuilt(Class<?> builder) {
    Class<?> built = builder.getName().endsWith("Builder") ? builder.getDeclaringClass() : null;
    for (Declaration field :
        built == null ? List.<Declaration>of() : Declaration.allIn(built, Declaration.Kind.FIELD)) {
      if (!field.isStatic()) {
        add(field);
      }
    }
  }

  private void put(String name, Declaration field) {
    String key = name.toLowerCase(Locale.ROOT);
    List<Declaration> known = new ArrayList<>(fields.getOrDefault(key, List.of()));
    known.add(field);
    fields.put(key, known);
  }

  /** Tells each member its property's fields, and a {@code componentN} the getter too. */
  void tie(List<JavaMember> members) {
    for (JavaMember member : members) {
      member.propertyFields = behind(member);
    }
    for (JavaMember member : kotlinClasses.isEmpty() ? List.<JavaMember>of() : members) {
      for (JavaMember getter : isComponent(member) ? members : List.<JavaMember>of()) {
        if (!isComponent(getter)
            && getter.parameterTypes.length == 0
            && !Collections.disjoint(getter.propertyFields, member.propertyFields)) {
          member.propertyFields.addAll(getter.declarations);
        }
      }
    }
  }

  /** The fields that the member reads or writes, if it is an accessor. */
  private List<Declaration> behind(JavaMember member) {
    if (fields.isEmpty() || member.isConstructor() || member.parameterTypes.length > 2) {
      return List.of();
    }
    List<Declaration> found = new ArrayList<>(0);
    for (String name : member.isField() ? List.of(member.name()) : propertyNames(member)) {
      for (Declaration field : fields.getOrDefault(name.toLowerCase(Locale.ROOT), List.of())) {
        if (field.isStatic() == member.isStatic() && fits(member, field, name)) {
          found.add(field);
        }
      }
    }
    return found;
  }

  private List<String> propertyNames(JavaMember method) {
    String name = method.name();
    String property = Aliases.propertyOf(method);
    KotlinMetadata metadata = kotlinClasses.get(method.source().declarer());
    if (metadata != null && isComponent(method)) {
      property =
          metadata.componentProperty(Integer.parseInt(name.replaceAll("\\D*(\\d+).*", "$1")));
    } else if (metadata != null && metadata.accessorProperty(method.source().name()) != null) {
      property = metadata.accessorProperty(method.source().name());
    } else if (method.parameterTypes.length == 1 && Aliases.hasPrefix(name, "with")) {
      property = name.substring("with".length());
    } else if (property == null) {
      property = beanProperty(method);
    }
    return property == null ? List.of(name) : List.of(name, property);
  }

  /**
   * By the rarer rules of Java beans: {@code getxCoord()}, and the indexed {@code getKeys(int)}.
   */
  private static @Nullable String beanProperty(JavaMember method) {
    String name = method.name();
    int indexes = method.parameterTypes.length - (name.startsWith("set") ? 1 : 0);
    int start =
        name.startsWith("is") ? 2 : name.startsWith("get") || name.startsWith("set") ? 3 : 0;
    boolean capital =
        name.length() > start + 1
            && (Character.isUpperCase(name.charAt(start))
                || Character.isUpperCase(name.charAt(start + 1)));
    return start > 0
            && capital
            && (indexes == 0 || (indexes == 1 && method.parameterTypes[0] == int.class))
        ? name.substring(start)
        : null;
  }

  /** Whether it is named as a data class's {@code componentN} is, mangled or not. */
  static boolean isComponent(JavaMember method) {
    return method.name().startsWith("component")
        && method.name().matches("component\\d{1,3}(-.*)?");
  }

  /**
   * A method that only shares a field's name, such as {@code rate(String)}, is no fluent setter.
   */
  private static boolean fits(JavaMember member, Declaration field, String name) {
    if (member.isField()) {
      return field.name().equals(name) && !field.declarer().isAssignableFrom(member.declarer());
    } else if (member.parameterTypes.length == 0) {
      return member.resultType() != void.class;
    }
    boolean indexed = member.parameterTypes.length == 2 || member.name().startsWith("get");
    if (name.equals(member.name())) {
      return member.parameterTypes.length == 1 && member.parameterTypes[0] == field.resultType();
    }
    return !indexed
        || field.resultType().isArray()
        || List.class.isAssignableFrom(field.resultType());
  }
}
