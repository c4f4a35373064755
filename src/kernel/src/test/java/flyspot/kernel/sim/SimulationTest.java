package flyspot.kernel.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
  private static final Frequency MEGAHERTZ = new Frequency(1_000_000);

  private static final class Register implements Clocked {
    private LongSupplier input = () -> 0;
    private long sampled;
    private long value;

    @Override
    public void sample() {
      sampled = input.getAsLong();
    }

    @Override
    public void commit() {
      value = sampled;
    }
  }

  private static Register counter() {
    Register counter = new Register();
    counter.input = () -> counter.value + 1;
    return counter;
  }

  @Property(tries = 30, seed = "1")
  void shiftRegisterWorksInAnyOrderOfParts(@ForAll long seed) {
    List<Register> stages = new ArrayList<>(List.of(counter()));
    for (int i = 0; i < 5; i++) {
      Register before = stages.get(i);
      stages.add(new Register());
      stages.get(i + 1).input = () -> before.value;
    }
    List<Register> shuffled = new ArrayList<>(stages);
    Collections.shuffle(shuffled, new Random(seed));
    Simulation simulation = new Simulation();
    shuffled.forEach(stage -> simulation.add(MEGAHERTZ, stage));
    simulation.runUntil(10_000);
    assertEquals(List.of(10L, 9L, 8L, 7L, 6L, 5L), stages.stream().map(s -> s.value).toList());
  }

  @Test
  void clocksThatDoNotDivideANanosecondNeverDrift() {
    Register baud = counter();
    Register odd = counter();
    new Simulation()
        .add(new Frequency(9600), baud)
        .add(new Frequency(7), odd)
        .runUntil(3_000_000_000L);
    assertEquals(28_800, baud.value);
    assertEquals(21, odd.value);
  }

  @Property(tries = 100, seed = "2")
  void runningAloneTakesTheSameEdgesAsStepping(
      @ForAll @IntRange(min = 1000, max = 9_000_000) int hertz,
      @ForAll @IntRange(max = 100_000) int nanos) {
    Register alone = counter();
    Register watched = counter();
    Simulation fast = new Simulation().add(new Frequency(hertz), alone);
    fast.runUntil(nanos / 3);
    fast.runUntil(nanos);
    new Simulation().add(new Frequency(hertz), watched).observe(now -> {}).runUntil(nanos);
    assertEquals(watched.value, alone.value);
  }

  @Test
  void dumpHoldsOnlyTheChanges() {
    Register counter = counter();
    StringBuilder vcd = new StringBuilder();
    List<Signal> signals = List.of(new Signal("part.half", 4, () -> counter.value / 2));
    new Simulation()
        .add(MEGAHERTZ, counter)
        .observe(VcdWriter.tracing(signals, vcd))
        .runUntil(5000);
    List<String> changes = vcd.toString().lines().filter(line -> line.startsWith("b")).toList();
    assertEquals(3, changes.size(), vcd::toString);
    assertTrue(vcd.toString().matches("(?s).*#4000\nb0*10 !.*"), vcd::toString);
  }

  @ParameterizedTest
  @CsvSource({"8MHz,8000000", "7.16 mhz,7160000", "9600,9600", "1.5k,1500"})
  void readsFrequencies(String text, long hertz) {
    assertEquals(hertz, Frequency.parse(text).hertz());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "fast", "-1", "0Hz", "2GHz"})
  void refusesOtherText(String text) {
    assertThrows(BadInputException.class, () -> Frequency.parse(text));
  }
}
