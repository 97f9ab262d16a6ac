package dev.inlay.internal.host.convert;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Resolves type variables. Guava's {@code TypeToken} would too, but an engine's first call of a
 * getter comes here, and must not load Guava.
 */
public final class GenericTypes {
  private GenericTypes() {}

  /** Gives type variables their values. */
  public interface Bindings {
    /** The variable itself if it has no value. */
    Type valueOf(TypeVariable<?> variable);
  }

  /** The erasure; for a wildcard or a variable, that of its upper bound. */
  public static Class<?> rawTypeOf(Type type) {
    if (type instanceof Class<?> plain) {
      return plain;
    } else if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    } else if (type instanceof GenericArrayType array) {
      return rawTypeOf(array.getGenericComponentType()).arrayType();
    } else if (type instanceof WildcardType wildcard) {
      return rawTypeOf(wildcard.getUpperBounds()[0]);
    }
    return type instanceof TypeVariable<?> variable
        ? rawTypeOf(variable.getBounds()[0])
        : Object.class;
  }

  /** The type without its outer wildcards. */
  public static Type upperBound(Type type) {
    return !(type instanceof Class<?>) && type instanceof WildcardType wildcard
        ? upperBound(wildcard.getUpperBounds()[0])
        : type;
  }

  /** The type that may be stored under a type argument; null if the argument does not say. */
  public static @Nullable Type storable(Type argument) {
    if (argument instanceof Class<?>) {
      return argument;
    } else if (argument instanceof WildcardType wildcard) {
      Type[] lower = wildcard.getLowerBounds();
      return lower.length == 0 ? null : storable(lower[0]);
    }
    return argument instanceof TypeVariable<?> ? null : argument;
  }

  public static Type componentOf(Type array) {
    return upperBound(array) instanceof GenericArrayType generic
        ? generic.getGenericComponentType()
        : rawTypeOf(array).getComponentType();
  }

  /** One of a supertype's type arguments: {@code Integer}, for a list of them and Iterable's. */
  public static Type argumentOf(Type type, Class<?> supertype, int index) {
    return valueIn(type, supertype.getTypeParameters()[index]);
  }

  /** A member's type as a member of the owner. Variables that the owner leaves open stay. */
  public static Type resolve(Type type, Type owner) {
    return type instanceof Class<?> ? type : substitute(type, new Owner(owner));
  }

  private record Owner(Type type) implements Bindings {
    @Override
    public Type valueOf(TypeVariable<?> variable) {
      return valueIn(type, variable);
    }
  }

  /** The arguments that are written out in a type, by their variables. */
  private record Written(ParameterizedType type) implements Bindings {
    @Override
    public Type valueOf(TypeVariable<?> variable) {
      int index = Arrays.asList(rawTypeOf(type).getTypeParameters()).indexOf(variable);
      return index >= 0
          ? type.getActualTypeArguments()[index]
          : type.getOwnerType() instanceof ParameterizedType outer
              ? new Written(outer).valueOf(variable)
              : variable;
    }
  }

  private static Type valueIn(Type owner, TypeVariable<?> variable) {
    Class<?> raw = rawTypeOf(owner);
    if (!(variable.getGenericDeclaration() instanceof Class<?> declarer)) {
      return variable;
    }
    Type value = variable;
    if (raw != declarer && declarer.isAssignableFrom(raw)) {
      value = valueIn(supertypeTowards(raw, declarer), variable);
    } else if (raw != declarer && raw.getSuperclass() != null) {
      // A superclass may be an inner class of the declarer.
      value = valueIn(supertypeTowards(raw, raw.getSuperclass()), variable);
    }
    return upperBound(owner) instanceof ParameterizedType generic
        ? substitute(value, new Written(generic))
        : value;
  }

  private static Type supertypeTowards(Class<?> type, Class<?> ancestor) {
    try {
      Type superclass = type.getGenericSuperclass();
      if (superclass != null && ancestor.isAssignableFrom(rawTypeOf(superclass))) {
        return superclass;
      }
      for (Type implemented : type.getGenericInterfaces()) {
        if (ancestor.isAssignableFrom(rawTypeOf(implemented))) {
          return implemented;
        }
      }
      return ancestor;
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError absent) {
      // An argument names an optional dependency, so the type counts as raw.
      return ancestor;
    }
  }

  /** Puts values in the place of variables. It gives the very same type if none has one. */
  public static Type substitute(Type type, Bindings bindings) {
    if (type instanceof TypeVariable<?> variable) {
      return bindings.valueOf(variable);
    } else if (type instanceof ParameterizedType generic) {
      List<Type> written = List.of(generic.getActualTypeArguments());
      List<Type> arguments = substituteAll(written, bindings);
      return arguments.equals(written) ? type : new Parameterized(rawTypeOf(type), arguments);
    } else if (type instanceof GenericArrayType array) {
      Type component = substitute(array.getGenericComponentType(), bindings);
      return component.equals(array.getGenericComponentType()) ? type : new GenericArray(component);
    } else if (type instanceof WildcardType wildcard) {
      List<Type> upper = List.of(wildcard.getUpperBounds());
      List<Type> lower = List.of(wildcard.getLowerBounds());
      Wildcard bounds =
          new Wildcard(substituteAll(upper, bindings), substituteAll(lower, bindings));
      return bounds.upper.equals(upper) && bounds.lower.equals(lower) ? type : bounds;
    }
    return type;
  }

  private static List<Type> substituteAll(List<Type> types, Bindings bindings) {
    List<Type> results = new ArrayList<>(types.size());
    for (Type type : types) {
      results.add(substitute(type, bindings));
    }
    return results;
  }

  /** Whether the type mentions a variable of a class, whose value depends on the receiver. */
  public static boolean dependsOnOwner(Type type) {
    if (type instanceof ParameterizedType generic) {
      return anyDependsOnOwner(generic.getActualTypeArguments());
    } else if (type instanceof GenericArrayType array) {
      return dependsOnOwner(array.getGenericComponentType());
    } else if (type instanceof WildcardType wildcard) {
      return anyDependsOnOwner(wildcard.getUpperBounds())
          || anyDependsOnOwner(wildcard.getLowerBounds());
    }
    return type instanceof TypeVariable<?> variable
        && variable.getGenericDeclaration() instanceof Class<?>;
  }

  private static boolean anyDependsOnOwner(Type[] types) {
    for (Type type : types) {
      if (dependsOnOwner(type)) {
        return true;
      }
    }
    return false;
  }

  public static Type parameterized(Class<?> raw, List<Type> arguments) {
    return new Parameterized(raw, List.copyOf(arguments));
  }

  public static Type arrayOf(Type component) {
    return component instanceof Class<?> plain ? plain.arrayType() : new GenericArray(component);
  }

  public static Type wildcard(Type upper, @Nullable Type lower) {
    return new Wildcard(List.of(upper), lower == null ? List.of() : List.of(lower));
  }

  private record Parameterized(Class<?> raw, List<Type> arguments) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(new Type[0]);
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return null;
    }
  }

  private record GenericArray(Type component) implements GenericArrayType {
    @Override
    public Type getGenericComponentType() {
      return component;
    }
  }

  private record Wildcard(List<Type> upper, List<Type> lower) implements WildcardType {
    @Override
    public Type[] getUpperBounds() {
      return upper.toArray(new Type[0]);
    }

    @Override
    public Type[] getLowerBounds() {
      return lower.toArray(new Type[0]);
    }
  }
}
