package dev.inlay.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintStream;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.DefaultLogger;
import org.apache.tools.ant.DemuxOutputStream;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Ant's {@code <script>} and {@code <scriptdef>}. */
class AntTest {
  private final Project project = new Project();
  private final List<String> log = new ArrayList<>();

  @BeforeEach
  void readTheBuildFile() throws URISyntaxException {
    project.init();
    project.addBuildListener(
        new DefaultLogger() {
          @Override
          public void targetStarted(BuildEvent event) {}

          @Override
          public void messageLogged(BuildEvent event) {
            if (event.getPriority() <= Project.MSG_INFO) {
              log.add(event.getMessage());
            }
          }
        });
    ProjectHelper.configureProject(
        project, Path.of(getClass().getResource("/ant/build.xml").toURI()).toFile());
  }

  @Test
  void aScriptUsesTheProjectItsPropertiesAndItsOwnTask() {
    project.executeTarget("squares");
    assertThat(log).containsExactly("1", "4", "9", "packed a nightly build");
    assertThat(project.getProperty("archive")).isEqualTo("shop-2.4.zip");
  }

  @Test
  void whatAScriptPrintsReachesTheBuildLog() {
    PrintStream console = System.out;
    // As Ant's launcher does.
    System.setOut(
        new PrintStream(new DemuxOutputStream(project, false), false, Charset.defaultCharset()));
    try {
      project.executeTarget("print");
    } finally {
      System.setOut(console);
    }
    assertThat(log).containsExactly("running squares");
  }

  @Test
  void aBuildExceptionReachesAntUnwrapped() {
    assertThatThrownBy(() -> project.executeTarget("refuse"))
        .isExactlyInstanceOf(BuildException.class)
        .hasMessage("no release on Fridays")
        .hasNoCause();
  }

  @Test
  void aMistakeFailsTheBuildWithItsPlace() {
    assertThatThrownBy(() -> project.executeTarget("mistake"))
        .isInstanceOf(BuildException.class)
        .hasMessageContainingAll(":1:9: undefined method 'upcse'", "upcase");
  }

  @Test
  void aDefinedTaskReadsItsAttributesAndCanFail() {
    assertThatThrownBy(() -> project.executeTarget("shout"))
        .isInstanceOf(BuildException.class)
        .hasMessage("nothing to shout");
    assertThat(log).containsExactly("READY");
  }
}
