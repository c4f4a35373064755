package flyspot.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import flyspot.testing.Needs;
import flyspot.testing.WidePairs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Verilog in place of a drawing. */
class VerilogImportTest {
  private static final StateTable TOGGLE =
      StateTable.parse("toggle", ".ilb x\n.ob y\n0 a a 0\n1 a b 0\n0 b b 1\n1 b a 1\n");
  private static final String HEAD =
      "module toggle(input clk, input rst, input x, output reg y);\n";

  @TempDir Path root;
  private Path folder;

  @BeforeEach
  void makeAFolderBesideASecret() throws IOException {
    Needs.tool("yosys");
    folder = Files.createDirectory(root.resolve("submission"));
    Files.writeString(root.resolve("secret.vh"), "1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "always @(posedge clk) y <= rst ? 0 : y ^ x; | equivalent",
        "always @(negedge clk or posedge rst) if (rst) y <= 0; else if (x) y <= !y; | equivalent",
        "reg n = 1; always @* y = !n; always @(posedge clk or posedge rst) if (rst) n <= 1; else n <= n ^ x; | equivalent",
        "always @(posedge clk) y <= y ^ x; | the reset fails",
        "always @(posedge clk) y <= rst ? 0 : x ? 1'bx : y; | y is an error value",
        "always @(posedge clk) y <= rst ? 0 : y + x + x; | in clock 2 after reset, y is 0 but should be 1"
      })
  void aModuleGetsTheVerdictOfADrawing(String body, String verdict) throws IOException {
    String summary = verify(HEAD + body + "\nendmodule");
    assertTrue(summary.contains(verdict), summary);
  }

  @Test
  void macrosIncludesDataAndModulesComeFromItsFolder() throws IOException {
    Files.createDirectory(folder.resolve("inc"));
    Files.writeString(
        folder.resolve("inc/a.vh"), "`ifndef A\n`define A\n`include \"b.vh\"\n`endif");
    Files.writeString(
        folder.resolve("inc/b.vh"), "`define PICK(i, j) \\\n words[{i, j}] // a comment\r\n");
    Files.writeString(folder.resolve("xor.hex"), "0 1 1 0");
    Files.writeString(
        folder.resolve("rom.v"),
        "`include \"inc/a.vh\"\nmodule rom(input a, b, output q);\nreg words [0:3];\ninitial $readmemh(\"xor.hex\", words);\nassign q = `PICK(a, b);\nendmodule");
    String summary =
        verify(
            "\uFEFF`timescale 1ns/1ps\n/* readmem */"
                + HEAD
                + "wire n; rom r(x, y, n);\nalways @(posedge clk) y <= !rst && n;\nendmodule");
    assertTrue(summary.startsWith("equivalent"), summary);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wire w =\n`include \"../secret.vh\"\n;",
        "wire w =\n`include \"ROOT/secret.vh\"\n;",
        "wire w =\n`include \"link.vh\"\n;",
        "`define F \"../secret.vh\"\nwire w =\n`include `F\n;",
        "`define DO(word) `word\nwire w =\n`DO(include) \"../secret.vh\"\n;",
        "reg m [0:0]; initial $readmemh(\"ROOT/secret.vh\", m);",
        "reg m [0:0]; initial $readmemb(\"link.vh\", m);",
        "reg m [0:0]; initial $readmemh({\"ROOT\", \"/secret.vh\"}, m);",
        "reg m [0:0]; initial $read\rmemh(\"ROOT/secret.vh\", m);",
        "reg m [0:0]; initial \\$readmemh (\"ROOT/secret.vh\", m);",
        "wire w = \\a`include \"ROOT/secret.vh\"\n;",
        "`define GLUE(a, b) a``b\nreg m [0:0]; initial $`GLUE(read, memh)(\"ROOT/secret.vh\", m);",
        "`define R read\n`define M memh\nreg m [0:0]; initial $`R`M(\"ROOT/secret.vh\", m);"
      })
  void noFileOutsideItsFolderIsRead(String body) throws IOException {
    Files.createSymbolicLink(folder.resolve("link.vh"), root.resolve("secret.vh"));
    String text = HEAD + body.replace("ROOT", root.toString()) + "\nendmodule";
    String message = assertThrows(BadInputException.class, () -> verify(text)).getMessage();
    assertTrue(
        message.matches(
            ".*top\\.v: line \\d: .*(outside|in quotes|not defined|syntax error|no circuit).*"),
        message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "assign = 1; | line 2: syntax error; look for",
        "missing m(x); | line 2: the module missing is neither",
        "`define A `A `A@`A | line 3: macros and includes are nested deeper",
        "assign y = x ^ rst; assign y = 0; | line 2: y has two drivers",
        "assign y = 1; assign y = 0; | line 2: y has two drivers",
        "`ifdef A | lacks its `endif"
      })
  void aSlipIsToldInOneLine(String body, String expected) {
    String message =
        assertThrows(
                BadInputException.class,
                () -> verify(HEAD + body.replace('@', '\n') + "\nendmodule"))
            .getMessage();
    assertTrue(message.contains(expected) && message.lines().count() == 1, message);
  }

  @Test
  void aModuleServesAsTheReference() {
    String text =
        "module add(input [31:0] a, b, input cin, output [31:0] s, output cout);\nassign {cout, s} = a + b + cin;\nendmodule";
    Drawing reference = Drawing.of("add.v", text.getBytes(StandardCharsets.UTF_8));
    for (WidePairs.Fault fault : List.of(WidePairs.Fault.NONE, WidePairs.Fault.RARE)) {
      Verification result =
          Verifier.verify(
              Drawing.of("a.circ", WidePairs.ADDER.other(fault)), reference, VerifyOptions.BUILTIN);
      assertEquals(
          fault == WidePairs.Fault.NONE ? Verdict.EQUIVALENT : Verdict.DIFFERENT, result.verdict());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "always @(posedge clk) y <= !rst && x; | EQUIVALENT | ''",
        "always @(negedge clk) y <= !rst && x; | EQUIVALENT | the reference on the other",
        "always @* if (rst) y = 0; else if (clk) y = x; | DIFFERENT | one clock edge alone",
        "reg on = 0; always @(posedge clk) begin if (!rst) on <= 1; y <= rst ? on : x; end | DIFFERENT | start afresh"
      })
  void aFlipFlopPassesOnlyForAReferenceThatKeepsTheRules(
      String body, Verdict verdict, String note) {
    Verification result =
        Verifier.verify(
            module("always @(posedge clk) y <= rst ? 0 : x;"), module(body), VerifyOptions.BUILTIN);
    assertEquals(verdict, result.verdict());
    assertEquals(note.isEmpty(), result.notes().isEmpty(), result.notes().toString());
    assertTrue(result.notes().toString().contains(note), result.notes().toString());
  }

  private static Drawing module(String body) {
    return Drawing.of("m.v", (HEAD + body + "\nendmodule").getBytes(StandardCharsets.UTF_8));
  }

  private String verify(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("top.v"), text);
    return Verifier.verify(Drawing.read(file), TOGGLE, VerifyOptions.BUILTIN).summary();
  }
}
