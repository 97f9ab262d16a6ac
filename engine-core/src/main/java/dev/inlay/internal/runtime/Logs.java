package dev.inlay.internal.runtime;

import com.google.common.base.CharMatcher;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;

/**
 * The way to SLF4J. Where the host has no provider it is left alone, because it would complain on
 * the console.
 */
public final class Logs {
  private static final boolean HAS_PROVIDER = hasProvider();

  private Logs() {}

  private static boolean hasProvider() {
    ClassLoader loader = LoggerFactory.class.getClassLoader();
    return loader == null
        || System.getProperty("slf4j.provider") != null
        || loader.getResource("META-INF/services/org.slf4j.spi.SLF4JServiceProvider") != null
        || loader.getResource("org/slf4j/impl/StaticLoggerBinder.class") != null;
  }

  public static Logger named(String name) {
    return HAS_PROVIDER ? LoggerFactory.getLogger(name) : NOPLogger.NOP_LOGGER;
  }

  /** Text from a script, with nothing left in it that could start another record. */
  public static String oneLine(String text) {
    return CharMatcher.javaIsoControl()
        .or(CharMatcher.anyOf("\u2028\u2029"))
        .replaceFrom(text.replace("\n", "\\n").replace("\r", "\\r"), ' ');
  }
}
