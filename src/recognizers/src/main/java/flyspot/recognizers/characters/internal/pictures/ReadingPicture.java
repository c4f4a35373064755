package flyspot.recognizers.characters.internal.pictures;

import flyspot.kernel.internal.Svg;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.Method;
import flyspot.recognizers.characters.CharacterReading;
import flyspot.recognizers.characters.CharacterReading.Candidate;
import flyspot.recognizers.characters.Explanation.Pairing;
import flyspot.recognizers.characters.internal.geometry.Grid;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import flyspot.recognizers.characters.internal.paper.StrokeDictionary;
import flyspot.recognizers.characters.internal.paper.StrokeShape;
import flyspot.recognizers.characters.internal.templates.Spelling;
import flyspot.recognizers.characters.internal.templates.Symbol;
import flyspot.recognizers.characters.internal.templates.Template;
import flyspot.recognizers.characters.internal.writing.Writing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The ink beside its nearest template, the candidates, and what the method made of each stroke: its
 * primitive by the paper's, its partner in the template by the tuned one.
 */
public final class ReadingPicture {
  private static final int WIDTH = 600;
  private static final int PANEL = 170;
  private static final int CARDS_TOP = 262;
  private static final int CARDS_IN_ROW = 4;
  private static final int CARD_WIDTH = 145;
  private static final int CARD_HEIGHT = 100;
  private static final int LONGEST_FORM = 21;

  private final Svg svg = new Svg();
  private final StrokeDictionary primitives;
  private final Writing writing;
  private final Spelling spelling;

  public ReadingPicture(StrokeDictionary primitives, Writing writing, Spelling spelling) {
    this.primitives = primitives;
    this.writing = writing;
    this.spelling = spelling;
  }

  public static String illegible() {
    String cause = "Rejected: " + Writing.ILLEGIBLE;
    return new Svg().text(16, 24, cause).document(WIDTH, 40, cause);
  }

  public String svg(
      Method method, CharacterReading reading, @Nullable Template nearest, List<Pairing> pairings) {
    drawInk();
    if (nearest != null) {
      drawTemplate(nearest, pairings);
    }
    svg.text(470, 20, reading.label() == null ? "Rejected" : "Candidates", "font-weight", "bold");
    int y = 44;
    for (Candidate candidate : reading.candidates()) {
      svg.text(470, y, candidate.label(), "font-size", 16);
      svg.text(WIDTH - 30, y, Text.format("%.3f", candidate.cost()), "text-anchor", "end");
      y += 19;
    }
    int cards = method == Method.PAPER ? drawPrimitives() : drawPairs(nearest, pairings);
    int rows = (cards + CARDS_IN_ROW - 1) / CARDS_IN_ROW;
    String title = "Read as " + Objects.requireNonNullElse(reading.label(), "no character");
    return svg.document(WIDTH, CARDS_TOP + rows * CARD_HEIGHT, title);
  }

  private void drawInk() {
    svg.text(16, 20, "Ink and back strokes", "font-weight", "bold");
    Sketch sketch = new Sketch(svg, 30, 46, PANEL);
    List<Polyline> strokes = writing.strokes();
    svg.open("g", "stroke", Svg.GREY, "stroke-dasharray", "4 3");
    for (int i = 1; i < strokes.size(); i++) {
      Polyline from = strokes.get(i - 1).reversed();
      Polyline to = strokes.get(i);
      svg.line(sketch.x(from.x(0)), sketch.y(from.y(0)), sketch.x(to.x(0)), sketch.y(to.y(0)));
    }
    svg.close("g");
    for (int i = 0; i < strokes.size(); i++) {
      sketch.numberedStroke(strokes.get(i), i, Sketch.colour(i));
    }
  }

