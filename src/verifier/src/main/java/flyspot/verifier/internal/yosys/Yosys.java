package flyspot.verifier.internal.yosys;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the user's Yosys in an empty folder, with limits on its time and memory. */
final class Yosys {
  static final String INPUT = "module.v";

  private static final String RULES = "rules.v";
  private static final String TREE = "tree.txt";
  private static final String CHECKS = "checks.txt";
  private static final String GATES = "gates.blif";
  private static final String LOG = "yosys.log";
  private static final int MAX_SECONDS = 60;
  private static final int MAX_OUTPUT_BYTES = 16 << 20;
  private static final Path SHELL = Path.of("/bin/sh");

  /** 2 GiB of memory, and files of at most 64 MiB, where the system has such limits. */
  private static final String LIMITED =
      "ulimit -v 2097152 2>/dev/null; ulimit -f 131072 2>/dev/null; exec \"$0\" \"$@\"";

  /**
   * Yosys joins the two sides of an assignment, and lets a constant win over any other driver in
   * silence. So in a copy each assignment becomes a cell of a kind not yet in use. It is kept even
   * if nothing reads its wire, for that wire would still join its drivers.
   */
  private static final String CHECK_OF_DRIVERS =
      "design -push-copy; insbuf; setattr -set keep 1 t:$_BUF_;"
          + " proc -noopt; insbuf; chtype -set $_NOT_ t:$_BUF_ WHICH;"
          + " flatten; opt_clean; tee -q -a "
          + CHECKS
          + " check; design -pop";

  /** Where drivers can let go of a wire, it may have several; but a constant cannot. */
  private static final String OF_CONSTANTS = "w:* %co1:+[A] %d";

  /** Nothing is optimized on the strength of an x, so an x that gets to an output shows. */
  private static final String SCRIPT =
      String.join(
          "; ",
          "hierarchy -check",
          // A simulator runs these as it does a plain always, latch or not.
          "setattr -unset always_comb -unset always_latch -unset always_ff",
          CHECK_OF_DRIVERS,
          "proc -noopt",
          "delete t:$print t:$check",
          "opt_expr -keepdc",
          "flatten",
          "tribuf",
          "opt_clean",
          "tee -q -a " + CHECKS + " dump t:$aldff",
          "techmap -max_iter 1 -map " + RULES,
          "opt_expr -keepdc",
          "opt_clean",
          "wreduce -keepdc t:$add t:$sub t:$mul t:$div t:$mod",
          "memory_collect",
          "memory_map",
          "techmap",
          "opt_expr -keepdc",
          "opt_merge -keepdc t:$_NOT_ t:$_AND_ t:$_OR_ t:$_XOR_ t:$_MUX_",
          "dfflegalize -cell $_DFF_?_ 0 -cell $_DFF_?P?_ 0 -cell $_DFFSR_?PP_ 0"
              + " -cell $_DLATCH_?_ 0 -cell $_DLATCH_?P?_ 0",
          "techmap",
          "opt_clean -purge",
          "setattr -unset src",
          "setattr -set " + Netlist.STARTED + " 1 a:init %ci1:+[Q]",
          "write_blif -icells -conn -impltf -attr " + GATES);

  /** Wraps a cell, whose gates alone would give defined bits where a simulator gives x. */
  private static final String RULE =
      """
      (* techmap_celltype = "$%1$s" *)
      module strict_%1$s(A, B, Y);
        parameter A_SIGNED = 0, B_SIGNED = 0, A_WIDTH = 1, B_WIDTH = 1, Y_WIDTH = 1;
        input [A_WIDTH-1:0] A;
        input [B_WIDTH-1:0] B;
        output [Y_WIDTH-1:0] Y;
        wire [Y_WIDTH-1:0] plain;
        \\$%1$s #(.A_SIGNED(A_SIGNED), .B_SIGNED(B_SIGNED), .A_WIDTH(A_WIDTH), .B_WIDTH(B_WIDTH),
          .Y_WIDTH(Y_WIDTH)) operation(.A(A), .B(B), .Y(plain));
        %2$s
      endmodule
      """;

  /** What the cell in a {@link #RULE} must not be given if it has one operand. */
  private static final String SECOND_OPERAND = "\\.B(_SIGNED|_WIDTH)?\\(\\w+\\),";

  /** One x in an operand spoils all, as does a divisor of 0. A bit xored with itself is 0, or x. */
  private static final String SPOILT =
      "wire parity = ^{%s}; wire flaw = %s ? parity ^ parity : 1'bx; assign Y = plain ^ {%s{flaw}};";

