package dev.inlay.cli;

import java.util.List;
import java.util.ResourceBundle;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code inlay} command. */
@Command(
    name = "inlay",
    description = "Ruby for Java hosts.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Success.",
      "1:The script raised an error, or the checker found a mistake.",
      "2:A wrong flag, or a file that cannot be read.",
      "3:The script met a limit."
    })
public final class Main {
  static final int SUCCEEDED = 0;
  static final int FAILED = 1;
  static final int MISUSED = 2;
  static final int STOPPED = 3;

  /** Enough for the default limit on nested calls. Only what is used takes memory. */
  private static final long STACK_BYTES = 256L << 20;

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException, ExecutionException {
    FutureTask<Integer> command = new FutureTask<>(() -> execute(Console.ofProcess(), arguments));
    new Thread(null, command, "inlay", STACK_BYTES).start();
    System.exit(command.get());
  }

  /** Carries out a command line, and gives the exit code. */
  static int execute(Console console, String... arguments) {
    CommandLine parser =
        new CommandLine(new Main())
            .addSubcommand(new CommandLine(new RunCommand(console)).setStopAtPositional(true))
            .addSubcommand(new ReplCommand(console))
            .addSubcommand(new CheckCommand(console))
            .setExpandAtFiles(false)
            .setOut(console.out())
            .setErr(console.err())
            .setParameterExceptionHandler((wrong, unused) -> refuse(console, explain(wrong)))
            .setExecutionExceptionHandler(
                (thrown, command, parsed) -> {
                  if (thrown instanceof Misuse misuse) {
                    return refuse(console, String.valueOf(misuse.getMessage()));
                  }
                  throw thrown;
                });
    try {
      if (arguments.length == 0) {
        return refuse(console, "no command; use run, repl or check, or see 'inlay --help'");
      }
      // The JVM puts this character where it could not decode the command line.
      if (String.join("", arguments).contains("\uFFFD")
          && !"UTF-8".equals(System.getProperty("sun.jnu.encoding"))) {
        return refuse(console, "an argument is not valid in this locale; try LC_ALL=C.UTF-8");
      }
      boolean impliesRun = arguments[0].startsWith("-") && List.of(arguments).contains("-e");
      return parser.execute(
          impliesRun
              ? Stream.concat(Stream.of("run"), Stream.of(arguments)).toArray(String[]::new)
              : arguments);
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  private static String explain(ParameterException wrong) {
    String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
    if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.isUnknownOption()
        && wrong.getCommandLine().getParent() == null) {
      return "'" + unmatched.getUnmatched().get(0) + "' is no command; use run, repl or check";
    }
    return wrong.getMessage() + "; see '" + command + " --help'";
  }

  private static int refuse(Console console, String reason) {
    console.err().println("inlay: " + reason);
    return MISUSED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "Inlay "
            + ResourceBundle.getBundle("dev.inlay.cli.build").getString("version")
            + " (Ruby 3.4)"
      };
    }
  }
}
