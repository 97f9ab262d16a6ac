package dev.inlay.internal.host.reflect;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.BaseStream;

/**
 * Tells the JDK's values and collections from its capabilities: files, threads, reflection and the
 * like.
 */
public final class JdkTypes {
  private static final Set<String> VALUES =
      Set.of(
          "java.lang.Object",
          "java.lang.Enum",
          "java.lang.Record",
          "java.lang.Number",
          "java.lang.Comparable",
          "java.lang.Runnable",
          "java.lang.Iterable",
          "java.lang.CharSequence",
          "java.lang.StringBuilder",
          "java.lang.AbstractStringBuilder",
          "java.math.BigDecimal",
          "java.util.Optional",
          "java.util.OptionalInt",
          "java.util.OptionalLong",
          "java.util.OptionalDouble",
          "java.util.UUID",
          "java.util.Locale",
          "java.util.Currency",
          "java.util.Date",
          "java.sql.Date",
          "java.sql.Time",
          "java.sql.Timestamp",
          "java.net.URI");

  private static final Set<String> OF_THROWABLE =
      Set.of("getMessage", "getLocalizedMessage", "getCause", "toString");

  /** Every use of a Java collection asks. */
  private static final ClassValue<Boolean> DATA =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return carriesData(type);
        }
      };

  private JdkTypes() {}

  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** Whether it is one of the JDK's ways to reach any other class. */
  static boolean isReflection(Class<?> type) {
    String packageName = type.getPackageName();
    return type == Class.class
        || type == Module.class
        || ClassLoader.class.isAssignableFrom(type)
        || packageName.equals("java.lang.reflect")
        || packageName.equals("java.lang.invoke");
  }

  /** Whether a JDK class's instances carry data, rather than the power to do something. */
  static boolean isData(Class<?> type) {
    return DATA.get(type);
  }

  private static boolean carriesData(Class<?> type) {
    return type.isArray()
        || type == Character.class
        || (Number.class.isAssignableFrom(type) && type.getPackageName().equals("java.lang"))
        || Enum.class.isAssignableFrom(type)
        || Throwable.class.isAssignableFrom(type)
        || hasOnlyHarmlessMethods(type);
  }

  /** Whether it is a stream or an iterator, whose elements can be read once. */
  public static boolean isOneShot(Class<?> type) {
    return BaseStream.class.isAssignableFrom(type)
        || Iterator.class.isAssignableFrom(type)
        || Enumeration.class.isAssignableFrom(type);
  }

  /** Whether an instance method that the JDK declares is safe for any script. */
  static boolean isHarmless(JavaMember member) {
    return member.declarer() == Throwable.class
        ? OF_THROWABLE.contains(member.name())
        : hasOnlyHarmlessMethods(member.declarer()) && !reachesOut(member);
  }

  /** Whether a container's method uses other threads, or reads or writes a stream. */
  private static boolean reachesOut(JavaMember member) {
    Class<?> first = member.parameterTypes.length == 0 ? void.class : member.parameterTypes[0];
    return member.name().startsWith("parallel")
        || (member.declarer() == ConcurrentHashMap.class && first == long.class)
        || (member.declarer() == Properties.class && first.getPackageName().equals("java.io"));
  }

  static boolean isContainer(Class<?> type) {
    return type == Iterable.class
        || Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type)
        || Map.Entry.class.isAssignableFrom(type)
        || isOneShot(type);
  }

  private static boolean hasOnlyHarmlessMethods(Class<?> type) {
    String packageName = type.getPackageName();
    if (VALUES.contains(type.getName())
        || packageName.startsWith("java.time")
        || packageName.equals("java.util.function")
        || (packageName.equals("java.util.stream") && isOneShot(type))) {
      return true;
    }
    boolean container = isContainer(type) || Comparator.class.isAssignableFrom(type);
    // A Scanner is an Iterator over a stream, and the atomic numbers are values.
    return packageName.startsWith("java.util")
        && !AutoCloseable.class.isAssignableFrom(type)
        && (container || Number.class.isAssignableFrom(type));
  }

  /**
   * Whether a constructor makes an exception from nothing but text and a cause, so that a script
   * may raise one.
   */
  static boolean isPlainException(Class<?> type, JavaMember constructor) {
    return Exception.class.isAssignableFrom(type)
        && type != InterruptedException.class
        && Arrays.stream(constructor.parameterTypes)
            .allMatch(parameter -> parameter == String.class || parameter == Throwable.class);
  }
}
