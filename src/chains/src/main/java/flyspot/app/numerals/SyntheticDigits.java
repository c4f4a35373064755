package flyspot.app.numerals;

import flyspot.app.numerals.internal.synthetic.Distortion;
import flyspot.app.numerals.internal.synthetic.Pen;
import flyspot.kernel.internal.InputFiles;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Synthetic digits, for the demo and to show training the forms that its data lack. */
public final class SyntheticDigits {
  private static final int GREATEST_SHIFT = 5;
  private static final List<String> FORMS = forms("forms.txt");
  // The network scans an extra sample a quarter as often as one of the data.
  private static final int HURRIED_REPEATS = 3;

  private SyntheticDigits() {}

  /** A neatly written digit from 0 to 9, on 100 by 100 pixels. */
  public static Paper neat(int digit) {
    return Pen.write(formsOf(digit).get(0), 0, 0);
  }

  /** Labelled pictures of all forms, such as a 1 with a long upstroke or a crossed 7. */
  public static List<Picture> allForms(int eachTimes) {
    return written(FORMS, eachTimes);
  }

  /**
   * Extra samples for the network: digits as a hurried hand leaves them, and signs such as + and %,
   * which it is to reject.
   */
  public static List<Picture> hurriedFormsAndSigns(int eachTimes) {
    return written(forms("hurried.txt"), HURRIED_REPEATS * eachTimes);
  }

  /** A digit by a numbered writer, whose samples share one form and one set of quirks. */
  public static Paper byWriter(int digit, int writer, int sample) {
    SplittableRandom hand = new SplittableRandom(10L * writer + digit);
    List<String> forms = formsOf(digit);
    Paper habit = Pen.write(forms.get(hand.nextInt(forms.size())), GREATEST_SHIFT, hand.nextInt());
    return Distortion.of(habit, hand.nextLong() + sample);
  }

  /** Neat digits side by side. */
  public static Paper row(String digits) {
    List<Paper> papers = digits.chars().mapToObj(digit -> neat(digit - '0')).toList();
    return Paper.of(
        Pen.SIDE * papers.size(),
        Pen.SIDE,
        (x, y) -> papers.get(x / Pen.SIDE).density(x % Pen.SIDE, y));
  }

  private static List<Picture> written(List<String> forms, int eachTimes) {
    List<Picture> pictures = new ArrayList<>();
    for (int i = 0; i < eachTimes * forms.size(); i++) {
      String form = forms.get(i % forms.size());
      long seed = i;
      pictures.add(
          Picture.of(
              "synthetic@" + (i + 1),
              form.substring(0, 1),
              () -> Pen.write(form, GREATEST_SHIFT, seed)));
    }
    return pictures;
  }

  private static List<String> forms(String file) {
    return InputFiles.decode(InputFiles.resource(SyntheticDigits.class, file))
        .lines()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }

  private static List<String> formsOf(int digit) {
    return FORMS.stream().filter(form -> form.startsWith(digit + ":")).toList();
  }
}
