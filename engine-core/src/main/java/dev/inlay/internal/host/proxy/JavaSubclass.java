package dev.inlay.internal.host.proxy;

import com.google.common.collect.ObjectArrays;
import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.reflect.JavaMember;
import dev.inlay.internal.host.reflect.JavaType;
import dev.inlay.internal.host.reflect.JdkTypes;
import dev.inlay.internal.runtime.Evaluation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * The generated subclass of a Java class that all its script subclasses share. It overrides every
 * method that a script could, so that methods defined later count too. It mentions no class of
 * ours, so it keeps no engine alive.
 */
public final class JavaSubclass {
  private static final String MARK = "$$Inlay";

  private final Class<?> generated;
  private final List<JavaMember> constructors = new ArrayList<>();

  private JavaSubclass(Class<?> base, List<Class<?>> interfaces)
      throws ReflectiveOperationException {
    List<Class<?>> supertypes = Stream.concat(Stream.of(base), interfaces.stream()).toList();
    // Beside the base class, a subclass also sees what is package-private.
    boolean beside =
        !JdkTypes.isJdk(base)
            && base.getModule().isOpen(base.getPackageName(), JavaSubclass.class.getModule())
            && Objects.equals(loaderSeeing(supertypes), base.getClassLoader());
    List<Constructor<?>> inherited = new ArrayList<>();
    JavaType.constructorsOf(base)
        .forEach(
            (constructor, member) -> {
              if (isInReach(constructor, beside ? base : null)) {
                inherited.add(constructor);
                constructors.add(member);
              }
            });
    Map<String, Method> methods = new TreeMap<>();
    for (Class<?> supertype : supertypes) {
      for (Method method : JavaType.of(supertype).overridableMethods()) {
        methods.putIfAbsent(method.getName() + Type.getMethodDescriptor(method), method);
      }
    }
    Method[] overridden =
        methods.values().stream()
            .filter(
                method ->
                    isInReach(method, beside ? base : null)
                        && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0
                        && !method.isBridge())
            .toArray(Method[]::new);
    String name =
        (beside ? base.getName() : "inlay.generated." + base.getSimpleName())
            + MARK
            + Long.toHexString(ThreadLocalRandom.current().nextLong());
    byte[] bytes = new SubclassWriter(name, base, interfaces).write(inherited, overridden);
    generated =
        beside
            ? Callbacks.lookupIn(base).defineClass(bytes)
            : new Definer(loaderSeeing(supertypes)).define(name, bytes);
    accessible(generated.getDeclaredField(SubclassWriter.METHODS)).set(null, overridden);
  }

  private static boolean isInReach(Member member, @Nullable Class<?> neighbour) {
    int modifiers = member.getModifiers();
    return Modifier.isPublic(modifiers)
        || Modifier.isProtected(modifiers)
        || (!Modifier.isPrivate(modifiers)
            && neighbour != null
            && member.getDeclaringClass().getPackageName().equals(neighbour.getPackageName()));
  }

  static JavaSubclass of(Evaluation evaluation, Class<?> base, List<Class<?>> interfaces) {
    // Kept with the type whose loader sees the others, so that no loader outlives its time.
    List<Class<?>> supertypes = Stream.concat(Stream.of(base), interfaces.stream()).toList();
    ClassLoader loader = loaderSeeing(supertypes);
    Map<List<Class<?>>, JavaSubclass> known =
        JavaType.of(
                supertypes.stream()
                    .filter(type -> Objects.equals(type.getClassLoader(), loader))
                    .findFirst()
                    .orElse(base))
            .subclasses;
    synchronized (known) {
      JavaSubclass subclass = known.get(supertypes);
      if (subclass == null) {
        subclass =
            (JavaSubclass)
                Objects.requireNonNull(
                    ExceptionTranslator.call(evaluation, () -> new JavaSubclass(base, interfaces)));
        known.put(supertypes, subclass);
      }
      return subclass;
    }
  }

  /** The lowest of these types' class loaders. */
  static @Nullable ClassLoader loaderSeeing(List<Class<?>> types) {
    ClassLoader lowest = null;
    for (Class<?> type : types) {
      for (ClassLoader loader = type.getClassLoader();
          loader != null;
          loader = loader.getParent()) {
        lowest = lowest == null || loader == lowest ? type.getClassLoader() : lowest;
      }
    }
    return lowest;
  }

  /** The handler of an instance of a generated class; null for any other object. */
  static @Nullable InvocationHandler handlerOf(Object value) {
    try {
      return value.getClass().getName().contains(MARK)
          ? (InvocationHandler)
              accessible(value.getClass().getDeclaredField(SubclassWriter.HANDLER)).get(value)
          : null;
    } catch (ReflectiveOperationException notOurs) {
      return null;
    }
  }

  /** The base class's constructors that {@code super} can call. */
  List<JavaMember> constructors() {
    return constructors;
  }

  Object instantiate(
      InvocationHandler handler, JavaMember constructor, @Nullable Object[] arguments)
      throws ReflectiveOperationException {
    @Nullable Object[] all = new Object[arguments.length + 1];
    all[0] = handler;
    System.arraycopy(arguments, 0, all, 1, arguments.length);
    return accessible(
            generated.getDeclaredConstructor(
                ObjectArrays.<Class<?>>concat(InvocationHandler.class, constructor.parameterTypes)))
        .newInstance(all);
  }

  /** Runs the body that the class inherits, passing over its own override. */
  @Nullable Object runInherited(Object instance, Method method, @Nullable Object[] arguments)
      throws ReflectiveOperationException {
    try {
      return accessible(
              generated.getDeclaredMethod(
                  SubclassWriter.INHERITED + method.getName(), method.getParameterTypes()))
          .invoke(instance, arguments);
    } catch (NoSuchMethodException notOverridden) {
      return accessible(method).invoke(instance, arguments);
    }
  }

  private static <T extends AccessibleObject> T accessible(T member) {
    member.trySetAccessible();
    return member;
  }

  private static final class Definer extends ClassLoader {
    Definer(@Nullable ClassLoader parent) {
      super(parent);
    }

    Class<?> define(String name, byte[] bytes) {
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
