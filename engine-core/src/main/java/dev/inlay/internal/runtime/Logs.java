package dev.inlay.internal.runtime;

/**
 * The way to SLF4J. Where the host has no provider it is left alone, because it would complain on
 * the console.
 */
public final class Logs {
  private static final boolean HAS_PROVIDER = hasProvider();

  private Logs() {}

  private static boolean hasProvider() {
    ClassLoader loader = org.slf4j.LoggerFactory.class.getClassLoader();
    return loader == null
        || System.getProperty("slf4j.provider") != null
        || loader.getResource("META-INF/services/org.slf4j.spi.SLF4JServiceProvider") != null
        || loader.getResource("org/slf4j/impl/StaticLoggerBinder.class") != null;
  }

  public static org.slf4j.Logger named(String name) {
    return HAS_PROVIDER
        ? org.slf4j.LoggerFactory.getLogger(name)
        : org.slf4j.helpers.NOPLogger.NOP_LOGGER;
  }

  /** Text from a script, with nothing left in it that could start another record. */
  public static String oneLine(String text) {
    return com.google.common.base.CharMatcher.javaIsoControl()
        .or(com.google.common.base.CharMatcher.anyOf("\u2028\u2029"))
        .replaceFrom(text.replace("\n", "\\n").replace("\r", "\\r"), ' ');
  }
}
