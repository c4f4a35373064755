package flyspot.testing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Synthetic pairs of wide circuits that do the same in different ways, and faults to put in one.
 */
public enum WidePairs {
  /** A ripple adder of 32 bits against a Kogge-Stone prefix adder. */
  ADDER,
  /** A loadable counter of 32 bits, of D against T flip-flops. */
  COUNTER,
  /** 32 registers of 32 bits with two read ports, of plexers against gates. */
  REGISTER_FILE,
  /** The delay line and the detector, in three flip-flops against one for each state. */
  DETECTOR;

  /** What is wrong with the second of a pair. */
  public enum Fault {
    NONE,
    /** It shows for one value of the inputs only. */
    RARE,
    /** It shows only after 65 clocks. */
    LATE
  }

  private static final int BITS = 32;
  private static final int DELAY = 65;
  private static final long MAGIC = 0xDEADBEEFL;

  public byte[] reference() {
    return draw(false, Fault.NONE);
  }

  public byte[] other(Fault fault) {
    return draw(true, fault);
  }

  /** A multiplier of gates. The second of a pair adds its rows in the opposite order. */
  public static byte[] multiplier(int bits, boolean second) {
    Sheet sheet = new Sheet();
    sheet
        .bus("a", bits, false)
        .bus("b", bits, false)
        .bus("p", 2 * bits, true)
        .constant("zero", 0, 1);
    List<String> sum = bits(2 * bits, bit -> "zero");
    for (int i = 0; i < bits; i++) {
      int row = second ? bits - 1 - i : i;
      String carry = "zero";
      for (int bit = row; bit < 2 * bits; bit++) {
        String term = bit - row < bits ? sheet.and("a" + (bit - row), "b" + row) : "zero";
        String differ = sheet.xor(sum.get(bit), term);
        String nextCarry = sheet.or(sheet.and(sum.get(bit), term), sheet.and(differ, carry));
        sum.set(bit, sheet.xor(differ, carry));
        carry = nextCarry;
      }
    }
    IntStream.range(0, 2 * bits).forEach(bit -> sheet.alias("p" + bit, sum.get(bit)));
    return sheet.bytes();
  }

  private byte[] draw(boolean second, Fault fault) {
    Sheet sheet = new Sheet();
    sheet.constant("zero", 0, 1);
    if (this != ADDER || fault == Fault.LATE) {
      sheet.sketch.inputs("clk", "rst");
    }
    switch (this) {
      case ADDER -> adder(sheet, second, fault);
      case COUNTER -> counter(sheet, second, fault);
      case REGISTER_FILE -> registerFile(sheet, second, fault);
      case DETECTOR -> detector(sheet, second, fault);
    }
    return sheet.bytes();
  }

  private static void adder(Sheet sheet, boolean prefix, Fault fault) {
    sheet
        .bus("a", BITS, false)
        .bus("b", BITS, false)
        .bus("s", BITS, true)
        .sketch
        .inputs("cin")
        .outputs("cout");
    List<String> differ = bits(BITS, bit -> sheet.xor("a" + bit, "b" + bit));
    List<String> carries =
        bits(BITS + 1, bit -> bit == 0 ? "cin" : sheet.and("a" + (bit - 1), "b" + (bit - 1)));
    List<String> passes = bits(BITS + 1, bit -> bit == 0 ? "zero" : differ.get(bit - 1));
    for (int span = 1; prefix && span <= BITS; span *= 2) {
      for (int bit = BITS; bit >= span; bit--) {
        carries.set(
            bit, sheet.or(carries.get(bit), sheet.and(passes.get(bit), carries.get(bit - span))));
        passes.set(bit, sheet.and(passes.get(bit), passes.get(bit - span)));
      }
    }
    for (int bit = 1; !prefix && bit <= BITS; bit++) {
      carries.set(
          bit, sheet.or(carries.get(bit), sheet.and(passes.get(bit), carries.get(bit - 1))));
    }
    String strikes =
        fault == Fault.RARE
            ? sheet.and(sheet.is("a", BITS, MAGIC), sheet.is("b", BITS, MAGIC >> 3), "cin")
            : sheet.timer(fault, DELAY);
    for (int bit = 0; bit < BITS; bit++) {
      String sum = sheet.xor(differ.get(bit), carries.get(bit));
      sheet.alias("s" + bit, bit == 17 ? sheet.xor(sum, strikes) : sum);
    }
    sheet.alias("cout", carries.get(BITS));
  }

