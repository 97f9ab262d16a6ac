package dev.inlay;

import java.util.ArrayList;
import java.util.List;
import org.slf4j.ILoggerFactory;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.helpers.NOP_FallbackServiceProvider;

/** The tests' SLF4J provider. It drops all but what {@link #during} asks for. */
public final class RecordedLog extends NOP_FallbackServiceProvider {
  private static final ThreadLocal<List<String>> RECORDS = new ThreadLocal<>();

  /** What this thread logs meanwhile, each record after its level. */
  static List<String> during(Runnable work) {
    List<String> records = new ArrayList<>();
    RECORDS.set(records);
    try {
      work.run();
    } finally {
      RECORDS.remove();
    }
    return records;
  }

  @Override
  public ILoggerFactory getLoggerFactory() {
    return name -> new Recorder();
  }

  @SuppressWarnings("serial")
  private static final class Recorder extends LegacyAbstractLogger {
    @Override
    protected void handleNormalizedLoggingCall(
        Level level, Marker marker, String pattern, Object[] arguments, Throwable thrown) {
      RECORDS.get().add(level + " " + MessageFormatter.basicArrayFormat(pattern, arguments));
    }

    @Override
    protected String getFullyQualifiedCallerName() {
      return null;
    }

    @Override
    public boolean isTraceEnabled() {
      return RECORDS.get() != null;
    }

    @Override
    public boolean isDebugEnabled() {
      return isTraceEnabled();
    }

    @Override
    public boolean isInfoEnabled() {
      return isTraceEnabled();
    }

    @Override
    public boolean isWarnEnabled() {
      return isTraceEnabled();
    }

    @Override
    public boolean isErrorEnabled() {
      return isTraceEnabled();
    }
  }
}
