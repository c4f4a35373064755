package flyspot.app.cli.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainFiguresTest {
  private static final String STAR =
      "flyspot-figures 1\nfigure star\nshape 50,0 62,35 98,35 69,57 79,91 50,70 21,91 31,57 2,35 38,35 close\n";

  @Test
  void aNewFigureIsLearnedFromDrawingsAndFoundInOthers(@TempDir Path folder) throws IOException {
    Path star = Files.writeString(folder.resolve("star.txt"), STAR);
    Path lessons = folder.resolve("lessons.ndjson");
    Path others = folder.resolve("others.ndjson");
    Path learned = folder.resolve("learned.txt");
    Cli.run("figures", "--dictionary", star, "--sketches", lessons, "--count", 3);
    Cli.run("figures", "--dictionary", star, "--sketches", others, "--count", 10, "--seed", 2);
    assertEquals(0, Cli.run("train", "figures", lessons, "--out", learned).status());
    assertTrue(
        Cli.run("eval", "figures", others, "--dictionary", learned, "--json")
                .json()
                .get("correct")
                .asInt()
            >= 9);
  }

  @Test
  void aDrawingWithoutALabelIsRefused(@TempDir Path folder) throws IOException {
    Path drawing = Files.writeString(folder.resolve("a.csv"), "0,0\n9,0\n9,9\n0,0");
    Path learned = folder.resolve("learned.txt");
    assertEquals(2, Cli.run("train", "figures", drawing, "--out", learned).status());
    assertFalse(Files.exists(learned));
  }
}
