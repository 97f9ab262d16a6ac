package dev.inlay.jsr223;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The engine is found on the module path, where a host's module decides what is open. */
class ModulePathTest {
  @TempDir Path folder;

  @Test
  void aModuleThatWithholdsAPrivateMethodIsToldWhatToOpen() throws Exception {
    assertThat(run("")).contains("add \"opens com.acme;\" to its module-info.java");
    assertThat(run("opens com.acme;")).isEqualTo("12");
  }

  private String run(String opens) throws Exception {
    Path declaration =
        Files.writeString(
            folder.resolve("module-info.java"),
            "module shop { requires java.scripting; " + opens + " }");
    Path source =
        Files.writeString(
            folder.resolve("Order.java"),
            """
        package com.acme;
        public class Order {
          private int margin() { return 12; }
          public static void main(String[] arguments) {
            var engine = new javax.script.ScriptEngineManager().getEngineByName("inlay");
            engine.put("inlay.self", new Order());
            try {
              System.out.print(engine.eval("require 'ostruct'; OpenStruct.new(margin:).margin"));
            } catch (javax.script.ScriptException failure) {
              System.out.print(failure.getMessage());
            }
          }
        }
        """);
    Path classes = folder.resolve("classes");
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-proc:none",
                    "-d",
                    classes.toString(),
                    declaration.toString(),
                    source.toString()))
        .isZero();
    StringJoiner modulePath = new StringJoiner(File.pathSeparator).add(classes.toString());
    for (String member :
        List.of(
            "dev.inlay.Inlay",
            "dev.inlay.jsr223.InlayScriptEngineFactory",
            "org.slf4j.Logger",
            "org.objectweb.asm.Type",
            "com.google.common.base.Splitter",
            "com.google.common.util.concurrent.internal.InternalFutures")) {
      modulePath.add(
          Path.of(Class.forName(member).getProtectionDomain().getCodeSource().getLocation().toURI())
              .toString());
    }
    Process host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-p",
                modulePath.toString(),
                "-m",
                "shop/com.acme.Order")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    return new String(host.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }
}
