package flyspot.scanner.picture;

import static flyspot.scanner.picture.Samples.grey;
import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.ScannerUnit;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class InkSeparationTest {
  @Test
  void paperPenAndLightChangeNothing() {
    Random random = new Random(1);
    Map<String, Samples.Colouring> pictures = new LinkedHashMap<>();
    pictures.put("black on clear", (x, y, ink) -> ink ? 0xFF000000 : 0);
    pictures.put("white on clear", (x, y, ink) -> ink ? 0xFFFFFFFF : 0x00FFFFFF);
    pictures.put("chalk", (x, y, ink) -> grey(ink ? 220 : 30 + x / 2.0));
    pictures.put("yellow", (x, y, ink) -> ink ? 0xFFFFFF00 : 0xFFFFFFFF);
    pictures.put("red on blue", (x, y, ink) -> ink ? 0xFFFF0000 : 0xFF0000FF);
    pictures.put("pale", (x, y, ink) -> grey(ink ? 220 : 245));
    pictures.put("underexposed", (x, y, ink) -> grey(ink ? 2 : 12));
    pictures.put("slope", (x, y, ink) -> grey((ink ? 0.3 : 1) * (250 - x - y / 2.0)));
    pictures.put("shadow", (x, y, ink) -> grey((ink ? 0.2 : 1) * (x > 50 ? 130 : 240)));
    pictures.put("noise", (x, y, ink) -> grey((ink ? 90 : 200) + 12 * random.nextGaussian()));
    pictures.put("specks", (x, y, ink) -> grey(ink != random.nextInt(60) < 1 ? 0 : 255));
    pictures.put("sheet edge", (x, y, ink) -> grey(ink || x == Samples.SIDE - 2 ? 0 : 255));
    pictures.forEach(
        (name, colouring) ->
            Samples.assertShowsTheFour(
                Samples.encode(Samples.image(BufferedImage.TYPE_INT_ARGB, colouring), "png"),
                name));
  }

  @Test
  void blankPagesHaveNoInk() {
    Random random = new Random(2);
    Map<String, Samples.Colouring> pages = new LinkedHashMap<>();
    pages.put("white", (x, y, ink) -> grey(255));
    pages.put("black", (x, y, ink) -> grey(0));
    pages.put("clear", (x, y, ink) -> 0);
    pages.put("noise", (x, y, ink) -> grey(240 - x + 8 * random.nextGaussian()));
    pages.put("vignette", (x, y, ink) -> grey(250 - Math.pow(Math.hypot(x - 60, y - 60), 2) / 50));
    pages.put("shadow", (x, y, ink) -> grey(x > 60 ? 140 : 240));
    pages.put("dust", (x, y, ink) -> grey(x % 37 < 3 && y % 29 < 3 ? 0 : 255));
    pages.forEach(
        (name, colouring) -> {
          byte[] png = Samples.encode(Samples.image(BufferedImage.TYPE_INT_ARGB, colouring), "png");
          assertEquals(Optional.empty(), Samples.paper(png).inkBox(), name);
        });
  }

  @Test
  void hairLineInTwelveMegapixelsGivesAnUnbrokenRing() {
    BufferedImage photo = new BufferedImage(4000, 3000, BufferedImage.TYPE_BYTE_GRAY);
    byte[] pixels = ((DataBufferByte) photo.getRaster().getDataBuffer()).getData();
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (byte) (230 - i % 4000 / 50 + random.nextInt(9));
    }
    for (double angle = 0; angle < 7; angle += 0.0005) {
      pixels[(int) (1400 + 900 * Math.sin(angle)) * 4000 + (int) (2500 + 600 * Math.cos(angle))] =
          50;
    }
    Paper paper = Samples.paper(Samples.encode(photo, "bmp"));
    ScannerSettings settings =
        ScannerSettings.DEFAULT.withCells(32).withSpotCells(2).withPenCells(3);
    String order =
        ScannerUnit.of(paper, settings).scanNormalized().points().stream()
            .map(point -> point.kind().name())
            .collect(Collectors.joining());
    assertEquals("QWUR", order.replace("V", ""));
  }

  @Test
  void boxOfAFormIsNoPartOfTheCharacter() {
    Paper boxed =
        Paper.of(
            Samples.SIDE,
            Samples.SIDE,
            (x, y) ->
                Samples.isInk(x, y) || Math.max(Math.abs(x - 60), Math.abs(y - 60)) == 55 ? 1 : 0);
    assertEquals(Paper.of(Samples.cells()).inkBox(), boxed.characters().get(0).inkBox());
  }

  @Test
  void rowIsCutAtItsGapsAndKeepsLooseStrokes() {
    Paper row =
        Paper.of(
            3 * Samples.SIDE,
            Samples.SIDE,
            (x, y) ->
                Samples.isInk(x % Samples.SIDE, y) && !(x / Samples.SIDE == 1 && y == 40) ? 1 : 0);
    assertEquals(
        List.of(70, 70, 70),
        row.characters().stream().map(one -> one.inkBox().orElseThrow().width()).toList());
  }
}