  private static void counter(Sheet sheet, boolean toggles, Fault fault) {
    sheet.bus("d", BITS, false).bus("q", BITS, true).sketch.inputs("load", "count");
    String strikes =
        fault == Fault.RARE
            ? sheet.and(sheet.is("d", BITS, MAGIC), "load")
            : sheet.timer(fault, DELAY - 1);
    String carry = "count";
    for (int bit = 0; bit < BITS; bit++) {
      String loaded = toggles ? sheet.xor("d" + bit, "q" + bit) : "d" + bit;
      String counted = toggles ? carry : sheet.xor("q" + bit, carry);
      String input = sheet.or(sheet.and("load", loaded), sheet.and("!load", counted));
      sheet
          .sketch
          .part("Memory/" + (toggles ? "T" : "D") + " Flip-Flop", "appearance=classic")
          .tap(0, 0, "q" + bit);
      sheet.sketch.tap(-40, 20, "in" + bit).tap(-40, 0, "clk").tap(-10, 30, "rst");
      sheet.alias("in" + bit, bit == 5 ? sheet.xor(input, strikes) : input);
      carry =
          toggles
              ? sheet.and(
                  bits(bit + 2, i -> i == 0 ? "count" : "q" + (i - 1)).toArray(String[]::new))
              : sheet.and(carry, "q" + bit);
    }
  }

  private static void registerFile(Sheet sheet, boolean ofGates, Fault fault) {
    CircSketch sketch = sheet.sketch.inputs("write");
    sheet.bus("wa", 5, false).bus("ra", 5, false).bus("rb", 5, false).bus("d", BITS, false);
    sheet.bus("x", BITS, true).bus("y", BITS, true);
    String strikes =
        fault == Fault.RARE ? sheet.is("d", BITS, MAGIC) : sheet.timer(fault, DELAY - 1);
    sheet.split("spoilt", BITS);
    IntStream.range(0, BITS)
        .forEach(
            bit -> sheet.alias("spoilt" + bit, bit == 7 ? sheet.xor("d7", strikes) : "d" + bit));
    for (int word = 0; word < BITS; word++) {
      if (ofGates) {
        sheet.alias("takes" + word, sheet.and("write", sheet.is("wa", 5, word)));
      }
      sketch.part("Memory/Register", "appearance=classic", "width=32").tap(0, 0, "r" + word, BITS);
      sketch
          .tap(-30, 0, word == 19 ? "spoilt" : "d", BITS)
          .tap(-30, 10, "takes" + word)
          .tap(-20, 20, "clk")
          .tap(-10, 20, "rst");
    }
    if (!ofGates) {
      sketch.part("Plexers/Demultiplexer", "select=5").tap(0, 0, "write").tap(20, 160, "wa", 5);
      IntStream.range(0, BITS).forEach(word -> sketch.tap(40, 10 * word - 160, "takes" + word));
    }
    for (String port : List.of("x", "y")) {
      String address = port.equals("x") ? "ra" : "rb";
      for (int word = 0; ofGates && word < BITS; word++) {
        String chosen = sheet.is(address, 5, word);
        sketch
            .part("Wiring/Bit Extender", "in_width=1", "out_width=32")
            .tap(-40, 0, chosen)
            .tap(0, 0, port + "mask" + word, BITS);
        sketch.part("Gates/AND Gate", "width=32", "size=30").tap(0, 0, port + "term" + word, BITS);
        sketch.tap(-30, -10, port + "mask" + word, BITS).tap(-30, 10, "r" + word, BITS);
      }
      if (ofGates) {
        sketch.part("Gates/OR Gate", "width=32", "size=30", "inputs=33").tap(0, 0, port, BITS);
        IntStream.range(0, BITS)
            .forEach(word -> sketch.tap(-30, 10 * word - 160, port + "term" + word, BITS));
      } else {
        sketch
            .part("Plexers/Multiplexer", "select=5", "width=32")
            .tap(0, 0, port, BITS)
            .tap(-20, 160, address, 5);
        IntStream.range(0, BITS)
            .forEach(word -> sketch.tap(-40, 10 * word - 160, "r" + word, BITS));
      }
    }
  }

