package dev.inlay.internal.host.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One method, constructor or field as one class declares it.
 *
 * @param reflected null if reflection cannot list the class's members; see {@link ClassFileMembers}
 * @param annotations the names of its annotations, where there is no reflected member to ask
 * @param genericTypes likewise the parameters' generic types and then the result's, if known
 */
@SuppressWarnings("ArrayRecordComponent") // It is never changed or compared.
record Declaration(
    Kind kind,
    Class<?> declarer,
    String name,
    int modifiers,
    Class<?>[] parameterTypes,
    Class<?> resultType,
    @Nullable Member reflected,
    Set<String> annotations,
    List<Type> genericTypes) {

  enum Kind {
    METHOD,
    CONSTRUCTOR,
    FIELD
  }

  static final String CONSTRUCTOR_NAME = "new";
  static final Class<?>[] NO_PARAMETERS = {};

  private static final int BRIDGE = 0x40;
  private static final int VARARGS = 0x80;
  private static final int SYNTHETIC = 0x1000;
  private static final int ENUM = 0x4000;

  static Declaration of(Member member) {
    Class<?> declarer = member.getDeclaringClass();
    return new Declaration(
        member instanceof Method
            ? Kind.METHOD
            : member instanceof Field ? Kind.FIELD : Kind.CONSTRUCTOR,
        declarer,
        member instanceof Constructor<?> ? CONSTRUCTOR_NAME : member.getName(),
        member.getModifiers(),
        member instanceof Executable executable ? executable.getParameterTypes() : NO_PARAMETERS,
        member instanceof Method method
            ? method.getReturnType()
            : member instanceof Field field ? field.getType() : declarer,
        member,
        Set.of(),
        List.of());
  }

  boolean isPublic() {
    return Modifier.isPublic(modifiers);
  }

  boolean isStatic() {
    return Modifier.isStatic(modifiers);
  }

  boolean isBridge() {
    return kind == Kind.METHOD && (modifiers & BRIDGE) != 0;
  }

  boolean isVarArgs() {
    return kind != Kind.FIELD && (modifiers & VARARGS) != 0;
  }

  boolean isSynthetic() {
    return (modifiers & SYNTHETIC) != 0;
  }

  boolean isEnumConstant() {
    return kind == Kind.FIELD && (modifiers & ENUM) != 0;
  }

  /** Whether code in any module may use it. */
  boolean isOpenToAll() {
    return Modifier.isPublic(modifiers & declarer.getModifiers())
        && declarer.getModule().isExported(declarer.getPackageName());
  }

  /** Annotations go by name, so that a mark holds whichever class loader it came from. */
  boolean isAnnotated(String annotation) {
    return reflected == null
        ? annotations.contains(annotation)
        : isAnnotated((AnnotatedElement) reflected, annotation);
  }

  static boolean isAnnotated(AnnotatedElement element, String name) {
    for (Annotation annotation : element.getAnnotations()) {
      if (annotation.annotationType().getName().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** With type arguments, unless they are unknown or name an absent class. */
  Type[] genericParameterTypes() {
    try {
      Type[] types =
          reflected instanceof Executable executable
              ? executable.getGenericParameterTypes()
              : genericTypes.subList(0, Math.max(0, genericTypes.size() - 1)).toArray(new Type[0]);
      return types.length == parameterTypes.length ? types : parameterTypes;
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError absent) {
      return parameterTypes;
    }
  }

  Type genericResultType() {
    if (!genericTypes.isEmpty() && kind != Kind.CONSTRUCTOR) {
      return genericTypes.get(genericTypes.size() - 1);
    }
    try {
      return reflected instanceof Method method
          ? method.getGenericReturnType()
          : reflected instanceof Field field ? field.getGenericType() : resultType;
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError absent) {
      return resultType;
    }
  }

  /** Whether the second parameters could take whatever the first take. */
  static boolean isNarrower(Class<?>[] first, Class<?>[] second) {
    boolean narrower = first.length == second.length;
    for (int index = 0; narrower && index < first.length; index++) {
      narrower = second[index].isAssignableFrom(first[index]);
    }
    return narrower;
  }

  /** What a class itself declares of one kind. Members that mention an absent class are missing. */
  static List<Declaration> allIn(Class<?> type, Kind kind) {
    try {
      return allOf(
          kind == Kind.METHOD
              ? type.getDeclaredMethods()
              : kind == Kind.FIELD ? type.getDeclaredFields() : type.getDeclaredConstructors());
    } catch (NoClassDefFoundError absent) {
      return ClassFileMembers.allIn(type, kind);
    }
  }

  static List<Declaration> allOf(Member[] members) {
    List<Declaration> declarations = new ArrayList<>(members.length);
    for (Member member : members) {
      declarations.add(of(member));
    }
    return declarations;
  }
}
