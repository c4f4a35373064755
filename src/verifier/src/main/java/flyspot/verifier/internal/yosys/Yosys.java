package flyspot.verifier.internal.yosys;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the user's Yosys in an empty folder, with limits on its time and memory. */
final class Yosys {
  static final String INPUT = "module.v";

  private static final String OUTPUT = "gates.blif";
  private static final String LOG = "yosys.log";
  private static final int MAX_SECONDS = 60;
  private static final int MAX_OUTPUT_BYTES = 16 << 20;
  private static final Path SHELL = Path.of("/bin/sh");

  /** 2 GiB of memory, and files of at most 64 MiB, where the system has such limits. */
  private static final String LIMITED =
      "ulimit -v 2097152 2>/dev/null; ulimit -f 131072 2>/dev/null; exec \"$0\" \"$@\"";

  /**
   * Yosys lets a constant win over any other driver of its wire, in silence. So in a copy each
   * assigned constant becomes a cell of a kind not yet in use, whose conflicts are errors.
   */
  private static final String CHECK_OF_CONSTANTS =
      "design -push-copy; insbuf; chtype -set $_NOT_ t:$_BUF_ w:* %%co1:+[A] %%d;"
          + " flatten; opt_clean; check; design -pop";

  private static final String CONFLICT_WITH_CONSTANT = "conflicting drivers.*[$]_NOT_";

  /** Nothing is optimized on the strength of an x, so an x that gets to an output shows. */
  private static final String SCRIPT =
      String.join(
          "; ",
          "read_verilog -nopp -nodpi -noblackbox -noassert -noassume %s" + INPUT,
          "hierarchy -check",
          "proc -noopt",
          CHECK_OF_CONSTANTS,
          "opt_expr -keepdc",
          "setattr -mod -unset keep_hierarchy",
          "setattr -unset keep_hierarchy",
          "flatten",
          "tribuf",
          "opt_clean",
          "memory_collect",
          "memory_map",
          "techmap",
          "opt_expr -keepdc",
          "dfflegalize -cell $_DFF_?_ 0 -cell $_DFF_?P?_ 0 -cell $_DFFSR_?PP_ 0"
              + " -cell $_DLATCH_?_ 0 -cell $_DLATCH_?P?_ 0",
          "techmap",
          "opt_clean -purge",
          "write_blif -icells -conn -impltf " + OUTPUT);

  /** The netlist in BLIF, or else what Yosys said. */
  record Result(boolean succeeded, String text) {}

  private Yosys() {}

  /** The files are the {@link #INPUT} and the data that it reads. The name is for messages. */
  static Result synthesize(String name, Map<String, byte[]> files, boolean systemVerilog) {
    List<String> command = new ArrayList<>();
    if (Files.isExecutable(SHELL)) {
      command.addAll(List.of(SHELL.toString(), "-c", LIMITED));
    }
    command.addAll(List.of(program(name), "-q", "-e", CONFLICT_WITH_CONSTANT));
    command.addAll(List.of("-p", SCRIPT.formatted(systemVerilog ? "-sv " : "")));
    try {
      Path folder = Files.createTempDirectory("flyspot-yosys");
      try {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
          Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        boolean succeeded = run(name, command, folder);
        Path result = folder.resolve(succeeded ? OUTPUT : LOG);
        if (Files.size(result) > MAX_OUTPUT_BYTES) {
          throw VerilogImport.tooLarge(name);
        }
        return new Result(succeeded, InputFiles.decode(Files.readAllBytes(result)));
      } finally {
        delete(folder);
      }
    } catch (IOException e) {
      throw new BadInputException(name, "Yosys could not be run: " + e.getMessage());
    }
  }

  private static boolean run(String name, List<String> command, Path folder) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // Yosys keeps a history in the home folder.
    builder.environment().put("HOME", folder.toString());
    Process process =
        builder.redirectErrorStream(true).redirectOutput(folder.resolve(LOG).toFile()).start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(MAX_SECONDS, TimeUnit.SECONDS)) {
        throw new BadInputException(name, "Yosys passed the limit of " + MAX_SECONDS + " s");
      }
      return process.exitValue() == 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BadInputException(name, "Yosys was interrupted");
    } finally {
      process.destroyForcibly().onExit().join();
    }
  }

  private static String program(String name) {
    String searchPath = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Arrays.stream(searchPath.split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> Stream.of(new File(folder, "yosys"), new File(folder, "yosys.exe")))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst()
        .map(File::getAbsolutePath)
        .orElseThrow(
            () ->
                new BadInputException(
                    name, "reading Verilog needs Yosys; install the package yosys, on the PATH"));
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
