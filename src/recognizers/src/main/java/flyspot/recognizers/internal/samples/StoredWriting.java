package flyspot.recognizers.internal.samples;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.kernel.internal.InputFiles;
import flyspot.recognizers.characters.CharacterDictionary;
import flyspot.recognizers.characters.Placement;
import flyspot.recognizers.characters.internal.dictionary.DictionaryFormat;
import flyspot.recognizers.characters.internal.geometry.Grid;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import flyspot.recognizers.characters.internal.templates.Template;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.training.Distortion;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** One sample that a character dictionary holds, given back as ink. */
public final class StoredWriting {
  /** The side of the writing box, whose top is at 0. */
  public static final double BOX = 100;

  private final Template template;

  private StoredWriting(Template template) {
    this.template = template;
  }

  /**
   * The samples of each character: those of the trainer's first set, and then those of its second.
   * So a kanji of the bundled dictionary has KanjiVG's standard strokes first, and then Tomoe's.
   */
  public static Map<String, List<StoredWriting>> in(CharacterDictionary dictionary) {
    Map<String, List<StoredWriting>> samples = new LinkedHashMap<>();
    for (Template template :
        DictionaryFormat.read("dictionary", InputFiles.decode(dictionary.toBytes())).templates()) {
      samples
          .computeIfAbsent(template.label(), label -> new ArrayList<>())
          .add(new StoredWriting(template));
    }
    return samples;
  }

  /** Its primitives and back strokes, as the dictionary's file has them. */
  public String spelling() {
    return template.spelling().toString();
  }

  /** At the character's usual size and level in the box. */
  public Ink ink() {
    return ink(UnaryOperator.identity());
  }

  /** The same as a careful synthetic hand copies it: slanted, stretched and a little wavy. */
  public Ink copiedBy(long hand) {
    return ink(new Distortion(hand));
  }

  private Ink ink(UnaryOperator<Point> hand) {
    Placement place = template.placement();
    double scale = BOX * Math.max(place.width(), place.height()) / Grid.SIDE;
    double top = BOX * place.level().orElse(0.5) - scale * Grid.SIDE / 2;
    List<Stroke> strokes = new ArrayList<>();
    for (Polyline line : template.strokes()) {
      Stroke.Builder stroke = new Stroke.Builder();
      for (int i = 0; i < line.size(); i++) {
        Point at = hand.apply(new Point(line.x(i), line.y(i)));
        stroke.add(scale * at.x(), top + scale * at.y());
      }
      strokes.add(stroke.build());
    }
    return Ink.of(strokes);
  }
}
