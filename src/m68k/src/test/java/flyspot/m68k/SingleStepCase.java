package flyspot.m68k;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.m68k.BusCycle.Kind;
import flyspot.m68k.BusCycle.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;

/** One test of the SingleStepTests set. Idle periods are the gaps between its cycles. */
record SingleStepCase(String name, State before, State after, int clocks, List<BusCycle> cycles) {
  /** The registers are D0 to D7, A0 to A6, USP, SSP, SR, the next fetch address and the queue. */
  record State(List<Integer> registers, Map<Integer, Integer> words) {}

  private static final int REGISTERS = 21;
  private static final int IDLE = 0;
  private static final int WRITE = 1;
  private static final int FAILED_READ = 4;
  private static final int FAILED_WRITE = 5;

  static List<SingleStepCase> readAll(Path file) throws IOException {
    ByteBuffer in;
    try (InputStream stream = new GZIPInputStream(Files.newInputStream(file), 1 << 16)) {
      in = ByteBuffer.wrap(stream.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
    }
    assertEquals(0x1A3F5D71, in.getInt());
    List<SingleStepCase> cases = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      expectBlock(in, 0xABC12367);
      String name = readName(in);
      State before = readState(in);
      State after = readState(in);
      expectBlock(in, 0x456789AB);
      cases.add(new SingleStepCase(name, before, after, in.getInt(), readCycles(in)));
    }
    return cases;
  }

  private static void expectBlock(ByteBuffer in, int tag) {
    in.getInt();
    assertEquals(tag, in.getInt());
  }

  private static String readName(ByteBuffer in) {
    expectBlock(in, 0x89ABCDEF);
    byte[] name = new byte[in.getInt()];
    in.get(name);
    return new String(name, StandardCharsets.UTF_8);
  }

  private static State readState(ByteBuffer in) {
    expectBlock(in, 0x01234567);
    List<Integer> registers = new ArrayList<>(REGISTERS);
    while (registers.size() < REGISTERS) {
      registers.add(in.getInt());
    }
    Map<Integer, Integer> words = new HashMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      words.put(in.getInt(), (int) in.getChar());
    }
    return new State(registers, words);
  }

  private static List<BusCycle> readCycles(ByteBuffer in) {
    List<BusCycle> cycles = new ArrayList<>();
    long clock = 0;
    for (int left = in.getInt(); left > 0; left--) {
      int kind = in.get();
      int clocks = in.getInt();
      if (kind != IDLE) {
        cycles.add(readCycle(in, kind, clock, clocks));
      }
      clock += clocks;
    }
    return cycles;
  }

  private static BusCycle readCycle(ByteBuffer in, int kind, long start, int clocks) {
    int functionCode = in.getInt();
    int address = in.getInt();
    int data = in.getInt();
    return new BusCycle(
        kind == WRITE || kind == FAILED_WRITE ? Kind.WRITE : Kind.READ,
        start,
        clocks,
        functionCode,
        address,
        in.getInt() != 0,
        in.getInt() != 0,
        kind == FAILED_READ ? 0 : data,
        false,
        kind >= FAILED_READ ? Outcome.ADDRESS_ERROR : Outcome.DONE);
  }
}
