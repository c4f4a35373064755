package flyspot.recognizers.figures;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.testing.Mutations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureDictionaryTest {
  private static final String HEADER = "flyspot-figures 1\n";
  private static final String OWN =
      """
      figure ell
        shape 0,0 40,0 40,80 120,80 120,120 0,120 close stretch 0.8 1.3
        mirror
      figure zed  # open
        shape 0,0 100,0 0,100 / 0,100 100,100
      figure drop
        bias 10
        shape 50,0 90,70 arc 240 10,70 close
      """;

  @Test
  void holdsTableFourAndTheParallelogram() {
    List<String> labels = FigureDictionary.bundled().labels();
    assertEquals(27, labels.size());
    assertEquals(List.of("arrow", "triangle", "rectangle"), labels.subList(0, 3));
    assertEquals("parallelogram", labels.get(26));
  }

  @Test
  void ownFiguresWorkBesideTheBundledOnesWithBothMethods() {
    FigureDictionary dictionary = FigureDictionary.parse("own", HEADER + "include bundled\n" + OWN);
    for (Method method : Method.values()) {
      Pen pen = new Pen(new FigureRecognizer(dictionary, method, Cutting.HPC));
      pen.stroke(700, 100, 500, 100, 500, 500, 100, 500, 100, 700, 700, 700, 700, 100);
      pen.stroke(1000, 1500, 1500, 1500)
          .stroke(1500, 2000, 1000, 2000, 1500, 1500)
          .box(1900, 100, 2500, 500);
      assertEquals(List.of("ell", "zed", "rectangle"), pen.labels(), method.toString());
    }
  }

  @Test
  void classesLeaveFiguresOut() {
    FigureDictionary two = FigureDictionary.bundled().limitedTo(Classes.of("ellipse,diamond"));
    assertEquals(List.of("diamond", "ellipse"), two.labels());
  }

  @Test
  void aFileAsPeopleSaveItIsTheSame(@TempDir Path folder) throws IOException {
    String untidy =
        "\n"
            + (HEADER + OWN)
                .replace("shape", "Shape")
                .replace(" ", " \t")
                .replace("\n", "\r\n\r\n");
    Path file = Files.write(folder.resolve("own.txt"), untidy.getBytes(UTF_16));
    assertEquals(
        FigureDictionary.parse("own", HEADER + OWN).entries(),
        FigureDictionary.read(file).entries());
  }

  @Test
  void faultsNameTheirPlace() {
    Map.of(
            "shape 0,0 1,1",
            "line 2: a 'figure' line must come first",
            "figure a\nfigure b",
            "line 2: figure 'a' has no shape",
            "figure a\nshape 0,0 9;9",
            "line 3: '9;9' is not a point",
            "figure a\nshape 0,0 9,9 close",
            "line 3: the shape encloses no area",
            "figure a\nshape 0,0 arc 400 9,9",
            "line 3: '400' is not a number from",
            "figure a\nshape 0,0 9,0 / 0,5 9,5",
            "figure 'a': the paths must meet",
            "figure a\n" + "shape 0,0 9,0 9,9 close stretch 0.1 10\n".repeat(60),
            "more than 1200")
        .forEach(
            (text, cause) -> {
              String message =
                  assertThrows(BadInputException.class, () -> setUp(HEADER + text)).getMessage();
              assertTrue(String.valueOf(message).contains(cause), message);
            });
  }

  @Test
  void aDamagedFileWorksOrIsRefusedInOneLine() {
    int refused = 0;
    for (int seed = 0; seed < 300; seed++) {
      try {
        setUp(InputFiles.decode(Mutations.of((HEADER + OWN).getBytes(UTF_8), seed)));
      } catch (BadInputException fault) {
        assertTrue(String.valueOf(fault.getMessage()).startsWith("own: "), fault.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < 300, "refused " + refused);
  }

  private static void setUp(String text) {
    for (Method method : Method.values()) {
      FigureDictionary dictionary = FigureDictionary.parse("own", text);
      new Pen(new FigureRecognizer(dictionary, method, Cutting.HPC))
          .box(100, 100, 700, 500)
          .drawing();
    }
  }
}
