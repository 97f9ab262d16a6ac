package dev.inlay.samples.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.deploy.SparkSubmit;
import org.apache.spark.launcher.JavaModuleOptions;

/**
 * Spark's standalone master with two workers, each of which starts an executor process. Its class
 * path holds nothing of Inlay, which reaches the executors only in the submitted jar.
 */
record LoopbackCluster(Path home) {
  private static final List<String> SETTINGS =
      List.of(
          "spark.master=local-cluster[2,1,512]",
          "spark.executor.memory=512m",
          "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
          "spark.ui.enabled=false",
          // Wait for both executors, and give them several tasks each.
          "spark.cores.max=2",
          "spark.scheduler.minRegisteredResourcesRatio=1",
          "spark.scheduler.maxRegisteredResourcesWaitingTime=180s",
          "spark.sql.adaptive.enabled=false",
          "spark.sql.shuffle.partitions=8",
          "spark.locality.wait=0");

  /** Does what {@code spark-submit} does, and gives the lines that the job printed. */
  List<String> submit(Path... jarAndArguments) throws IOException, InterruptedException {
    Files.createDirectories(home.resolve("jars"));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(List.of("-Xmx1g", "-XX:TieredStopAtLevel=1", "-cp", sparkJars()));
    // The setting travels with the rule, so the executors use the jar's renamed ASM too.
    command.add("-Dinlay.jit=eager");
    command.add(SparkSubmit.class.getName());
    SETTINGS.forEach(setting -> command.addAll(List.of("--conf", setting)));
    Arrays.stream(jarAndArguments).forEach(path -> command.add(path.toAbsolutePath().toString()));

    Path output = home.resolve("output");
    Path log = home.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectOutput(output.toFile())
            .redirectError(log.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_DIST_CLASSPATH",
                sparkJars(),
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "127.0.0.1"));
    Process driver = builder.start();
    try {
      boolean succeeded = driver.waitFor(5, TimeUnit.MINUTES) && driver.exitValue() == 0;
      assertThat(succeeded).as(Files.readString(log)).isTrue();
    } finally {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly();
    }
    return Files.readAllLines(output);
  }

  /** The lines that each executor process printed. */
  List<List<String>> executorOutputs() throws IOException {
    List<List<String>> outputs = new ArrayList<>();
    try (Stream<Path> files = Files.walk(home.resolve("work"))) {
      for (Path file : files.filter(path -> path.endsWith("stdout")).toList()) {
        outputs.add(Files.readAllLines(file));
      }
    }
    return outputs;
  }

  private static String sparkJars() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> new File(entry).getName().matches("(?!inlay-|asm-).*\\.jar"))
        .collect(Collectors.joining(File.pathSeparator));
  }
}
