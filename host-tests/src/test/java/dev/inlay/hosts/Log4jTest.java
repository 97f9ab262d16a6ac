package dev.inlay.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.MarkerManager;
import org.apache.logging.log4j.ThreadContext;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.config.ConfigurationSource;
import org.apache.logging.log4j.core.config.Property;
import org.apache.logging.log4j.core.config.xml.XmlConfiguration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Log4j 2's script filter, on a logger and on the whole configuration. */
class Log4jTest {

  private final LoggerContext context = new LoggerContext("test");
  private final List<String> written = new ArrayList<>();

  @BeforeEach
  void configure() {
    XmlConfiguration configuration =
        new XmlConfiguration(
            context,
            ConfigurationSource.fromResource("log4j/filters.xml", getClass().getClassLoader()));
    // Given, so that Log4j does not look the machine's name up.
    configuration.getProperties().put("hostName", "test");
    context.start(configuration);
    AbstractAppender appender =
        new AbstractAppender("list", null, null, false, Property.EMPTY_ARRAY) {
          @Override
          public void append(LogEvent event) {
            written.add(event.getMessage().getFormattedMessage());
          }
        };
    appender.start();
    context.getConfiguration().getRootLogger().addAppender(appender, null, null);
  }

  @AfterEach
  void stop() {
    context.stop();
    ThreadContext.clearAll();
  }

  @Test
  void aFilterReadsTheEvent() {
    Logger logger = context.getLogger("shop");
    logger.info("browsed");
    logger.error("payment failed");
    ThreadContext.put("audit", "yes");
    logger.info("refunded");
    assertThat(written).containsExactly("payment failed", "refunded");
  }

  @Test
  void aGlobalFilterSeesNullsAsNil() {
    Logger logger = context.getLogger("shop");
    logger.error("ping");
    assertThat(written).isEmpty();
    logger.error(MarkerManager.getMarker("PROBE"), "ping");
    logger.error("ping", new IllegalStateException());
    assertThat(written).containsExactly("ping", "ping");
  }

  @Test
  void aFailingFilterIsAMismatchAndTheApplicationGoesOn() {
    context
        .getConfiguration()
        .getLoggerConfig("faulty")
        .addAppender(
            context.getConfiguration().getRootLogger().getAppenders().get("list"), null, null);
    Logger logger = context.getLogger("faulty");
    logger.info("");
    logger.info("fine");
    assertThat(written).containsExactly("fine");
  }
}
