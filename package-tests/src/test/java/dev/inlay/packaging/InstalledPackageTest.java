package dev.inlay.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what a new user does: clones, installs, and pastes the README's example into a project. */
class InstalledPackageTest {
  private static final String SHOP =
      """
      package com.acme;

      import java.nio.file.*;
      import javax.script.*;

      public class Shop {
        public static void main(String[] arguments) throws Exception {
          %s
          String path = System.getProperty("jdk.module.path", System.getProperty("java.class.path"));
          Files.writeString(Path.of("path.txt"), path);
        }
      }
      """;

  @TempDir static Path folder;

  private static Workbench bench;
  private static String url;
  private static Path clone;

  @BeforeAll
  static void installAClone() throws Exception {
    bench = new Workbench(folder);
    url = bench.publish(Path.of(".."));
    clone = bench.cloneOf(url, "inlay");
    bench.maven(clone, "install", "-Dmaven.test.skip", "-pl", "engine-jsr223,engine-cli", "-am");
  }

  @Test
  void theReadmesExampleRunsOnTheClassPath() throws Exception {
    runExample(newProject("plain"), "class-path");
  }

  @Test
  void theReadmesExampleRunsOnTheModulePath() throws Exception {
    Path project = newProject("modular");
    Files.writeString(
        project.resolve("src/main/java/module-info.java"),
        "module shop { requires dev.inlay.jsr223; opens com.acme; }");
    runExample(project, "module-path");
  }

  @Test
  void theLibrariesComeWithSourcesAndWithJavadocOfWhatTheyExport() throws IOException {
    assertThat(entries("inlay-core", "-sources.jar")).contains("dev/inlay/Inlay.java");
    assertThat(entries("inlay-core", "-javadoc.jar"))
        .contains("dev.inlay/dev/inlay/Inlay.html")
        .noneMatch(name -> name.contains("/internal/"));
    assertThat(entries("inlay-jsr223", "-sources.jar"))
        .contains("dev/inlay/jsr223/InlayScriptEngineFactory.java");
    assertThat(entries("inlay-jsr223", "-javadoc.jar"))
        .contains("dev.inlay.jsr223/dev/inlay/jsr223/InlayScriptEngineFactory.html");
  }

  @Test
  void aBuildInAnotherFolderAndTimeZoneGivesTheSameBytes() throws Exception {
    Path other = bench.cloneOf(url, "another clone");
    bench.maven(
        other,
        "package",
        "-Dmaven.test.skip",
        "-pl",
        "engine-jsr223,engine-cli",
        "-am",
        "-Duser.timezone=Pacific/Chatham");
    for (String module : List.of("engine-core", "engine-jsr223", "engine-cli")) {
      assertThat(files(clone.resolve(module).resolve("target"), ".jar"))
          .isNotEmpty()
          .allSatisfy(
              jar ->
                  assertThat(Files.mismatch(jar, other.resolve(clone.relativize(jar))))
                      .as("the first byte that differs")
                      .isEqualTo(-1));
    }
  }

  private static Path newProject(String name) throws IOException {
    Path project = folder.resolve(name);
    Path sources = Files.createDirectories(project.resolve("src/main/java/com/acme"));
    Files.writeString(sources.resolve("Shop.java"), SHOP.formatted(readmeBlock("java")));
    Files.writeString(
        project.resolve("pom.xml"),
        Files.readString(Path.of("src/test/resources/shop-pom.xml"))
            .replace("<!-- README -->", readmeBlock("xml")));
    return project;
  }

  private static void runExample(Path project, String execution) throws Exception {
    bench.maven(project, "compile", "exec:exec@" + execution);
    assertThat(Files.readAllLines(project.resolve("output.txt")))
        .isNotEmpty()
        .isEqualTo(matches("// => (.*)", readmeBlock("java")));

    // failureaccess is a part of Guava.
    assertThat(
            Arrays.stream(Files.readString(project.resolve("path.txt")).split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .map(jar -> new File(jar).getName().replaceFirst("-\\d+\\..*", "")))
        .containsExactlyInAnyOrder(
            "inlay-jsr223", "inlay-core", "guava", "failureaccess", "slf4j-api", "asm");
  }

  private static String readmeBlock(String language) throws IOException {
    String readme = Files.readString(clone.resolve("README.md"));
    return matches("(?s)```" + language + "\\R(.*?)```", readme).get(0);
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  private static List<String> entries(String artifact, String ending) throws IOException {
    Path installed = bench.repository().resolve("dev/inlay").resolve(artifact);
    try (ZipFile jar = new ZipFile(files(installed, ending).get(0).toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }

  private static List<Path> files(Path root, String ending) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths.filter(path -> path.toString().endsWith(ending)).toList();
    }
  }
}
