package flyspot.recognizers.characters.internal.training;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.recognizers.characters.Channel;
import flyspot.recognizers.characters.Training;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import flyspot.recognizers.characters.internal.paper.StrokePattern;
import flyspot.recognizers.characters.internal.paper.StrokeShape;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MergingTest {
  @Property(tries = 40, seed = "8")
  void eachMergeIsTheBestOfAllPairsByDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] counts = new double[7][];
    for (int a = 0; a < counts.length; a++) {
      counts[a] = random.doubles(7).map(x -> x < 0.3 ? 0 : x).toArray();
    }
    Channel channel = new Channel(counts);
    List<StrokePattern> alike =
        Collections.nCopies(7, StrokeShape.of(new Polyline(0, 30, 63, 30)).asWritten());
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
}
