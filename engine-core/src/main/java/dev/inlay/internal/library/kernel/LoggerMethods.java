package dev.inlay.internal.library.kernel;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Logs;
import dev.inlay.internal.runtime.Visibility;
import org.slf4j.Logger;

/** The part of the bundled {@code logger} library that reaches SLF4J. */
@Builtins(CoreClass.LOGGER)
final class LoggerMethods {
  /** One name for all scripts: SLF4J keeps every logger that was ever asked for. */
  private static final Logger LOG = Logs.named("dev.inlay.script");

  private LoggerMethods() {}

  /** Ruby's severities count from 0 for debug; everything past warn is an error. */
  @Builtin(value = "tell_host", visibility = Visibility.PRIVATE)
  static void tellHost(Evaluation evaluation, Object self, long severity, String message) {
    evaluation.budget().output(message.length());
    String record = Logs.oneLine(message);
    if (severity <= 0) {
      LOG.debug("{}", record);
    } else if (severity == 1) {
      LOG.info("{}", record);
    } else if (severity == 2) {
      LOG.warn("{}", record);
    } else {
      LOG.error("{}", record);
    }
    evaluation.budget().afterHostCall();
  }
}
