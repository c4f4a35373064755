package flyspot.verifier.internal.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.testing.CircSketch;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.parts.Parts;
import flyspot.verifier.internal.ports.Port;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Parts of Logisim-evolution against their definitions, for where no jar of it is at hand. */
class PartsTest {
  /** One part with a pin on each port. */
  private static final class Rig {
    private final Simulator simulator;
    private final List<Connector> inputs;
    private final List<Connector> outputs;

    Rig(String kind, String... attributes) {
      CircSketch sketch = new CircSketch("main").part(kind, attributes);
      Circuit alone = read(sketch);
      for (Port port : Parts.portsOf(alone.components().get(0), alone).orElseThrow()) {
        sketch.beside(
            port.offset().x(),
            port.offset().y(),
            "Wiring/Pin",
            "label=" + port.name() + port.index(),
            "width=" + port.width(),
            "output=" + port.drives());
      }
      Circuit circuit = read(sketch);
      inputs = circuit.inputConnectors();
      outputs = circuit.outputConnectors();
      simulator =
          new BuiltinSimulator(
              new Design(circuit, LibraryFolder.empty()), new Deadline(Duration.ofMinutes(5)));
      simulator.powerOn();
    }

    Rig set(String port, long value) {
      simulator.set(inputs.stream().map(Connector::label).toList().indexOf(port), value);
      simulator.settle();
      return this;
    }

    Rig pulse(String port) {
      return set(port, 1).set(port, 0);
    }

    /** The ports as one number, the first lowest. */
    long get(String... ports) {
      byte[] levels = new byte[outputs.stream().mapToInt(Connector::width).sum()];
      simulator.read(levels);
      long number = 0;
      int shift = 0;
      for (String port : ports) {
        int next = 0;
        for (Connector output : outputs) {
          for (int bit = 0; bit < output.width() && output.label().equals(port); bit++) {
            assertTrue(Level.isDefined(levels[next + bit]), port);
            number |= (long) levels[next + bit] << shift++;
          }
          next += output.width();
        }
      }
      return number;
    }

    private static Circuit read(CircSketch sketch) {
      String xml =
          CircSketch.file("5.0.0", sketch)
              .replace("<circuit ", "<lib desc=\"#TTL\" name=\"TTL\"/><circuit ");
      return new CircFile("rig", xml.getBytes(StandardCharsets.UTF_8)).main();
    }
  }

  @Test
  void arithmeticIsThatOfBytes() {
    Rig subtractor = new Rig("Arithmetic/Subtractor");
    Rig multiplier = new Rig("Arithmetic/Multiplier", "mode=twosComplement");
    Rig divider = new Rig("Arithmetic/Divider");
    Rig root = new Rig("Arithmetic/SquareRoot");
    Rig absolute = new Rig("Arithmetic/Absolute");
    Rig minMax = new Rig("Arithmetic/MinMax");
    Rig shifter = new Rig("Arithmetic/Shifter", "shift=ar");
    Rig bitAdder = new Rig("Arithmetic/BitAdder");
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 500; round++) {
      int a = random.nextInt(256);
      int b = random.nextInt(1, 256);
      assertEquals(
          (a - b) & 0x1FF, subtractor.set("IN0", a).set("IN1", b).get("OUT0", "CARRY_OUT0"));
      assertEquals(
          ((byte) a * (byte) b) & 0xFFFF,
          multiplier.set("IN0", a).set("IN1", b).get("OUT0", "CARRY_OUT0"));
      assertEquals(
          a / b + 256 * (a % b), divider.set("IN0", a).set("IN1", b).get("OUT0", "REMAINDER0"));
      assertEquals(
          (int) Math.sqrt(256 * b + a), root.set("IN0", a).set("CARRY_IN0", b).get("OUT0"));
      assertEquals(Math.abs((byte) a), absolute.set("IN0", a).get("OUT0"));
      assertEquals(Math.min(a, b), minMax.set("IN0", a).set("IN1", b).get("MINIMUM0"));
      assertEquals(
          ((byte) a >> (b % 8)) & 0xFF, shifter.set("IN0", a).set("IN1", b % 8).get("OUT0"));
      assertEquals(Integer.bitCount(a), bitAdder.set("IN0", a).get("OUT0"));
    }
  }

  @Test
  void theConverterGivesDecimalDigits() {
    Rig converter = new Rig("Arithmetic/Binary_to_BCD_converter");
    for (int number = 0; number < 512; number++) {
      assertEquals(
          String.valueOf(number),
          Long.toHexString(converter.set("IN0", number).get("OUT0", "OUT1", "OUT2")));
    }
  }

  @Test
  void theLargestRamKeepsItsWordsAndEqualContentsAreOneState() {
    Rig ram =
        new Rig("Memory/RAM", "addrWidth=24", "dataWidth=32", "asyncread=true")
            .set("OUTPUT_ENABLE0", 1)
            .set("WRITE_ENABLE0", 1);
    long[] blank = ram.simulator.state();
    Map<Integer, Long> written = new HashMap<>();
    SplittableRandom random = new SplittableRandom(2);
    for (int round = 0; round < 500; round++) {
      int address = random.nextInt(1 << 24) >> random.nextInt(24);
      assertEquals(written.getOrDefault(address, 0L), ram.set("ADDRESS0", address).get("OUT0"));
      long word = random.nextLong(1L << 32);
      written.put(address, word);
      assertEquals(word, ram.set("IN0", word).pulse("CLOCK0").get("OUT0"));
    }
    long[] full = ram.simulator.state();
    long last = ram.get("OUT0");
    written.keySet().forEach(address -> ram.set("ADDRESS0", address).set("IN0", 0).pulse("CLOCK0"));
    assertEquals(Arrays.toString(blank), Arrays.toString(ram.set("ADDRESS0", 0).simulator.state()));
    ram.simulator.restore(full);
    assertEquals(last, ram.set("WRITE_ENABLE0", 0).get("OUT0"));
  }

  @Test
  void the74161CountsAndCarries() {
    Rig counter = new Rig("TTL/74161").set("LEG1", 1).set("LEG9", 1).set("LEG7", 1).set("LEG10", 1);
    for (int clock = 1; clock <= 20; clock++) {
      int count = clock % 16;
      assertEquals(
          count == 15 ? 31 : count,
          counter.pulse("LEG2").get("LEG14", "LEG13", "LEG12", "LEG11", "LEG15"));
    }
    assertEquals(0, counter.set("LEG1", 0).get("LEG14", "LEG13", "LEG12", "LEG11"));
  }

  @Test
  void the74138SelectsOneOutput() {
    Rig decoder = new Rig("TTL/74138").set("LEG6", 1);
    for (int code = 0; code < 8; code++) {
      decoder.set("LEG1", code & 1).set("LEG2", code >> 1 & 1).set("LEG3", code >> 2);
      assertEquals(
          0xFF ^ (1 << code),
          decoder.get("LEG15", "LEG14", "LEG13", "LEG12", "LEG11", "LEG10", "LEG9", "LEG7"));
    }
  }
}