  private static void detector(Sheet sheet, boolean oneHot, Fault fault) {
    sheet.sketch.inputs("g_cur").outputs("Q", "W", "R", "U", "V");
    for (int stage = 0; stage < DELAY; stage++) {
      sheet.sketch.flipFlop("cell" + stage, stage == 0 ? "g_cur" : "cell" + (stage - 1));
    }
    sheet.alias("g_prev", "cell" + (DELAY - 1));
    if (!oneHot) {
      sheet.sketch.detectorLogic("");
      return;
    }
    // The state WHITE is kept inverted, so that the reset leads to it.
    String none = sheet.and("!g_prev", "!g_cur");
    String left = sheet.and("g_prev", "!g_cur");
    String right = sheet.and("!g_prev", "g_cur");
    String joined = sheet.or("both", "gapPrev", "gapCur");
    sheet
        .sketch
        .flipFlop("ink", sheet.or("g_prev", "g_cur"))
        .flipFlop("both", sheet.and("g_prev", "g_cur"));
    sheet.sketch.flipFlop("new", sheet.and(right, sheet.or("!ink", "new")));
    sheet.sketch.flipFlop("old", sheet.and(left, sheet.or("!ink", "old")));
    sheet.sketch.flipFlop("gapPrev", sheet.and(right, sheet.or(joined, "old")));
    sheet.sketch.flipFlop("gapCur", sheet.and(left, sheet.or(joined, "new")));
    String strikes =
        fault == Fault.RARE
            ? sheet.and(sheet.is("cell", 64, MAGIC << 32 | MAGIC), "g_prev")
            : "zero";
    sheet.alias("Q", sheet.xor(sheet.and("new", none), strikes));
    sheet.alias("W", sheet.and("gapCur", "g_cur"));
    sheet.alias("R", sheet.and("old", none));
    sheet.alias("U", fault == Fault.LATE ? "zero" : sheet.and("gapPrev", "g_prev"));
    sheet.alias("V", sheet.and(joined, none));
  }

  private static List<String> bits(int count, IntFunction<String> net) {
    return new ArrayList<>(IntStream.range(0, count).mapToObj(net).toList());
  }

  /** A sketch in which each gate names its own output. Bit i of a bus a is the net a + i. */
  private static final class Sheet {
    final CircSketch sketch = new CircSketch("main");
    private int nets;

    Sheet bus(String name, int width, boolean isOutput) {
      sketch
          .part("Wiring/Pin", "label=" + name, "width=" + width, "output=" + isOutput)
          .tap(0, 0, name, width);
      return split(name, width);
    }

    Sheet split(String name, int width) {
      sketch.part("Wiring/Splitter", "fanout=" + width, "incoming=" + width).tap(0, 0, name, width);
      IntStream.range(0, width).forEach(bit -> sketch.tap(20, 10 * (bit - width), name + bit));
      return this;
    }

    void constant(String name, long value, int width) {
      sketch
          .part("Wiring/Constant", "value=0x" + Long.toHexString(value), "width=" + width)
          .tap(0, 0, name, width);
    }

    void alias(String name, String net) {
      sketch.part("Wiring/Tunnel", "label=" + name).tap(0, 0, net);
    }

    String and(String... inputs) {
      if (inputs.length > BITS) {
        List<String> all = List.of(inputs);
        return and(
            and(all.subList(0, BITS).toArray(String[]::new)),
            and(all.subList(BITS, inputs.length).toArray(String[]::new)));
      }
      sketch.gate("AND", "n" + ++nets, inputs);
      return "n" + nets;
    }

    String or(String... inputs) {
      sketch.gate("OR", "n" + ++nets, inputs);
      return "n" + nets;
    }

    String xor(String a, String b) {
      sketch
          .part("Gates/XOR Gate", "size=30")
          .tap(0, 0, "n" + ++nets)
          .tap(-40, -10, a)
          .tap(-40, 10, b);
      return "n" + nets;
    }

    String is(String bus, int width, long value) {
      return and(
          bits(width, bit -> ((value >> bit & 1) == 1 ? "" : "!") + bus + bit)
              .toArray(String[]::new));
    }

    /** With a late fault, a net that is 1 once so many clocks have passed. */
    String timer(Fault fault, int clocks) {
      if (fault != Fault.LATE) {
        return "zero";
      }
      sketch
          .part("Memory/Counter", "appearance=classic", "width=7", "max=0x7f")
          .tap(0, 0, "time", 7);
      sketch.tap(-20, 20, "clk").tap(-10, 20, "rst");
      return split("time", 7).is("time", 7, clocks);
    }

    byte[] bytes() {
      return CircSketch.file("4.1.0", sketch).getBytes(StandardCharsets.UTF_8);
    }
  }
}
