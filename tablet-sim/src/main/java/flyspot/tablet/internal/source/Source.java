package flyspot.tablet.internal.source;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.kernel.internal.XmlElement;
import java.util.List;
import java.util.stream.Stream;

/** The file being read: the line for messages, and what is left of the limits. */
public final class Source {
  private static final int MAX_POINTS = 3_000_000;
  private static final int MAX_STROKES = 200_000;
  private static final int MAX_STROKE_POINTS = 200_000;

  private static final int MAX_VISITS = 1_000_000;
  private static final long MAX_WORK = 200_000_000;
  private static final int LONGEST_QUOTE = 40;

  private final String name;
  private int line = 1;
  private int points;
  private int strokes;
  private int visits;
  private long work;

  public Source(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  public int line() {
    return line;
  }

  public void at(int newLine) {
    line = newLine;
  }

  /** The lines of a text. Taking one makes it the place of any fault. */
  public Stream<String> lines(String text) {
    int[] taken = {0};
    return text.lines().peek(unused -> line = ++taken[0]);
  }

  /** Goes to an element. References may lead to one many times, but not without end. */
  public void visit(XmlElement element, int depth) {
    line = element.line();
    if (depth > XmlElement.MAX_DEPTH || ++visits > MAX_VISITS) {
      throw fault(
          "references go in a circle, or are followed more often than the limit of " + MAX_VISITS);
    }
  }

  public BadInputException fault(String cause) {
    return new BadInputException(name, "line " + line, cause);
  }

  public static String quote(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text)
        + "'";
  }

  /** A plain decimal number, perhaps with an exponent. */
  public double number(String text) {
    NumberScanner scanner = new NumberScanner(text.strip(), this);
    double value = scanner.atNumber() ? scanner.number() : Double.NaN;
    if (Double.isNaN(value) || !scanner.atEnd()) {
      throw fault(quote(text) + " is not a number");
    }
    return value;
  }

  /** Adds a point to a stroke. A time of NaN is none. */
  public void add(Stroke.Builder stroke, double x, double y, double millis) {
    count(1, stroke.size() == 0 ? 1 : 0);
    checkStrokeSize(stroke.size() + 1);
    try {
      if (Double.isNaN(millis)) {
        stroke.add(x, y);
      } else {
        stroke.add(x, y, millis);
      }
    } catch (BadInputException outOfRange) {
      throw fault(String.valueOf(outOfRange.getMessage()));
    }
  }

  /** Takes from the limits. What a file uses twice counts twice. */
  public void count(int morePoints, int moreStrokes) {
    points += morePoints;
    strokes += moreStrokes;
    if (points > MAX_POINTS) {
      throw fault("more points than the limit of " + MAX_POINTS);
    }
    if (strokes > MAX_STROKES) {
      throw fault("more strokes than the limit of " + MAX_STROKES);
    }
  }

  /** Counts steps of a search that a tangled file could make endless. */
  public void work(long steps) {
    work += steps;
    if (work > MAX_WORK) {
      throw fault("too tangled to be read within the limit of " + MAX_WORK + " steps");
    }
  }

  /** Whether the file as a whole is past a limit, so that reading cannot go on. */
  public boolean isSpent() {
    return points > MAX_POINTS || strokes > MAX_STROKES || work > MAX_WORK;
  }

  public void checkStrokeSize(int strokePoints) {
    if (strokePoints > MAX_STROKE_POINTS) {
      throw fault("more points in a stroke than the limit of " + MAX_STROKE_POINTS);
    }
  }

  public Ink ink(List<Stroke> inkStrokes, double mmPerUnit) {
    if (mmPerUnit != Ink.NO_UNITS && !(mmPerUnit >= 1e-9 && mmPerUnit <= 1e9)) {
      throw fault("a unit of " + mmPerUnit + " mm is not possible");
    }
    return new Ink(inkStrokes, mmPerUnit);
  }
}
