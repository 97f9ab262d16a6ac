package dev.inlay.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A folder outside the checkout in which git and Maven run, with a local repository of its own. */
final class Workbench {
  private final Path folder;
  private final Path settings;

  Workbench(Path folder) throws IOException {
    this.folder = folder;
    String downloads = Path.of(System.getProperty("maven.downloads")).toUri().toString();
    this.settings =
        Files.writeString(
            folder.resolve("settings.xml"),
            Files.readString(Path.of("src/test/resources/settings.xml"))
                .replace("${downloads}", downloads));
  }

  Path repository() {
    return folder.resolve("repository");
  }

  /** Commits a working tree, as it stands, to a new git repository, and gives that one's URL. */
  String publish(Path workingTree) throws IOException, InterruptedException {
    Path origin = folder.resolve("origin.git");
    run(folder, List.of("git", "init", "-q", "--bare", origin.toString()));
    List<String> git =
        List.of(
            "git",
            "--git-dir=" + origin,
            "--work-tree=.",
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.invalid");
    run(workingTree, git, "add", "--all");
    run(workingTree, git, "commit", "-q", "--no-verify", "--no-gpg-sign", "-m", "Test");
    return origin.toUri().toString();
  }

  Path cloneOf(String url, String name) throws IOException, InterruptedException {
    run(folder, List.of("git", "clone", "-q", url, name));
    return folder.resolve(name);
  }

  /** The settings go in as the global ones, so that the user's own mirrors and proxies hold. */
  void maven(Path project, String... arguments) throws IOException, InterruptedException {
    String launcher = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
    run(
        project,
        List.of(
            Path.of(System.getProperty("maven.home"), "bin", launcher).toString(),
            "-B",
            "-ntp",
            "--global-settings=" + settings,
            "-Dmaven.repo.local=" + repository()),
        arguments);
  }

  private void run(Path directory, List<String> program, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(program);
    command.addAll(List.of(arguments));
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    // Under a git hook, these would point the commands at the checkout's own repository.
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // Short builds end sooner without the optimising compiler.
    builder.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    Process process = builder.start();
    try {
      boolean succeeded = process.waitFor(10, TimeUnit.MINUTES) && process.exitValue() == 0;
      assertThat(succeeded).as("%s%n%s", command, Files.readString(log)).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
