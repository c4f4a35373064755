package flyspot.recognizers.figures.internal.dictionary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Cutting;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.FigureRecognizer;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaperReachTest {
  private static List<String> notices(Method method, String entry) {
    FigureDictionary own =
        FigureDictionary.parse("own.txt", "flyspot-figures 1\ninclude bundled\n" + entry);
    return new FigureRecognizer(own, method, Cutting.HPC).notices();
  }

  private static void assertNotice(String entry, String reason) {
    List<String> notices = notices(Method.PAPER, "figure mine\n" + entry);
    assertEquals(1, notices.size(), notices.toString());
    assertTrue(notices.get(0).startsWith("own.txt: figure 'mine': "), notices.get(0));
    assertTrue(notices.get(0).contains(reason), notices.get(0));
    assertEquals(List.of(), notices(Method.TUNED, "figure mine\n" + entry));
  }

  @Test
  void theBundledFiguresAndTheManualsAdditionsCanBeReached() {
    assertEquals(
        List.of(),
        notices(
            Method.PAPER,
            "figure drop\nshape 50,0 90,70 arc 240 10,70 close\n"
                + "figure zed\nshape 0,0 100,0 0,100 100,100\nmirror"));
  }

  @Test
  void aSquareHasTheAnglesOfTheRectangle() {
    assertNotice("shape 0,0 9,0 9,9 0,9 close", "read as 'rectangle'");
  }

  @Test
  void aTinyStepIsTakenForATremor() {
    assertNotice("shape 0,0 99,0 99,40 50,40 50,90 20,90 20,89 0,89 close", "drawn exactly, it is");
  }

  @Test
  void aTaughtFigureIsForTheTunedMethodOnly() {
    assertNotice("also 0,0 4,0 4,8 12,8 12,12 0,12 close", "only 'also' shapes");
  }
}
