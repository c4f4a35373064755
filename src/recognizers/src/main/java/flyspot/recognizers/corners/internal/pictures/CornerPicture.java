package flyspot.recognizers.corners.internal.pictures;

import flyspot.kernel.internal.Svg;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.corners.CornerClassifier;
import flyspot.recognizers.corners.CornerCoding;
import flyspot.recognizers.corners.CornerFeature;
import flyspot.recognizers.corners.CornerFeature.Corner;
import flyspot.recognizers.corners.CornerReading;
import flyspot.recognizers.skeleton.internal.pictures.KanjiList;
import flyspot.recognizers.skeleton.internal.pictures.Panel;
import flyspot.recognizers.skeleton.internal.pictures.TextPanel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Shows how a four-corner code came about. */
public final class CornerPicture {
  private static final int CELLS = CornerClassifier.FRAME_SIZE;

  private CornerPicture() {}

  /** The graph with the chosen nodes, their codes, and the kanji left. */
  public static String text(CornerReading reading) {
    CornerCoding coding = reading.coding();
    TextPanel panel =
        new TextPanel(CELLS).cells(coding.frame(), '.').cells(coding.skeleton().cells(), '*');
    coding.nodes().forEach(node -> panel.mark(node, 'o'));
    coding
        .features()
        .forEach(feature -> panel.mark(feature.node(), (char) ('0' + feature.digit())));
    List<String> lines = new ArrayList<>(corners(coding));
    lines.addAll(kanjiLeft(reading));
    return "Skeleton (*), nodes (o), and the codes of those nearest to the corners\n"
        + panel
        + lines.stream().map(line -> Text.printable(line) + "\n").collect(Collectors.joining());
  }

  /** The same as a picture, a row for each reading. */
  public static String svg(List<CornerReading> readings) {
    Svg svg = new Svg();
    int top = 0;
    for (CornerReading reading : readings) {
      CornerCoding coding = reading.coding();
      new Panel(svg, 0, top, CELLS, "Frame and skeleton")
          .cells(coding.frame(), Svg.GREY)
          .cells(coding.skeleton().cells(), Svg.BLACK);
      Panel graph =
          new Panel(svg, 1, top, CELLS, "Nodes, and the nearest")
              .cells(coding.skeleton().cells(), Svg.GREY);
      coding.nodes().forEach(node -> graph.dot(node, Svg.BLUE));
      for (CornerFeature feature : coding.features()) {
        graph.line(List.of(feature.corner().at(), feature.node()), Svg.RED, 1);
        graph.ring(feature.node(), Svg.RED);
      }
      String code = reading.code() == null ? "No code" : "Code " + reading.code();
      svg.text(Panel.width(2), top + 50, code, "font-size", 22);
      List<String> corners = corners(coding);
      for (int i = 0; i < corners.size(); i++) {
        svg.text(Panel.width(2), top + (4 + i) * Panel.LINE_HEIGHT, corners.get(i));
      }
      top += Panel.HEIGHT;
      for (String line : kanjiLeft(reading)) {
        svg.text(Panel.GAP, top + 8, line);
        top += Panel.LINE_HEIGHT;
      }
    }
    return svg.document(Panel.width(3) + 60, top, "The four corners of a kanji");
  }

  private static List<String> corners(CornerCoding coding) {
    List<String> lines = new ArrayList<>();
    for (Corner corner : Corner.values()) {
      List<CornerFeature> features =
          coding.features().stream().filter(f -> f.corner() == corner).toList();
      if (!features.isEmpty()) {
        String ties =
            features.stream()
                .map(CornerFeature::digit)
                .distinct()
                .skip(1)
                .map(digit -> " or " + digit)
                .collect(Collectors.joining());
        String name = corner.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        lines.add(
            name + ": " + features.get(0).digit() + " (" + features.get(0).meaning() + ")" + ties);
      }
    }
    return lines;
  }

  private static List<String> kanjiLeft(CornerReading reading) {
    String group = "The corners leave " + KanjiList.text(reading.group());
    return reading.group().equals(reading.candidates())
        ? List.of(group)
        : List.of(group, "Corners and mesh together leave " + KanjiList.text(reading.candidates()));
  }
}
