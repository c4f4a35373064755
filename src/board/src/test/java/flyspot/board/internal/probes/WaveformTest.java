package flyspot.board.internal.probes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.board.Assembler;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.CycleWindow;
import flyspot.kernel.sim.Frequency;
import flyspot.testing.Toolchain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WaveformTest {
  private static final String PROGRAM = "moveq #5,d0; move.b d0,0x100001; move.w #0,EXIT";

  @TempDir Path folder;

  /** Each signal's changes as "nanos=bits". */
  private static Map<String, List<String>> changes(String vcd) {
    Map<String, String> names = new HashMap<>();
    Map<String, List<String>> changes = new HashMap<>();
    String time = "";
    for (String line : vcd.lines().toList()) {
      String[] words = line.split(" ");
      if (line.startsWith("$var")) {
        names.put(words[3], words[4]);
      } else if (line.startsWith("#")) {
        time = line.substring(1);
      } else if (!line.startsWith("$")) {
        String code = words.length == 2 ? words[1] : line.substring(1);
        String bits = words.length == 2 ? words[0].substring(1) : line.substring(0, 1);
        changes.computeIfAbsent(names.get(code), name -> new ArrayList<>()).add(time + "=" + bits);
      }
    }
    return changes;
  }

  private String dump(int waitStates, CycleWindow window) {
    BoardSettings settings = new BoardSettings(new Frequency(5_000_000), 0, waitStates, 9600);
    Board board = new Board(new Assembler(folder).assemble(PROGRAM), settings);
    StringBuilder vcd = new StringBuilder();
    board.dumpBus(vcd, window);
    board.run(1000);
    return vcd.toString();
  }

  @Test
  void aWriteWithWaitStatesFollowsTheManualsStates() {
    // A state lasts 100 ns. The write starts at cycle 40 + 4 + 8, and has 2 wait states.
    Map<String, List<String>> pins = changes(dump(2, new CycleWindow(52, 59)));
    assertEquals(List.of("10400=1", "10600=0", "11500=1"), pins.get("AS_n"));
    assertEquals(List.of("10400=1", "10600=0", "11600=1"), pins.get("R_W"));
    assertEquals(List.of("10400=1", "10800=0", "11500=1"), pins.get("LDS_n"));
    assertEquals(List.of("10400=1"), pins.get("UDS_n"));
    assertEquals(List.of("10400=1", "11200=0", "11600=1"), pins.get("DTACK_n"));
    assertTrue(
        pins.get("A").contains("10500=" + Integer.toBinaryString(0x100000)), pins.toString());
    assertEquals(14, pins.get("CLK").size());
  }

  @Test
  void gtkwaveReadsTheDump() {
    Toolchain tools = new Toolchain(folder);
    tools.write("bus.vcd", dump(0, new CycleWindow(0, 1000)));
    tools.run("vcd2fst", "bus.vcd", "bus.fst");
    assertTrue(tools.run("fst2vcd", "bus.fst").contains("DTACK_n"));
  }

  @Test
  void theTraceListsTheInstructionsOfItsWindow() {
    Board board = new Assembler(folder).board(PROGRAM);
    StringBuilder trace = new StringBuilder();
    board.trace(trace, new CycleWindow(0, 60));
    board.run(1000);
    List<String> lines =
        trace.toString().lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
    assertEquals(2, lines.size(), trace.toString());
    assertTrue(lines.get(0).matches("40 000400 _start moveq .*d0 d0=00000005"), lines.get(0));
    assertTrue(lines.get(1).startsWith("44 000402 _start+0x2 move.b"), lines.get(1));
  }
}