  /** A select halves the vector for each bit of its index. Beyond both ends there is x. */
  private static final String SELECT =
      """
      localparam BELOW = B_SIGNED && Y_WIDTH > 1 ? 1 << $clog2(Y_WIDTH) : 0;
      localparam STEPS = $clog2(A_WIDTH + BELOW);
      wire [B_WIDTH+STEPS:0] first = {{(STEPS+1){B_SIGNED ? B[B_WIDTH-1] : 1'b0}}, B} + BELOW;
      wire [Y_WIDTH+(1<<STEPS)+BELOW:0] padded = {{(Y_WIDTH+(1<<STEPS)){1'bx}}, A, {(BELOW+1){1'bx}}};
      genvar i;
      for (i = 0; i <= STEPS; i = i + 1) begin : step
        localparam HALF = 1 << (STEPS - i), REST = Y_WIDTH + HALF - 1;
        wire [REST-1:0] rest;
        if (i == 0) assign rest = padded[1 +: REST];
        else assign rest = first[STEPS-i] ? step[i-1].rest[HALF +: REST] : step[i-1].rest[0 +: REST];
      end
      assign Y = first[B_WIDTH+STEPS:STEPS] ? {Y_WIDTH{1'bx}} : step[STEPS].rest;
      """;

  /**
   * What a run left; a text is empty if Yosys did not get that far.
   *
   * @param tree the syntax tree
   * @param checks the wires with several drivers, and the registers that load without a clock
   * @param gates in BLIF
   */
  record Result(boolean succeeded, String log, String tree, String checks, String gates) {}

  private Yosys() {}

  /** The files are the {@link #INPUT} and the data that it reads. The name is for messages. */
  static Result synthesize(
      String name, Map<String, byte[]> files, boolean systemVerilog, boolean hasTristate) {
    List<String> command = new ArrayList<>();
    if (Files.isExecutable(SHELL)) {
      command.addAll(List.of(SHELL.toString(), "-c", LIMITED));
    }
    String read =
        "tee -q -o %s read_verilog -dump_ast1 -no_dump_ptr -nodpi -noblackbox -noassert -noassume %s"
            .formatted(TREE, (systemVerilog ? "-sv " : "") + INPUT);
    command.addAll(
        List.of(
            program(name),
            "-qq",
            "-p",
            read + "; " + SCRIPT.replace(" WHICH", hasTristate ? " " + OF_CONSTANTS : "")));
    try {
      Path folder = Files.createTempDirectory("flyspot-yosys");
      try {
        Files.writeString(folder.resolve(RULES), rules());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
          Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        boolean succeeded = run(name, command, folder);
        String tree = text(name, folder.resolve(TREE));
        return new Result(
            succeeded,
            // Newer releases put an error of reading only after the tree.
            text(name, folder.resolve(LOG))
                + tree.substring(tree.stripTrailing().lastIndexOf('\n') + 1),
            tree,
            text(name, folder.resolve(CHECKS)),
            text(name, folder.resolve(GATES)));
      } finally {
        delete(folder);
      }
    } catch (IOException e) {
      throw new BadInputException(name, "Yosys could not be run: " + e.getMessage());
    }
  }

  private static String rules() {
    return rules("add sub mul", SPOILT.formatted("A, B", "1", "Y_WIDTH"))
        + rules("div mod", SPOILT.formatted("A, B", "|B", "Y_WIDTH"))
        + rules("lt le gt ge", SPOILT.formatted("A, B", "1", "1"))
        + rules("shl shr sshl sshr", SPOILT.formatted("B", "1", "Y_WIDTH"))
        + rules("neg", SPOILT.formatted("A", "1", "Y_WIDTH")).replaceAll(SECOND_OPERAND, "")
        + rules("shiftx", SELECT);
  }

  private static String rules(String cells, String result) {
    return Stream.of(cells.split(" ", -1))
        .map(cell -> RULE.formatted(cell, result))
        .collect(Collectors.joining());
  }

  private static String text(String name, Path file) throws IOException {
    if (!Files.exists(file)) {
      return "";
    }
    if (Files.size(file) > MAX_OUTPUT_BYTES) {
      throw VerilogImport.tooLarge(name);
    }
    return InputFiles.decode(Files.readAllBytes(file));
  }

  private static boolean run(String name, List<String> command, Path folder) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // Yosys keeps a history in the home folder.
    builder.environment().put("HOME", folder.toString());
    builder.environment().remove("XDG_STATE_HOME");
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
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
