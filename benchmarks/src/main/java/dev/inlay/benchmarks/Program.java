package dev.inlay.benchmarks;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;

/**
 * A loaded file of {@code programs/}. It defines {@code bench} and states that function's checksum.
 */
final class Program {
  private static final Pattern CHECKSUM = Pattern.compile("Checksum: (\\d+)");

  private final Invocable functions;
  private final double checksum;

  Program(Engine engine, String name) throws IOException, ScriptException {
    String file = "programs/" + name + (engine.language == Language.JAVASCRIPT ? ".js" : ".rb");
    String source = Resources.toString(Resources.getResource(file), StandardCharsets.UTF_8);
    Matcher stated = CHECKSUM.matcher(source);
    if (!stated.find()) {
      throw new IllegalArgumentException(file + " states no checksum");
    }
    checksum = Double.parseDouble(stated.group(1));
    ScriptEngine scripts = engine.start(Engine.Aim.PEAK_SPEED);
    scripts.eval(source);
    functions = (Invocable) scripts;
  }

  double run() throws ScriptException, NoSuchMethodException {
    return Answers.check(checksum, functions.invokeFunction("bench"));
  }
}
