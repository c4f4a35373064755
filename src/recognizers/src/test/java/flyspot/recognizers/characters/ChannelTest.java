package flyspot.recognizers.characters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ChannelTest {
  @Test
  void textbookChannelsHaveTheirKnownInformation() {
    // Binary symmetric: 1 - H(0.1). Binary erasure: 1 - 0.25.
    assertEquals(0.531004, bits(new double[][] {{9, 1}, {1, 9}}), 1e-6);
    assertEquals(0.75, bits(new double[][] {{3, 1, 0}, {0, 1, 3}}), 1e-12);
    assertEquals(0, bits(new double[][] {{1, 2}, {2, 4}}), 1e-12);
  }

  @Test
  void equalInputsRaiseANoiselessChannelToItsCapacity() {
    Channel channel = new Channel(new double[][] {{3, 0, 0}, {0, 1, 0}, {0, 0, 0}});
    assertEquals(0.811278, channel.inputEntropyBits(), 1e-6);
    assertEquals(1, channel.withEqualInputs().mutualInformationBits(), 1e-12);
  }

  @Test
  void impossibleChannelsAndMergesAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> bits(new double[][] {{0, 0}}));
    assertThrows(IllegalArgumentException.class, () -> bits(new double[][] {{2, -1}}));
    assertThrows(IllegalArgumentException.class, () -> bits(new double[][] {{1, 1}, {1}}));
    Channel channel = new Channel(new double[][] {{1, 1}});
    assertThrows(IllegalArgumentException.class, () -> channel.withOutputsMerged(1, 1));
  }

  @Property(tries = 40, seed = "8")
  void eachMergeIsTheBestOfAllPairsByDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] counts = new double[7][];
    for (int a = 0; a < counts.length; a++) {
      counts[a] = random.doubles(7).map(x -> x < 0.3 ? 0 : x).toArray();
    }
    Channel channel = new Channel(counts);
    List<StrokePattern> alike = Collections.nCopies(7, Pen.shape("0,0 9,0").asWritten());
    for (Training.CurvePoint point : new Merging(alike, channel, List.of()).curve()) {
      assertEquals(channel.outputs(), point.primitives());
      assertEquals(channel.mutualInformationBits(), point.bits(), 1e-9);
      channel = bestMerge(channel);
      assertTrue(channel.mutualInformationBits() <= point.bits() + 1e-9);
    }
  }

  private static Channel bestMerge(Channel channel) {
    Channel best = channel;
    double most = -1;
    for (int one = 0; one < channel.outputs(); one++) {
      for (int other = 0; other < one; other++) {
        Channel merged = channel.withOutputsMerged(one, other);
        if (merged.mutualInformationBits() > most) {
          most = merged.mutualInformationBits();
          best = merged;
        }
      }
    }
    return best;
  }

  private static double bits(double[][] counts) {
    return new Channel(counts).mutualInformationBits();
  }
}
