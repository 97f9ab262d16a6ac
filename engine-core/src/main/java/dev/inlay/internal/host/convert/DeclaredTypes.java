package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.reflect.JdkTypes;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.WeakIdentityMap;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the generic types under which the host has handed objects to one engine's scripts.
 * Erasure leaves no other way to know that an empty list is a {@code List<Double>}.
 */
public final class DeclaredTypes {
  private static final ClassValue<Boolean> GENERIC =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type.getTypeParameters().length > 0;
        }
      };

  /** Getters often make one of these anew each time, and nothing can be stored in it. */
  private static final ClassValue<Boolean> UNMODIFIABLE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          String name = type.getName();
          return name.startsWith("java.util.ImmutableCollections$")
              || name.startsWith("java.util.Collections$Unmodifiable")
              || name.startsWith("java.util.Collections$Empty");
        }
      };

  private final WeakIdentityMap<Type> types = new WeakIdentityMap<>();

  /** Whether any type so far has had generic arguments, as a map of lists does. */
  private boolean anyNested;

  /** Whether a script value is a Java object whose class leaves type arguments open. */
  public static boolean isGeneric(Object value) {
    return Values.isJava(value) && GENERIC.get(value.getClass());
  }

  /** Whether the type could decide a conversion: of what is stored in it, or in what it holds. */
  public static boolean isInformative(Type type) {
    if (!(GenericTypes.upperBound(type) instanceof ParameterizedType generic)) {
      return false;
    }
    boolean takesValues = takesValues(GenericTypes.rawTypeOf(generic));
    for (Type argument : generic.getActualTypeArguments()) {
      if ((takesValues && GenericTypes.storable(argument) != null) || isInformative(argument)) {
        return true;
      }
    }
    return false;
  }

  private static boolean takesValues(Class<?> type) {
    return type != Optional.class
        && type != Class.class
        && type != Iterator.class
        && type != Supplier.class
        && type != Map.Entry.class
        && !BaseStream.class.isAssignableFrom(type);
  }

  /** Notes a value's type, which {@link #isInformative}, and gives the value back. */
  public Object note(Object value, Type type) {
    if (UNMODIFIABLE.get(value.getClass()) && !isNested(type)) {
      return value;
    }
    Type known = types.get(value);
    if (known == null || !(known == type || known.equals(type))) {
      add(value, GenericTypes.upperBound(type));
    }
    return value;
  }

  private void add(Object value, Type type) {
    if (Values.isJava(value)) {
      types.put(value, type);
      anyNested |= isNested(type);
    }
  }

  private static boolean isNested(Type type) {
    for (Type argument :
        ((ParameterizedType) GenericTypes.upperBound(type)).getActualTypeArguments()) {
      if (!(argument instanceof Class<?>) && isInformative(argument)) {
        return true;
      }
    }
    return false;
  }

  /** Notes a value's type if it is informative once the owner has given its variables values. */
  public Object noteFrom(Object owner, Object value, Type type) {
    if (mayHoldNested(owner) || !(type instanceof TypeVariable<?>)) {
      Type resolved =
          Values.isJava(value) ? GenericTypes.substitute(type, bindingsOf(owner)) : type;
      if (isInformative(resolved)) {
        note(value, resolved);
      }
    }
    return value;
  }

  /** False if it is certain that the owner's elements have no generic type. */
  public boolean mayHoldNested(Object owner) {
    return anyNested || !JdkTypes.isJdk(owner.getClass());
  }

  /** One of the type arguments that a container has as an Iterable, a Map or the like. */
  public Type argumentOf(Object container, Class<?> shape, int index) {
    Type declared = types.get(container);
    boolean usual = JdkTypes.isJdk(container.getClass()) && isGeneric(container);
    if (usual && declared instanceof ParameterizedType generic) {
      Type raw = generic.getRawType();
      if (shape == Map.class
          ? raw == Map.class
          : shape == Iterable.class && (raw == List.class || raw == Set.class)) {
        return generic.getActualTypeArguments()[index];
      }
    }
    TypeVariable<?> variable = shape.getTypeParameters()[index];
    // The JDK's generic classes leave their interfaces' variables open.
    return usual && declared == null
        ? variable
        : new Instance(container.getClass(), declared).valueOf(variable);
  }

  /** The values of an object's type variables, by its class and by how it was declared. */
  public GenericTypes.Bindings bindingsOf(Object owner) {
    return new Instance(owner.getClass(), types.get(owner));
  }

  private record Instance(Class<?> actual, @Nullable Type declared)
      implements GenericTypes.Bindings {
    @Override
    public Type valueOf(TypeVariable<?> variable) {
      Type byClass = GenericTypes.resolve(variable, actual);
      if (declared == null || !(byClass instanceof TypeVariable<?>)) {
        return byClass;
      }
      // ArrayList's E is declared as List's.
      for (TypeVariable<?> written : GenericTypes.rawTypeOf(declared).getTypeParameters()) {
        if (GenericTypes.resolve(written, actual).equals(byClass)) {
          return GenericTypes.resolve(written, declared);
        }
      }
      return GenericTypes.resolve(variable, declared);
    }
  }
}
