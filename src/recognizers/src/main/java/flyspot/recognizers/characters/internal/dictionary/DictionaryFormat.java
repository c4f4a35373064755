package flyspot.recognizers.characters.internal.dictionary;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.characters.Placement;
import flyspot.recognizers.characters.internal.geometry.Grid;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import flyspot.recognizers.characters.internal.paper.CompressedForm;
import flyspot.recognizers.characters.internal.paper.StrokeDictionary;
import flyspot.recognizers.characters.internal.paper.StrokeDictionary.Primitive;
import flyspot.recognizers.characters.internal.paper.StrokePattern;
import flyspot.recognizers.characters.internal.templates.Spelling;
import flyspot.recognizers.characters.internal.templates.Template;
import flyspot.recognizers.characters.internal.writing.Writing;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringTokenizer;
import java.util.function.Function;

/** The text of a dictionary file; docs/characters.md describes it. */
public final class DictionaryFormat {
  public static final int MOST_SAMPLES = 20_000;
  public static final String TOO_MANY_SAMPLES =
      "a dictionary holds at most " + MOST_SAMPLES + " samples";
  public static final String LABEL_RULE = "needs a label of 1 to 32 characters without spaces";

  private static final String KIND = "flyspot-characters";
  private static final String VERSION = "1";

  private final List<Primitive> primitives = new ArrayList<>();
  private final List<Template> templates = new ArrayList<>();
  private String label = "";
  private Placement placement = new Placement(0, 0, OptionalDouble.empty());
  private boolean begun;
  private boolean ended;

  /** What a file holds. */
  public record Contents(StrokeDictionary strokes, List<Template> templates) {}

  private DictionaryFormat() {}

  public static boolean isLabel(String label) {
    long length = label.codePoints().count();
    return length >= 1 && length <= 32 && label.codePoints().allMatch(DictionaryFormat::isVisible);
  }

  private static boolean isVisible(int c) {
    return !Character.isSpaceChar(c)
        && !Character.isISOControl(c)
        && Character.getType(c) != Character.SURROGATE
        && c != 0xFEFF;
  }

  public static String write(StrokeDictionary strokes, List<Template> templates) {
    StringBuilder text = new StringBuilder(KIND + " " + VERSION + "\n");
    int number = 0;
    for (Primitive primitive : strokes.primitives()) {
      text.append("primitive " + ++number + " " + primitive.smallBelowPercent());
      primitive.patterns().forEach(p -> text.append(" " + p.form() + " " + Grid.text(p.points())));
      text.append('\n');
    }
    String label = "";
    for (Template template : templates) {
      if (!template.label().equals(label)) {
        label = template.label();
        Placement place = template.placement();
        text.append(
            Text.format(
                "character %s %.0f %.0f %.0f\n",
                label,
                100 * place.width(),
                100 * place.height(),
                100 * place.level().orElseThrow()));
      }
      text.append("= ").append(template.spelling());
      template.strokes().forEach(stroke -> text.append(' ').append(Grid.text(stroke)));
      text.append('\n');
    }
    return text.append("end\n").toString();
  }

  public static Contents read(String name, String text) {
    DictionaryFormat format = new DictionaryFormat();
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      StringTokenizer words = new StringTokenizer(lines.next());
      try {
        if (words.hasMoreTokens()) {
          format.readLine(words.nextToken(), words);
        }
      } catch (BadInputException fault) {
        throw new BadInputException(name, "line " + number, String.valueOf(fault.getMessage()));
      }
    }
    if (!format.ended || format.templates.isEmpty()) {
      throw new BadInputException(
          name, format.begun && !format.ended ? "cut off before its end" : "holds no characters");
    }
    return new Contents(new StrokeDictionary(format.primitives), format.templates);
  }

  private void readLine(String keyword, StringTokenizer words) {
    if (keyword.startsWith("#")) {
      return;
    }
    if (!begun) {
      require(keyword.equals(KIND), "not a dictionary made by 'train characters'");
      require(next(words).equals(VERSION), "only version " + VERSION + " of the format is known");
      begun = true;
      return;
    }
    require(!ended, "text after the end");
    switch (keyword) {
      case "primitive" -> readPrimitive(words);
      case "character" -> readCharacter(words);
      case "=" -> readSample(words);
      case "end" -> ended = true;
      default -> throw new BadInputException("expected primitive, character, = or end");
    }
    require(!words.hasMoreTokens(), "too many fields");
  }

  private void readPrimitive(StringTokenizer words) {
    require(primitives.size() < StrokeDictionary.MOST_PRIMITIVES, "too many primitives");
    int expected = primitives.size() + 1;
    require(number(words) == expected, "expected primitive " + expected);
    int smallBelowPercent = number(words);
    List<StrokePattern> patterns = new ArrayList<>();
    do {
      CompressedForm form = parsed(words, "a compressed form", CompressedForm::parse);
      Polyline points = parsed(words, "a row of points", Grid::parse);
      int needed = StrokePattern.pointsFor(form);
      require(points.size() == needed, form + " needs " + needed + " points");
      patterns.add(new StrokePattern(form, points));
    } while (words.hasMoreTokens());
    primitives.add(new Primitive(patterns, smallBelowPercent));
  }

  private void readCharacter(StringTokenizer words) {
    label = next(words);
    require(isLabel(label), LABEL_RULE);
    placement =
        new Placement(
            number(words) / 100.0, number(words) / 100.0, OptionalDouble.of(number(words) / 100.0));
  }

  private void readSample(StringTokenizer words) {
    require(!label.isEmpty(), "a sample before the first character");
    require(templates.size() < MOST_SAMPLES, TOO_MANY_SAMPLES);
    Spelling spelling =
        parsed(
            words, "a spelling with these primitives", t -> Spelling.parse(t, primitives.size()));
    require(spelling.symbols().size() <= Writing.MOST_STROKES, "too many strokes");
    List<Polyline> strokes = new ArrayList<>();
    while (strokes.size() < spelling.symbols().size()) {
      strokes.add(parsed(words, "a row of points", Grid::parse));
    }
    templates.add(new Template(label, placement, spelling, strokes));
  }

  private static int number(StringTokenizer words) {
    int number = parsed(words, "a whole number", Integer::valueOf);
    require(number >= 0 && number <= 9999, "a number outside 0 to 9999");
    return number;
  }

  private static <T> T parsed(StringTokenizer words, String what, Function<String, T> parser) {
    String word = next(words);
    try {
      return parser.apply(word);
    } catch (IllegalArgumentException e) {
      String shown = word.length() > 40 ? word.substring(0, 40) + "…" : word;
      throw new BadInputException("'" + shown + "' is not " + what);
    }
  }

  private static String next(StringTokenizer words) {
    require(words.hasMoreTokens(), "the line ends too soon");
    return words.nextToken();
  }

  private static void require(boolean holds, String cause) {
    if (!holds) {
      throw new BadInputException(cause);
    }
  }
}
