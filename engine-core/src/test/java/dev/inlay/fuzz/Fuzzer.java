package dev.inlay.fuzz;

import com.code_intelligence.jazzer.Jazzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Runs Jazzer on one target. Its corpus and its findings go to a folder under target/fuzz. */
public final class Fuzzer {
  private static Consumer<byte[]> reader;

  private Fuzzer() {}

  /** Takes the target's name and the number of seconds. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Path.of("target", "fuzz", arguments[0]);
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    List<String> seeds = named(arguments[0]).inputs();
    for (int index = 0; index < seeds.size(); index++) {
      Files.writeString(corpus.resolve("seed-" + index), seeds.get(index));
    }
    Jazzer.main(
        new String[] {
          "--target_class=" + Fuzzer.class.getName(),
          "--target_args=" + arguments[0],
          "--instrumentation_includes=dev.inlay.internal.**",
          "--custom_hook_includes=dev.inlay.internal.**",
          "--keep_going=0",
          "--reproducer_path=" + folder,
          "-artifact_prefix=" + folder + "/",
          "-max_total_time=" + arguments[1],
          "-max_len=512",
          "-timeout=20",
          "-print_final_stats=1",
          corpus.toString()
        });
  }

  public static void fuzzerInitialize(String[] arguments) {
    reader = named(arguments[0]).reader();
  }

  public static void fuzzerTestOneInput(byte[] input) {
    reader.accept(input);
  }

  private static Target named(String name) {
    return Target.valueOf(name.toUpperCase(Locale.ROOT));
  }
}
