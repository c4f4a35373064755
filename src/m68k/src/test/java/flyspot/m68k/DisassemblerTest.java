package flyspot.m68k;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.m68k.Disassembler.Line;
import flyspot.m68k.internal.instructions.Listing;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisassemblerTest {
  /** Valid as data of any size, as an index word, a displacement and a register list. */
  private static final int EXTENSION = 0x0034;

  private static final int SLOT_BYTES = 16;

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          202f 0004                | move.l 4(sp),d0
          23fc 1234 5678 0010 0000 | move.l #$12345678,$100000.l
          1031 a8fe                | move.b -2(a1,a2.l),d0
          41fa fffc                | lea $ffe(pc),a0
          4efb 0006                | jmp $1008(pc,d0.w)
          3038 8000                | move.w $ffff8000.w,d0
          70ff                     | moveq #-1,d0
          48e7 3f3e                | movem.l d2-d7/a2-a6,-(sp)
          4cfa 0181 0010           | movem.l $1014(pc),d0/d7/a0
          4c90 0000                | movem.w (a0),#0
          66fe                     | bne.s $1000
          6100 0100                | bsr.w $1102
          51c9 fffc                | dbf d1,$ffe
          0800 001f                | btst #$1f,d0
          027c f8ff                | andi.w #$f8ff,sr
          4e56 fff0                | link a6,#-$10
          4afc                     | illegal
          49c0                     | dc.w $49c0
          """)
  void writesMotorolaNotation(String words, String text) {
    Memory memory = new Rig(words).memory;
    int length = 2 * words.split(" ").length;
    assertEquals(new Line(Rig.START, length, text), Disassembler.at(Rig.START, memory::readWord));
  }

  @Test
  void gnuAsAssemblesEveryOpcodesTextToTheSameWords(@TempDir Path folder) throws Exception {
    List<Integer> opcodes = IntStream.range(0, 1 << 16).filter(o -> isValid(o)).boxed().toList();
    assertEquals(45_816, opcodes.size(), "the 68000's instructions, ILLEGAL included");
    opcodes = opcodes.stream().filter(DisassemblerTest::gnuAsCanWrite).toList();
    StringBuilder source = new StringBuilder();
    for (int opcode : opcodes) {
      source.append("0: ").append(forGnuAs(disassemble(opcode).text()));
      source.append("\n.balign ").append(SLOT_BYTES).append('\n');
    }
    ByteBuffer code = assemble(folder, source.toString());

    List<String> different = new ArrayList<>();
    for (int i = 0; i < opcodes.size(); i++) {
      int slot = i * SLOT_BYTES;
      Line line = disassemble(opcodes.get(i));
      boolean same =
          code.getChar(slot) == opcodes.get(i)
              && line.equals(Disassembler.at(0, at -> code.getChar(slot + at)));
      if (!same) {
        different.add(line.text());
      }
    }
    assertEquals(List.of(), different);
  }

  @Test
  void programOperandIsWhatTheProcessorReadsThere() {
    int operands = 0;
    for (int opcode = 0; opcode < 1 << 16; opcode++) {
      boolean mayBeRelativeToPc = (opcode & 0x3E) == 0x3A;
      if (mayBeRelativeToPc) {
        // As a displacement, 0x60 leads well past the queue; as a list, it names two registers.
        Rig rig = new Rig(Integer.toHexString(opcode) + " 60 60 60");
        Listing listing = new Listing(Rig.START, rig.memory::readWord);
        rig.timeStep();
        boolean trapped = rig.cpu.pc() >= Rig.handler(0);
        boolean jumped = rig.cpu.pc() != Rig.START + listing.lengthBytes();
        for (int i = 0; i < rig.cycles.size() && !trapped; i++) {
          int offset = rig.cycles.get(i).address() - Rig.START;
          boolean isOperand = !jumped && offset >= 0x60 && offset < 0x80;
          assertEquals(isOperand, listing.programOperand().isReadIn(i), listing.text());
          operands += isOperand ? 1 : 0;
        }
      }
    }
    assertTrue(operands > 500, "only " + operands);
  }

  private static Line disassemble(int opcode) {
    return Disassembler.at(0, at -> at == 0 ? opcode : EXTENSION);
  }

  private static boolean isValid(int opcode) {
    return !disassemble(opcode).text().startsWith("dc.w");
  }

  /** It turns ADD #n into ADDI and so on, and refuses a short branch by -1. */
  private static boolean gnuAsCanWrite(int opcode) {
    return !disassemble(opcode).text().matches("(add|sub|and|or|cmp)\\.. #.*|b..\\.s \\$1");
  }

  /** It takes a bare number before (pc) for a displacement, so targets go relative to a label. */
  private static String forGnuAs(String text) {
    return text.replaceAll("\\$(\\w+)\\(pc", "0b+0x$1(pc")
        .replaceAll("^(b..\\.[sw] |db.* d.,)\\$ffffff(..)$", "$10b-0x100+0x$2")
        .replaceAll("^(b..\\.[sw] |db.* d.,)\\$", "$10b+0x")
        .replace("$", "0x");
  }

  private static ByteBuffer assemble(Path folder, String source) throws Exception {
    Files.writeString(folder.resolve("all.s"), source);
    run(
        folder,
        "m68k-linux-gnu-as",
        "-m68000",
        "--register-prefix-optional",
        "-o",
        "all.o",
        "all.s");
    run(folder, "m68k-linux-gnu-objcopy", "-O", "binary", "all.o", "all.bin");
    return ByteBuffer.wrap(Files.readAllBytes(folder.resolve("all.bin")));
  }

  private static void run(Path folder, String... command) throws IOException, InterruptedException {
    Needs.tool(command[0]);
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), () -> output.lines().limit(5).toList().toString());
  }
}
