package flyspot.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.testing.Needs;
import flyspot.verifier.internal.finding.Kind;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Modules that a simulator and Yosys see differently, and files as people write them. */
class VerilogCasesTest {
  private static final String HEAD = "module m(input clk, a, b, input [1:0] s, output logic y);\n";
  private static final Map<String, Drawing> READ = new HashMap<>();

  @BeforeEach
  void needYosys() {
    Needs.tool("yosys");
  }

  /** A pattern of the verdict with all its notes, or of the refusal. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
          init_student.sv     ~ init_ref.v     ~ init_student.sv: line 2: a start value is set only once.*
          and_two_drivers.v   ~ and_ref.v      ~ and_two_drivers.v: line 3: set has two drivers.*
          div0.v              ~ div0_ref.v     ~ DIFFERENT.*
          stuck_student.v     ~ stuck_ref.v    ~ EQUIVALENT.* stuck_student.v: no start value and no reset for q\\. [^:]*
          clear_sync.v        ~ clear_ref.v    ~ EQUIVALENT The reset is asynchronous in clear_ref.v and synchronous in clear_sync.v[^:]*
          clear_ref.v         ~ clear_ref.v    ~ EQUIVALENT
          dontcare_student.v  ~ dontcare_ref.v ~ EQUIVALENT The reference gives x at times for y.*
          dontcare_ref.v      ~ dontcare_student.v ~ DIFFERENT
          hold_assign.v       ~ hold_ref.v     ~ EQUIVALENT.* hold_assign.v: no start value.*
          and_translate_off.v ~ and_ref.v      ~ EQUIVALENT .*line 4: delays are ignored.*
          and_readmem_name.v  ~ and_ref.v      ~ EQUIVALENT
          and_display.v       ~ and_ref.v      ~ EQUIVALENT
          ring_nodefault.sv   ~ ring_ref.v     ~ EQUIVALENT
          wide.v              ~ wide.v         ~ EQUIVALENT
          ring_cast.sv        ~ ring_ref.v     ~ EQUIVALENT|ring_cast.sv: line 6: this Yosys cannot read a cast.*
          pick_packed.sv      ~ pick_ref.v     ~ EQUIVALENT|pick_packed.sv: line 2: this Yosys cannot read a packed array.*
          flip_gatearray.v    ~ flip_ref.v     ~ EQUIVALENT|flip_gatearray.v: line 2: Yosys cannot read an array of gates.*
          flip_ref.v          ~ flip_narrow.v  ~ flip_ref.v: port 'a' is 4 bits wide, but the reference's has 3
          """)
  void files(String file, String reference, String expected) {
    assertOutcome(expected, () -> file(file), file(reference));
  }

  /** Each stands against {@code assign y = a & b}. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '§',
      textBlock =
          """
          always @(a) y = a & b; ~ .*line 2: a simulator does not run this block when b changes.*
          always @(a or b) y = a & b; ~ EQUIVALENT
          logic t; always @* t = 1; assign y = a & b & t; ~ .*line 2: a simulator never runs this block.*
          logic t; always_comb t = 1; assign y = a & b & t; ~ EQUIVALENT
          logic t; always @* begin y = t; t = a & b; end ~ .*line 2: the block reads t before.*
          function f(input p); f = p & b; endfunction assign y = f(a); ~ .*line 2: .*call f again when b changes.*
          logic t; always @(posedge clk) t = a; always @(posedge clk) y <= t; ~ .*line 2: t is set with =.*
          always @(posedge clk or posedge a) if (a) y <= b; else y <= 0; ~ .*line 2: an asynchronous reset must give a constant.*
          logic t; initial begin #5 t = 1; end assign y = a & b & t; ~ .*line 2: an initial block that waits.*
          wire t; assign t = a; assign t = b; assign y = t; ~ .*line 2: t has two drivers.*
          wire t; assign t = a ? b : 1'bz; assign t = a ? 1'bz : 1'b0; assign y = t; ~ EQUIVALENT
          integer i; logic t; always @* for (i = 0; i < 1; i++) t = a; always @* for (i = 0; i < 2; i++) y = t & b; ~ EQUIVALENT
          always @* (* parallel_case *) unique case (1'b1) !a: y = 0; b: y = 1; default: y = 0; endcase ~ EQUIVALENT
          always @* (* full_case *) case (a) 1: y = b; endcase ~ DIFFERENT.*
          wire [1:0] t = {1'bx, a & b} + 2'd0; assign y = t[0]; ~ DIFFERENT
          wire [1:0] t = s % s; assign y = a & b | t[1]; ~ DIFFERENT
          wire t = 0; assign t = a; assign y = a & b; ~ .*line 2: t has two drivers.*
          wire [1:0] t = -{1'bx, a & b}; assign y = t[0]; ~ DIFFERENT
          assign #2 y = a & b; ~ EQUIVALENT m.sv: line 2: delays are ignored.*
          assign y = a & b & $random; ~ .*line 2: .random is for a simulator.*
          assign y = a & b; always @(y) $display("`y; $readmemh(%b", y); ~ EQUIVALENT
          assign y = a & b; endmodule module bench; reg c = 0; m u(c); always #5 c = !c; ~ EQUIVALENT
          assign y = a & b;¶// synopsys translate_off¶time t; always @(y) t = $time;¶// synopsys translate_on ~ EQUIVALENT m.sv: the text that is marked.*
          logic t = 1; assign y = a & b & t;¶// synopsys translate_off¶initial #9 t = 0;¶// synopsys translate_on ~ .*line 4: an initial block that waits.*
          `ifdef SYNTHESIS¶assign y = a & b;¶`else¶assign y = a;¶`endif ~ DIFFERENT
          """)
  void bodies(String body, String expected) {
    Drawing reference = READ.computeIfAbsent("", unused -> module(HEAD + "assign y = a & b;"));
    assertOutcome(expected, () -> module(HEAD + body.replace('¶', '\n')), reference);
  }

  @Test
  void everyBitOfAWidePortCounts() {
    String head = "module m(input [99:0] a, output [69:0] y); assign y = ";
    Drawing reference = module(head + "a[99:30];");
    Verification result =
        Verifier.verify(module(head + "{a[0], a[98:30]};"), reference, VerifyOptions.BUILTIN);
    assertTrue(result.summary().contains(" y is 0x"), result.summary());
    assertEquals(Verdict.DIFFERENT, result.outputs().get("y[69]"));
    assertEquals(Verdict.EQUIVALENT, result.outputs().get("y[68]"));
    assertOutcome(
        ".*port 'y' is 71 bits wide, but the reference's has 70",
        () -> module(head.replace("69", "70") + "a[99:30];"),
        reference);
  }

  private static void assertOutcome(String expected, Supplier<Drawing> drawing, Drawing reference) {
    String outcome;
    try {
      Verification result = Verifier.verify(drawing.get(), reference, VerifyOptions.BUILTIN);
      outcome =
          (result.verdict() + " " + String.join(" ", result.notes()))
              .replace(" " + Kind.NO_RESET.of().text(), "")
              .strip();
    } catch (BadInputException refusal) {
      outcome = String.valueOf(refusal.getMessage());
    }
    assertTrue(outcome.matches(expected), outcome);
  }

  private static Drawing module(String text) {
    return Drawing.of("m.sv", (text + "\nendmodule").getBytes(StandardCharsets.UTF_8));
  }

  private static Drawing file(String name) {
    String folder = "src/verifier/src/test/resources/flyspot/verifier/verilog/";
    return READ.computeIfAbsent(
        name,
        unused ->
            Drawing.of(
                name, InputFiles.bytes(Needs.projectFile(folder + name), Drawing.MAX_BYTES)));
  }
}
