package flyspot.recognizers.characters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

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

  private static double bits(double[][] counts) {
    return new Channel(counts).mutualInformationBits();
  }
}
