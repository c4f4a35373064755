package flyspot.app.numerals;

import flyspot.kernel.internal.InputFiles;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.Picture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Synthetic digits, for the demo and to show training the forms that its data lack. */
public final class SyntheticDigits {
  private static final int SIDE = 100;
  private static final double PEN_RADIUS = 3;
  private static final int DOTS_PER_PIECE = 30;
  private static final int GREATEST_SHIFT = 5;
  private static final List<String> FORMS =
      InputFiles.decode(InputFiles.resource(SyntheticDigits.class, "forms.txt"))
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();

  private SyntheticDigits() {}

  /** A neatly written digit from 0 to 9, on 100 by 100 pixels. */
  public static Paper neat(int digit) {
    return written(formsOf(digit).get(0), 0, 0);
  }

  /** Labelled pictures of all forms, such as a 1 with a long upstroke or a crossed 7. */
  public static List<Picture> allForms(int eachTimes) {
    List<Picture> pictures = new ArrayList<>();
    for (int i = 0; i < eachTimes * FORMS.size(); i++) {
      String form = FORMS.get(i % FORMS.size());
      long seed = i;
      pictures.add(
          Picture.of(
              "synthetic@" + (i + 1),
              form.substring(0, 1),
              () -> written(form, GREATEST_SHIFT, seed)));
    }
    return pictures;
  }

  /** A digit by a numbered writer, whose samples share one form and one set of quirks. */
  public static Paper byWriter(int digit, int writer, int sample) {
    SplittableRandom hand = new SplittableRandom(10L * writer + digit);
    List<String> forms = formsOf(digit);
    Paper habit = written(forms.get(hand.nextInt(forms.size())), GREATEST_SHIFT, hand.nextInt());
    return Distortion.of(habit, hand.nextLong() + sample);
  }

  /** Neat digits side by side. */
  public static Paper row(String digits) {
    List<Paper> papers = digits.chars().mapToObj(digit -> neat(digit - '0')).toList();
    return Paper.of(
        SIDE * papers.size(), SIDE, (x, y) -> papers.get(x / SIDE).density(x % SIDE, y));
  }

  private static List<String> formsOf(int digit) {
    return FORMS.stream().filter(form -> form.startsWith(digit + ":")).toList();
  }

  private static Paper written(String form, int greatestShift, long seed) {
    float[] density = new float[SIDE * SIDE];
    for (String stroke : form.substring(3).split("\\|", -1)) {
      int[] points = Arrays.stream(stroke.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
      for (int i = 0; i < points.length; i += 2) {
        // Seeded by the place, so that strokes which share a point stay joined.
        SplittableRandom random =
            new SplittableRandom((seed * SIDE + points[i]) * SIDE + points[i + 1]);
        points[i] += random.nextInt(-greatestShift, greatestShift + 1);
        points[i + 1] += random.nextInt(-greatestShift, greatestShift + 1) / 2;
      }
      for (int dot = 0; dot <= (points.length / 2 - 1) * DOTS_PER_PIECE; dot++) {
        double along = dot / (double) DOTS_PER_PIECE;
        press(density, spline(points, 0, along), spline(points, 1, along));
      }
    }
    return Paper.of(SIDE, SIDE, (x, y) -> density[y * SIDE + x]);
  }

  private static void press(float[] density, double penX, double penY) {
    for (int y = (int) (penY - PEN_RADIUS); y <= penY + PEN_RADIUS + 1; y++) {
      for (int x = (int) (penX - PEN_RADIUS); x <= penX + PEN_RADIUS + 1; x++) {
        double distance = Math.sqrt((x - penX) * (x - penX) + (y - penY) * (y - penY));
        density[y * SIDE + x] =
            Math.max(density[y * SIDE + x], (float) (PEN_RADIUS + 0.5 - distance));
      }
    }
  }

  // Catmull and Rom's spline.
  private static double spline(int[] points, int axis, double along) {
    double[] near = new double[4];
    int last = points.length / 2 - 1;
    Arrays.setAll(near, i -> points[2 * Math.max(0, Math.min(last, (int) along + i - 1)) + axis]);
    double t = along % 1;
    double square = 2 * near[0] - 5 * near[1] + 4 * near[2] - near[3];
    double cube = 3 * (near[1] - near[2]) + near[3] - near[0];
    return near[1] + t * (near[2] - near[0] + t * (square + t * cube)) / 2;
  }
}
