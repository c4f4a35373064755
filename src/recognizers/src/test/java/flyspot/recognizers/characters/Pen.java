package flyspot.recognizers.characters;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import java.util.Arrays;

/** Synthetic ink from text: strokes between semicolons, each a row of x,y. */
public final class Pen {
  static final String TREE = "10,34 90,31; 50,6 50,96; 48,35 34,60 8,80; 53,36 68,60 93,78";
  static final String FIELD =
      "15,15 17,88; 15,16 86,14 84,88; 50,16 50,84; 17,51 84,50; 17,86 84,85";
  public static final String TSU = "13,42 45,33 70,33 82,46 78,63 60,74 40,79";

  private Pen() {}

  public static Ink ink(String text) {
    return Ink.of(Arrays.stream(text.split(";", -1)).map(Pen::stroke).toList());
  }

  static Ink scaled(Ink ink, double scale, double dx, double dy) {
    return Ink.of(ink.strokes().stream().map(s -> s.transformed(scale, dx, dy)).toList());
  }

  static CharacterSample sample(String label, String text) {
    return new CharacterSample(label, "synthetic", ink(text));
  }

  private static Stroke stroke(String text) {
    return Stroke.of(
        Arrays.stream(text.strip().split("[ ,]", -1)).mapToDouble(Double::parseDouble).toArray());
  }
}
