package flyspot.app.cli;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputGuard;
import flyspot.kernel.internal.Text;
import flyspot.kernel.sim.Frequency;
import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** The command line. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.exit(
        run(
            new StandardStream(FileDescriptor.out),
            new StandardStream(FileDescriptor.err),
            arguments));
  }

  /** Runs one command and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line = parser(out, err, arguments);
    line.setExecutionStrategy(Main::execute)
        .setParameterExceptionHandler((fault, given) -> fail(line, Mistakes.describe(fault), given))
        .setExecutionExceptionHandler(
            (fault, at, parsed) -> fail(line, describe(fault), arguments));
    int status = attempt(line, arguments);
    // A PrintWriter keeps quiet about a full disk until it is asked.
    if (out.checkError()) {
      err.println("flyspot: standard output: cannot be written, so the output is incomplete");
      status = BaseCommand.BAD_INPUT;
    }
    err.flush();
    return status;
  }

  static CommandLine parser(PrintWriter out, PrintWriter err, String... arguments) {
    return Commands.neededFor(arguments)
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Frequency.class, Main::frequency);
  }

  private static int attempt(CommandLine line, String[] arguments) {
    try {
      Mistakes.commandNamed(line, List.of(arguments));
      return InputGuard.during(() -> line.execute(arguments));
    } catch (BadInputException fault) {
      return fail(line, describe(fault), arguments);
    } catch (OutOfMemoryError e) {
      return fail(line, "out of memory; give Java more with FLYSPOT_JAVA_OPTS=-Xmx2g", arguments);
    }
  }

  private static int execute(CommandLine.ParseResult parsed) {
    List<CommandLine> named = parsed.asCommandLineList();
    CommandLine last = named.get(named.size() - 1);
    boolean asksForHelp =
        named.stream()
            .anyMatch(line -> line.isUsageHelpRequested() || line.isVersionHelpRequested());
    if (!asksForHelp && !(last.getCommandSpec().userObject() instanceof BaseCommand)) {
      last.usage(last.getErr());
      return BaseCommand.BAD_INPUT;
    }
    if (!asksForHelp && Sweep.isAskedOf(last)) {
      return sweep(last, parsed.originalArgs());
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static int sweep(CommandLine command, List<String> arguments) {
    try {
      return new Sweep(command, arguments).run();
    } catch (BadInputException fault) {
      throw new CommandLine.ExecutionException(command, "", fault);
    }
  }

  private static Frequency frequency(String text) {
    try {
      return Frequency.parse(text);
    } catch (BadInputException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  private static String describe(Exception fault) {
    if (fault instanceof BadInputException) {
      return String.valueOf(fault.getMessage());
    }
    StackTraceElement[] trace = fault.getStackTrace();
    return "internal error: " + fault + (trace.length == 0 ? "" : " in " + trace[0]);
  }

  private static int fail(CommandLine line, String message, String[] arguments) {
    line.getErr().println("flyspot: " + Text.printable(message));
    if (Arrays.asList(arguments).contains("--json")) {
      line.getOut().println(Json.write(Map.of("errors", List.of(message))));
    }
    return BaseCommand.BAD_INPUT;
  }
}