  // A stroke has the colour of the written one that it was paired with.
  private void drawTemplate(Template template, List<Pairing> pairings) {
    svg.text(240, 20, "Nearest in the dictionary", "font-weight", "bold");
    Sketch sketch = new Sketch(svg, 254, 46, PANEL);
    for (int i = 0; i < template.strokes().size(); i++) {
      String colour = pairings.isEmpty() ? Sketch.colour(i) : Svg.GREY;
      for (Pairing pairing : pairings) {
        if (pairing.model().contains(i + 1)) {
          colour = Sketch.colour(pairing.written().get(0) - 1);
        }
      }
      sketch.numberedStroke(template.strokes().get(i), i, colour);
    }
  }

  private int drawPrimitives() {
    svg.text(16, CARDS_TOP - 14, "Each stroke and its primitive", "font-weight", "bold");
    for (int i = 0; i < writing.strokes().size(); i++) {
      drawPrimitive(i, cardLeft(i), cardTop(i));
    }
    return writing.strokes().size();
  }

  private int drawPairs(@Nullable Template template, List<Pairing> pairings) {
    if (template == null) {
      return 0;
    }
    svg.text(
        16, CARDS_TOP - 14, "Each stroke and its partner in the dictionary", "font-weight", "bold");
    List<Pairing> all = new ArrayList<>(pairings);
    for (int i = 1; i <= writing.strokes().size(); i++) {
      int number = i;
      if (pairings.stream().noneMatch(pairing -> pairing.written().contains(number))) {
        all.add(new Pairing(List.of(number), List.of(), false));
      }
    }
    all.sort(Comparator.comparing(pairing -> pairing.written().get(0)));
    for (int i = 0; i < all.size(); i++) {
      drawPair(all.get(i), template, cardLeft(i), cardTop(i));
    }
    return all.size();
  }

  private void drawPair(Pairing pair, Template template, int left, int top) {
    String colour = Sketch.colour(pair.written().get(0) - 1);
    new Sketch(svg, left + 4, top + 2, 48).among(writing.strokes(), pair.written(), colour);
    new Sketch(svg, left + 68, top + 2, 48).among(template.strokes(), pair.model(), Svg.BLACK);
    String partner = pair.model().isEmpty() ? " has none" : " with " + joined(pair.model());
    svg.text(left, top + 66, joined(pair.written()) + partner, "font-size", 11);
    List<String> remarks = new ArrayList<>();
    if (pair.model().size() > 1) {
      remarks.add("joined");
    }
    if (pair.written().size() > 1) {
      remarks.add("split");
    }
    if (pair.backwards()) {
      remarks.add("backwards");
    }
    if (!remarks.isEmpty()) {
      svg.text(left, top + 81, String.join(", ", remarks), "font-size", 11);
    }
  }

  private static String joined(List<Integer> strokes) {
    return strokes.stream().map(String::valueOf).collect(Collectors.joining("+"));
  }

  private static int cardLeft(int card) {
    return 16 + card % CARDS_IN_ROW * CARD_WIDTH;
  }

  private static int cardTop(int card) {
    return CARDS_TOP + card / CARDS_IN_ROW * CARD_HEIGHT;
  }

  private void drawPrimitive(int index, int left, int top) {
    Polyline stroke = writing.strokes().get(index);
    Symbol symbol = spelling.symbols().get(index);
    new Sketch(svg, left + 6, top + 4, 42)
        .stroke(stroke.mapped(Grid.fitting(List.of(stroke))), Sketch.colour(index), 2);
    if (symbol.isKnown()) {
      Polyline points = primitives.primitives().get(symbol.primitive()).patterns().get(0).points();
      new Sketch(svg, left + 68, top + 4, 42).stroke(points, Svg.BLACK, 1.2);
    }
    String form = StrokeShape.of(stroke).asWritten().form().toString();
    String shown = form.length() > LONGEST_FORM ? form.substring(0, LONGEST_FORM - 1) + "…" : form;
    String back =
        index < spelling.backStrokes().size()
            ? ", then " + spelling.backStrokes().get(index).arrow()
            : "";
    svg.text(left, top + 66, (index + 1) + ": " + shown, "font-size", 11);
    svg.text(left, top + 81, "primitive " + symbol + back, "font-size", 11);
  }
}
