package flyspot.tablet.internal.unipen;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.internal.source.Source;
import flyspot.tablet.internal.source.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads UNIPEN 1.0. Each segment of the finest level is a drawing. Its y, which runs up, is turned.
 */
public final class UnipenReader {
  private static final Pattern KEYWORD =
      Pattern.compile("\\s*\\.([A-Za-z][A-Za-z_0-9]*)(.*)", Pattern.DOTALL);
  private static final Pattern PEN_DOWN = Pattern.compile("(?m)^[ \\t]*+\\.(?i:PEN_DOWN)\\b");
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final int MAX_WORDS = 100;

  private final Source source;
  private final List<UnipenSegment.Component> components = new ArrayList<>();
  private final List<UnipenSegment> segments = new ArrayList<>();
  private List<String> channels = List.of("X", "Y");
  private List<String> hierarchy = List.of();
  private String writer = "";
  private double xMmPerUnit = Ink.NO_UNITS;
  private double yMmPerUnit = Ink.NO_UNITS;
  private double millisPerPoint = Double.NaN;
  private int setStart;

  private String keyword = "";
  private int keywordLine;
  private final StringBuilder argument = new StringBuilder();
  private Stroke.Builder points = new Stroke.Builder();

  private UnipenReader(Source source) {
    this.source = source;
  }

  public static boolean looksLikeUnipen(String text) {
    return PEN_DOWN.matcher(text).find();
  }

  public static List<InkSample> read(Source source, String text) {
    UnipenReader reader = new UnipenReader(source);
    source.lines(text).forEach(reader::readLine);
    reader.endStatement();
    return reader.samples();
  }

  // A statement runs from its keyword to the next, over any number of lines.
  private void readLine(String line) {
    Matcher start = KEYWORD.matcher(line);
    String rest = line;
    if (start.matches()) {
      int lineNumber = source.line();
      endStatement();
      source.at(lineNumber);
      keyword = start.group(1).toUpperCase(Locale.ROOT);
      keywordLine = lineNumber;
      rest = start.group(2);
    }
    if (!keyword.equals("PEN_DOWN") && !keyword.equals("PEN_UP")) {
      argument.append(rest).append(' ');
    } else if (!rest.isBlank()) {
      addPoint(words(rest));
    }
  }

  private void addPoint(List<String> values) {
    if (values.size() < channels.size()) {
      throw source.fault("a point needs the values " + String.join(" ", channels));
    }
    double yFactor = mmPerUnit() > 0 ? yMmPerUnit / xMmPerUnit : 1;
    int time = channels.indexOf("T");
    source.add(
        points,
        source.number(values.get(channels.indexOf("X"))),
        -source.number(values.get(channels.indexOf("Y"))) * yFactor,
        time >= 0 ? source.number(values.get(time)) : points.size() * millisPerPoint);
  }

  private void endStatement() {
    source.at(keywordLine);
    String text = argument.toString().strip();
    argument.setLength(0);
    switch (keyword) {
      case "PEN_DOWN", "PEN_UP" -> endComponent();
      case "SEGMENT" -> {
        source.count(0, 1);
        segments.add(UnipenSegment.of(text, writer, setStart, components.size(), source));
      }
      case "COORD" -> setChannels(words(text.toUpperCase(Locale.ROOT)));
      case "HIERARCHY" -> hierarchy = words(text.toUpperCase(Locale.ROOT));
      case "WRITER_ID" -> writer = text;
      case "START_SET" -> setStart = components.size();
      case "X_POINTS_PER_MM" -> xMmPerUnit = per(1, text, Ink.NO_UNITS);
      case "Y_POINTS_PER_MM" -> yMmPerUnit = per(1, text, Ink.NO_UNITS);
      case "X_POINTS_PER_INCH" -> xMmPerUnit = per(Units.MM_PER_INCH, text, Ink.NO_UNITS);
      case "Y_POINTS_PER_INCH" -> yMmPerUnit = per(Units.MM_PER_INCH, text, Ink.NO_UNITS);
      case "POINTS_PER_SECOND" -> millisPerPoint = per(1000, text, Double.NaN);
      default -> {}
    }
  }

  // Components without points have no number.
  private void endComponent() {
    if (points.size() > 0) {
      components.add(
          new UnipenSegment.Component(points.build(), keyword.equals("PEN_DOWN"), mmPerUnit()));
      points = new Stroke.Builder();
    }
  }

  private void setChannels(List<String> names) {
    if (!names.contains("X") || !names.contains("Y")) {
      throw source.fault(".COORD needs X and Y");
    }
    channels = names;
  }

  private double mmPerUnit() {
    return yMmPerUnit > 0 ? xMmPerUnit : Ink.NO_UNITS;
  }

  private double per(double whole, String count, double unknown) {
    double number = count.equals("?") ? 0 : source.number(count);
    return number > 0 ? whole / number : unknown;
  }

  private static List<String> words(String text) {
    return List.of(SPACE.split(text.strip(), MAX_WORDS));
  }

  private List<InkSample> samples() {
    if (segments.isEmpty()) {
      return List.of(InkSample.of(source.name(), UnipenSegment.ink(components, source), ""));
    }
    int finest = segments.stream().mapToInt(s -> hierarchy.indexOf(s.level())).max().orElseThrow();
    List<UnipenSegment> chosen =
        segments.stream().filter(s -> hierarchy.indexOf(s.level()) == finest).toList();
    List<InkSample> samples = new ArrayList<>();
    for (int i = 0; i < chosen.size(); i++) {
      int end = i + 1 < chosen.size() ? chosen.get(i + 1).componentsBefore() : components.size();
      samples.add(chosen.get(i).sample(components, end, source));
    }
    return samples;
  }
}
