package flyspot.recognizers.figures.internal.dictionary;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.FigureDictionary.Entry;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.Shape;
import flyspot.recognizers.figures.Shape.Element;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the text of a figure dictionary, a line at a time. */
public final class DictionaryParser {
  static final String HEADER = "flyspot-figures 1";

  private static final int MOST_FIGURES = 200;
  private static final int MOST_SHAPES = 64;
  private static final int MOST_ELEMENTS = 64;
  private static final int MOST_BIAS = 1000;
  private static final double MOST_COORDINATE = 1e6;
  private static final double MOST_TURN_DEGREES = 350;
  private static final double MOST_STRETCH = 10;
  private static final Pattern SPACE = Pattern.compile("(?U)\\s+");
  private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)");

  private final String name;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Deque<String> words = new ArrayDeque<>();
  private @Nullable Entry current;
  private int lineNumber;
  private int figureLineNumber;

  public DictionaryParser(String name) {
    this.name = name;
  }

  public List<Entry> parse(String text) {
    boolean begun = false;
    for (String line : text.lines().toList()) {
      lineNumber++;
      int comment = line.indexOf('#');
      String content = comment < 0 ? line : line.substring(0, comment);
      SPACE.splitAsStream(content).filter(word -> !word.isEmpty()).forEach(words::add);
      if (words.isEmpty()) {
        continue;
      }
      if (begun) {
        statement();
      } else if (!String.join(" ", words).equalsIgnoreCase(HEADER)) {
        throw fault("a figure dictionary starts with the line '" + HEADER + "'");
      }
      begun = true;
      words.clear();
    }
    endFigure();
    if (entries.isEmpty()) {
      throw new BadInputException(name, "the dictionary holds no figure");
    }
    return List.copyOf(entries.values());
  }

  private void statement() {
    String keyword = next("a keyword").toLowerCase(Locale.ROOT);
    switch (keyword) {
      case "include" -> include();
      case "figure" -> beginFigure(next("a label"));
      case "shape", "also" -> addShape(shape(keyword.equals("also")));
      case "mirror" ->
          current = new Entry(figure().label(), figure().shapes(), true, figure().bias());
      case "bias" -> {
        int bias = (int) number(next("a number"), 0, MOST_BIAS);
        current = new Entry(figure().label(), figure().shapes(), figure().mirror(), bias);
      }
      default ->
          throw fault("'" + keyword + "' is not figure, shape, also, mirror, bias or include");
    }
    if (!words.isEmpty()) {
      throw fault("'" + words.peek() + "' is not expected here");
    }
  }

  private void include() {
    if (!take("bundled")) {
      throw fault("only 'include bundled' is possible");
    }
    endFigure();
    FigureDictionary.bundled().entries().forEach(e -> entries.putIfAbsent(e.label(), e));
  }

  // Naming a figure again adds to it, so that a user can teach a bundled figure a new shape.
  private void beginFigure(String label) {
    endFigure();
    if (entries.size() >= MOST_FIGURES && !entries.containsKey(label)) {
      throw fault("a dictionary holds at most " + MOST_FIGURES + " figures");
    }
    current = entries.getOrDefault(label, new Entry(label, List.of(), false, 0));
    figureLineNumber = lineNumber;
  }

  private void endFigure() {
    if (current != null) {
      if (current.shapes().isEmpty()) {
        throw new BadInputException(
            name, "line " + figureLineNumber, "figure '" + current.label() + "' has no shape");
      }
      entries.put(current.label(), current);
      current = null;
    }
  }

  private Entry figure() {
    if (current == null) {
      throw fault("a 'figure' line must come first");
    }
    return current;
  }

  private void addShape(Shape shape) {
    List<Shape> shapes = new ArrayList<>(figure().shapes());
    shapes.add(shape);
    if (shapes.size() > MOST_SHAPES) {
      throw fault("a figure has at most " + MOST_SHAPES + " shapes");
    }
    current = new Entry(figure().label(), shapes, figure().mirror(), figure().bias());
  }

  private Shape shape(boolean tunedOnly) {
    List<Element> elements = new ArrayList<>();
    boolean closed = path(elements);
    while (!closed && take("/")) {
      if (path(elements)) {
        throw fault("a closed shape is one path, without '/'");
      }
    }
    double least = 1;
    double most = 1;
    if (take("stretch")) {
      least = number(next("the least stretch"), 1 / MOST_STRETCH, MOST_STRETCH);
      most = number(next("the greatest stretch"), least, MOST_STRETCH);
    }
    Shape shape = new Shape(elements, closed, tunedOnly, least, most);
    if (closed && Outlines.isFlat(shape.outline().get(0))) {
      throw fault("the shape encloses no area");
    }
    return shape;
  }

  /** Adds the elements of one path, and tells whether it is a loop. */
  private boolean path(List<Element> elements) {
    Point first = point(next("a point"));
    Point last = first;
    do {
      double turn =
          take("arc") ? number(next("an angle"), -MOST_TURN_DEGREES, MOST_TURN_DEGREES) : 0;
      boolean closing = take("close");
      Point to = closing ? first : point(next("a point"));
      if (to.distanceTo(last) > 0) {
        elements.add(new Element(last, to, turn));
      } else if (!closing || turn != 0 || elements.isEmpty()) {
        throw fault("a line or an arc needs two different points");
      }
      if (elements.size() > MOST_ELEMENTS) {
        throw fault("a shape has at most " + MOST_ELEMENTS + " lines and arcs");
      }
      if (closing) {
        return true;
      }
      last = to;
    } while (!words.isEmpty() && !comes("/") && !comes("stretch"));
    return last.equals(first) && elements.get(0).from().equals(first) && !comes("/");
  }

  private Point point(String word) {
    String[] parts = word.split(",", -1);
    if (parts.length != 2) {
      throw fault("'" + word + "' is not a point such as 40,25");
    }
    return new Point(
        number(parts[0], -MOST_COORDINATE, MOST_COORDINATE),
        number(parts[1], -MOST_COORDINATE, MOST_COORDINATE));
  }

  private double number(String word, double least, double most) {
    double value = NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
    if (!(value >= least && value <= most)) {
      throw fault(
          Text.format(
              "'%s' is not a number from %s to %s", word, Text.decimal(least), Text.decimal(most)));
    }
    return value + 0.0; // so that -0 equals 0
  }

  private boolean comes(String keyword) {
    return keyword.equalsIgnoreCase(words.peek());
  }

  private boolean take(String keyword) {
    return comes(keyword) && words.poll() != null;
  }

  private String next(String expected) {
    if (words.isEmpty()) {
      throw fault(expected + " is missing");
    }
    return words.remove();
  }

  private BadInputException fault(String cause) {
    return new BadInputException(name, "line " + lineNumber, cause);
  }
}
