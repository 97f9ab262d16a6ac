package dev.inlay.internal.runtime;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of Ruby that Inlay does without, each with what to do instead. */
public final class LeftOut {
  private static final String ASK_HOST = "have the host bind an object that does the job";
  private static final String SEQUENTIAL = "run scripts on the host's threads, or use Enumerator";

  private static final Map<String, String> REMEDIES = new HashMap<>();

  static {
    add(
        ASK_HOST,
        "Dir FileUtils Pathname Tempfile Socket TCPSocket TCPServer UDPSocket Process Signal ARGF STDIN gets readline readlines open system exec spawn fork trap syscall select ` socket fileutils pathname tempfile tmpdir open3 open-uri net/http io/console etc");
    add("have the host bind the values that the script needs", "ENV");
    add(
        SEQUENTIAL,
        "Thread Fiber Ractor Mutex Monitor Queue SizedQueue ConditionVariable ThreadGroup  fiber monitor");
    add("the host's settings limit a script's time", "Timeout timeout");
    add("use JSON, or dup for a copy", "Marshal");
    add("keep the objects in a collection of your own", "ObjectSpace GC objspace");
    add("keep the two parts in a Struct or Data", "Complex");
    add("reopen the class, or prepend a module", "refine using Refinement");
    add("use ensure", "at_exit");
    add("use require", "autoload");
    add("use catch and throw, or an Enumerator", "callcc continuation");
    add("use caller, or a backtrace", "TracePoint set_trace_func RubyVM");
    add("a String is Unicode text; use bytes, codepoints, ord and chr", "pack unpack unpack1");
    add("warn writes to the error output", "Warning");
  }

  private LeftOut() {}

  private static void add(String remedy, String names) {
    for (String name : names.split(" ", -1)) {
      REMEDIES.put(name, remedy);
    }
  }

  /**
   * What to tell a script that names this constant, function or library; null if it is not left
   * out.
   */
  public static @Nullable String explain(String name) {
    String remedy = REMEDIES.get(name);
    return remedy == null ? null : message(name.equals("`") ? "Running a command" : name, remedy);
  }

  static String message(String feature, String remedy) {
    return feature + " is left out of Inlay: " + remedy;
  }
}
