package flyspot.recognizers.corners.internal.dictionary;

import flyspot.recognizers.corners.CornerFeature.Corner;
import flyspot.recognizers.corners.internal.paper.FeatureCodes;
import flyspot.recognizers.skeleton.internal.dictionary.WordReader;
import flyspot.recognizers.skeleton.internal.mesh.DirectionMesh;
import java.util.ArrayList;
import java.util.List;

/**
 * One sample of a kanji in an index. The last two parts are kept as they are written in the file.
 *
 * @param codes what {@code paper} gives, more than one after a tie
 * @param habits for each corner, eight digits: in how many ninths of the hands it has each code
 * @param mesh the values of a direction mesh, a digit to base 36 each
 */
public record IndexEntry(String label, List<String> codes, List<String> habits, String mesh) {
  public static final DirectionMesh MESH = new DirectionMesh(6);
  public static final int MOST_HABIT = 9;

  private static final int RADIX = 36;
  private static final int STEPS_PER_UNIT = 120;
  private static final int MOST_CODES = 16;

  public static IndexEntry of(String label, List<String> codes, List<String> habits, float[] mesh) {
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < mesh.length; i++) {
      long steps = Math.round(mesh[i] * (i == 0 ? RADIX / 2.0 : STEPS_PER_UNIT));
      digits.append(Character.forDigit((int) Math.max(0, Math.min(RADIX - 1, steps)), RADIX));
    }
    return new IndexEntry(
        label, codes.stream().limit(MOST_CODES).toList(), habits, digits.toString());
  }

  public static IndexEntry read(WordReader words) {
    String label = words.label();
    List<String> codes = new ArrayList<>();
    do {
      if (codes.size() == MOST_CODES) {
        throw words.fault("more than " + MOST_CODES + " codes");
      }
      codes.add(digits(words, "code", Corner.values().length, FeatureCodes.MEANINGS.size()));
    } while (!words.accept("habits"));
    List<String> habits = new ArrayList<>();
    while (habits.size() < Corner.values().length) {
      habits.add(digits(words, "habit", FeatureCodes.MEANINGS.size(), MOST_HABIT + 1));
    }
    if (!words.accept("mesh")) {
      throw words.fault("expected 'mesh' after the four habits");
    }
    return new IndexEntry(label, codes, habits, digits(words, "mesh", MESH.size(), RADIX));
  }

  private static String digits(WordReader words, String what, int count, int radix) {
    String word = words.word(what);
    if (word.length() != count
        || word.chars().anyMatch(c -> c > 'z' || Character.digit(c, radix) < 0)) {
      char highest = Character.forDigit(radix - 1, radix);
      throw words.fault("a " + what + " must be " + count + " digits from 0 to " + highest);
    }
    return word;
  }

  public String line() {
    return String.join(
        " ", label, String.join(",", codes), "habits", String.join(" ", habits), "mesh", mesh);
  }

  /** In how many ninths of the hands a corner has this code. */
  public int habit(Corner corner, int digit) {
    return habits.get(corner.ordinal()).charAt(digit) - '0';
  }

  public float[] meshValues() {
    float[] values = new float[mesh.length()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Character.digit(mesh.charAt(i), RADIX) / (i == 0 ? RADIX / 2f : STEPS_PER_UNIT);
    }
    return values;
  }
}
