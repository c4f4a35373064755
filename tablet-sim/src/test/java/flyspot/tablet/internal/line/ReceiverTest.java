package flyspot.tablet.internal.line;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.kernel.sim.Frequency;
import flyspot.kernel.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReceiverTest {
  private int level;

  @Test
  void theReceiverDropsADamagedFrame() {
    assertEquals(List.of(0x41), received("1" + "0" + "10000010" + "1" + "1"));
    assertEquals(List.of(), received("1" + "0" + "10000010" + "0" + "1"));
    assertEquals(List.of(), received("1" + "0" + "10000010" + "1" + "0"));
  }

  private static List<Integer> received(String bits) {
    Simulation simulation = new Simulation();
    Receiver receiver = new Receiver(() -> bits.charAt((int) (simulation.nanos() / 16)) - '0');
    List<Integer> bytes = new ArrayList<>();
    simulation.add(new Frequency(Frequency.NANOS_PER_SECOND), receiver);
    simulation.observe(
        unused -> bytes.addAll(receiver.ready() ? List.of(receiver.data()) : List.of()));
    simulation.runUntil(16L * bits.length() - 1);
    return bytes;
  }

  @Property(seed = "5", tries = 50)
  void skippingChangesNothingOnALineWithSpikesAndBrokenFrames(@ForAll long seed) {
    Random random = new Random(seed);
    Receiver stepping = new Receiver(() -> level);
    Receiver skipping = new Receiver(() -> level);
    int toSkip = 0;
    for (int change = 0; change < 500; change++) {
      level = 1 - level;
      for (int left = 1 + random.nextInt(50); left > 0; left--) {
        stepping.sample();
        stepping.commit();
        toSkip = toSkip > 0 ? toSkip : skipping.skipIdleEdges(left);
        if (toSkip > 0) {
          toSkip--;
        } else {
          skipping.sample();
          skipping.commit();
        }
        assertEquals(stepping.ready(), skipping.ready());
        assertEquals(stepping.data(), skipping.data());
      }
    }
  }
}
