package flyspot.recognizers.kanji.internal.training;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import flyspot.recognizers.kanji.internal.training.Regression.Option;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RegressionTest {
  // Where each weight has choices of its own, it is the logarithm of the odds counted there.
  @Test
  void weightsAreTheCountedOddsLessTheFixedCost() {
    List<List<Option>> choices = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      choices.add(choice(new double[] {1, 0}, 0, i < 10));
      choices.add(choice(new double[] {0, 2}, 1, i < 32));
    }
    assertArrayEquals(
        new double[] {Math.log(3), (-Math.log(4) - 1) / 2}, Regression.fit(choices, 0), 1e-9);
  }

  private static List<Option> choice(double[] values, double fixedCost, boolean taken) {
    return List.of(new Option(values, fixedCost, taken), new Option(new double[2], 0, !taken));
  }
}
