package flyspot.recognizers.kanji.internal.dictionary;

import flyspot.recognizers.kanji.KanjiDictionary;
import flyspot.recognizers.kanji.KanjiRecognizer;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm.KeyPoint;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm.Meeting;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm.Pair;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm.Stroke;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.dictionary.WordReader;
import java.util.ArrayList;
import java.util.List;

/** Reads and checks what {@link DictionaryWriter} writes, or a person in its manner. */
public final class DictionaryReader {

  private static final int MOST_WEIGHT = 99;
  private static final int MOST_DEGREE = 8;
  private static final int MOST_LENGTH = 100;

  private final WordReader words;
  private final List<String> pointNames = new ArrayList<>();
  private final List<String> strokeNames = new ArrayList<>();

  public DictionaryReader(String name, String text) {
    words = new WordReader(name, text, DictionaryWriter.HEADER);
  }

  public List<StandardForm> forms() {
    List<StandardForm> forms = new ArrayList<>();
    while (words.nextLine()) {
      if (!words.accept("kanji")) {
        throw words.fault("expected 'kanji', not '" + words.word("keyword") + "'");
      }
      if (forms.size() == KanjiDictionary.MOST_FORMS) {
        throw words.fault("more than " + KanjiDictionary.MOST_FORMS + " forms");
      }
      forms.add(form(words.label()));
    }
    if (forms.isEmpty()) {
      throw words.fault("the dictionary has no kanji");
    }
    return forms;
  }

  private StandardForm form(String label) {
    pointNames.clear();
    strokeNames.clear();
    StandardForm form =
        new StandardForm(
            label,
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    while (words.nextLine()) {
      String keyword = words.word("keyword");
      switch (keyword) {
        case "point" -> form.points().add(point());
        case "stroke" -> form.strokes().add(stroke(form));
        case "cross" -> form.crossings().add(meeting(form.crossings()));
        case "join" -> form.joins().add(join(form));
        case "may-cross" -> mayCross(form.mayCross());
        case "end" -> {
          if (form.strokes().isEmpty()) {
            throw words.fault(label + " has no stroke");
          }
          return form;
        }
        default ->
            throw words.fault(
                "expected point, stroke, cross, join, may-cross or end, not '" + keyword + "'");
      }
    }
    throw words.fault("the file stops before the 'end' of " + label);
  }

  private KeyPoint point() {
    declare("point", pointNames, StandardForm.MOST_POINTS);
    Point at = place();
    Integer[] directions = new Integer[words.number("degree", 1, MOST_DEGREE)];
    for (int i = 0; i < directions.length; i++) {
      directions[i] = direction();
    }
    return new KeyPoint(at, List.of(directions), words.number("weight", 1, MOST_WEIGHT));
  }

  private Stroke stroke(StandardForm form) {
    declare("stroke", strokeNames, StandardForm.MOST_STROKES);
    int from = known("point", pointNames);
    int to = known("point", pointNames);
    int direction = direction();
    int length = words.number("length", 1, MOST_LENGTH);
    int weight = words.number("weight", 1, MOST_WEIGHT);
    List<Point> via = new ArrayList<>();
    boolean curved = words.accept("via");
    Point hook = null;
    while (words.hasWord() && hook == null) {
      if (words.accept("hook")) {
        hook = place();
      } else if (curved && via.size() < StandardForm.MOST_VIA_POINTS) {
        via.add(place());
      } else {
        throw words.fault("after the weight come only 'via' with up to 6 places, and 'hook'");
      }
    }
    if (form.points().get(from).at().equals(form.points().get(to).at())) {
      throw words.fault("the stroke starts and ends at the same place");
    }
    return new Stroke(from, to, direction, length, weight, List.copyOf(via), hook);
  }

  private Meeting join(StandardForm form) {
    Meeting join = meeting(form.joins());
    if (form.strokes().get(join.first()).to() != join.point()
        || form.strokes().get(join.second()).from() != join.point()) {
      throw words.fault("the first stroke must end at the point, and the second start there");
    }
    return join;
  }

  private Meeting meeting(List<Meeting> earlier) {
    if (earlier.size() == StandardForm.MOST_POINTS) {
      throw words.fault("more than " + StandardForm.MOST_POINTS + " such lines in one form");
    }
    return new Meeting(
        known("point", pointNames), known("stroke", strokeNames), known("stroke", strokeNames));
  }

  private void mayCross(List<Pair> pairs) {
    while (words.hasWord()) {
      if (pairs.size() == StandardForm.MOST_STROKES * StandardForm.MOST_STROKES / 2) {
        throw words.fault("more pairs than the strokes can form");
      }
      pairs.add(new Pair(known("stroke", strokeNames), known("stroke", strokeNames)));
    }
  }

  private void declare(String kind, List<String> names, int most) {
    String name = words.word("name");
    if (names.contains(name)) {
      throw words.fault("there is already a " + kind + " '" + name + "'");
    }
    if (names.size() == most) {
      throw words.fault("more than " + most + " " + kind + "s in one form");
    }
    names.add(name);
  }

  private int known(String kind, List<String> names) {
    String name = words.word(kind);
    int index = names.indexOf(name);
    if (index < 0) {
      throw words.fault("no " + kind + " '" + name + "' comes before this line");
    }
    return index;
  }

  private Point place() {
    int most = KanjiRecognizer.FRAME_SIZE - 1;
    return new Point(words.number("x", 0, most), words.number("y", 0, most));
  }

  private int direction() {
    return Math.floorMod(words.number("direction", -360, 360), 360);
  }
}
