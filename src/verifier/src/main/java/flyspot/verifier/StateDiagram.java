package flyspot.verifier;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Svg;
import flyspot.kernel.internal.Text;
import flyspot.kernel.table.StateTable;
import flyspot.kernel.table.StateTable.Row;
import flyspot.verifier.internal.TextWidth;
import flyspot.verifier.internal.diagram.Arrow;
import flyspot.verifier.internal.diagram.Box;
import flyspot.verifier.internal.diagram.Label;
import flyspot.verifier.internal.diagram.Plan;
import flyspot.verifier.internal.diagram.Spot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Draws a state table. Each state is a {@code <g class="state" id="state-NAME" data-state="NAME">},
 * and each arrow a {@code <g class="transition" data-from="…" data-to="…">}, for a page to style.
 * An arrow's label is a {@code <g class="label">} with the same two attributes. It lies beside its
 * arrow, and touches nothing else.
 */
public final class StateDiagram {
  /** The most states that are drawn. */
  public static final int MAX_STATES = 64;

  private static final int LEGEND_HEIGHT = 30;
  private static final int LEGEND_FONT_SIZE = 13;

  private StateDiagram() {}

  public static String svg(StateTable table) {
    List<String> states = table.states();
    if (states.size() > MAX_STATES) {
      throw new BadInputException(
          "the machine has " + states.size() + " states; the limit of a diagram is " + MAX_STATES);
    }
    Plan plan = Plan.of(states, labelsOf(table));
    Box bounds = plan.bounds();
    Svg svg = new Svg();
    svg.open(
        "g",
        "transform",
        "translate(" + Text.decimal(-bounds.left()) + " " + Text.decimal(-bounds.top()) + ")",
        "font-family",
        TextWidth.SANS_FONTS);
    // The arrows of a grid share their lines.
    plan.arrows().forEach(arrow -> draw(svg, arrow, plan.isGrid() ? Svg.BLACK : colourOf(arrow)));
    plan.arrows().forEach(arrow -> label(svg, arrow));
    states.forEach(state -> draw(svg, plan, state, state.equals(table.resetState())));
    svg.close("g");
    String outputs =
        namesOutputs(table) ? "the outputs that are 1" : String.join(" ", table.outputs());
    String legend =
        "Arrows: "
            + String.join(" ", table.inputs())
            + " / "
            + outputs
            + ". Double ring: reset."
            + (plan.isGrid() ? " An arrow follows a row, and turns at its label." : "");
    svg.text(
        12,
        bounds.height() + LEGEND_HEIGHT - 14,
        legend,
        "font-size",
        LEGEND_FONT_SIZE,
        "font-family",
        TextWidth.SANS_FONTS);
    double width =
        Math.max(
            bounds.width(),
            24 + LEGEND_FONT_SIZE * Plan.WIDER_FONT * TextWidth.sans(legend, false));
    return svg.document(width, bounds.height() + LEGEND_HEIGHT, "State diagram");
  }

  private static List<Label> labelsOf(StateTable table) {
    Map<List<String>, Map<String, List<String>>> cubes = new LinkedHashMap<>();
    boolean named = namesOutputs(table);
    for (Row row : table.rows()) {
      for (String from : row.from().equals(StateTable.ANY) ? table.states() : List.of(row.from())) {
        cubes
            .computeIfAbsent(List.of(from, row.to()), unused -> new LinkedHashMap<>())
            .computeIfAbsent(
                named ? namesOfOnes(table, row) : row.outputs(), unused -> new ArrayList<>())
            .add(row.inputs());
      }
    }
    List<Label> labels = new ArrayList<>();
    cubes.forEach(
        (ends, byOutputs) -> {
          List<String> lines = new ArrayList<>();
          byOutputs.forEach(
              (out, in) ->
                  merged(in).forEach(cube -> lines.add(out.isEmpty() ? cube : cube + " / " + out)));
          labels.add(new Label(ends.get(0), ends.get(1), lines));
        });
    return labels;
  }

  /** Names read better than bits where few outputs are on at a time. */
  private static boolean namesOutputs(StateTable table) {
    return table.rows().stream()
        .allMatch(
            row -> !row.outputs().contains("-") && row.outputs().replace("0", "").length() <= 2);
  }

  private static String namesOfOnes(StateTable table, Row row) {
    List<String> names = new ArrayList<>();
    for (int i = row.outputs().indexOf('1'); i >= 0; i = row.outputs().indexOf('1', i + 1)) {
      names.add(table.outputs().get(i));
    }
    return String.join(" ", names);
  }

  /** Joins inputs that differ in one place, such as 10 and 11 into 1-. */
  private static List<String> merged(List<String> given) {
    Set<String> cubes = new TreeSet<>(given);
    for (int place = 0; place < given.get(0).length(); place++) {
      for (String cube : List.copyOf(cubes)) {
        String head = cube.substring(0, place);
        String tail = cube.substring(place + 1);
        if (cube.charAt(place) == '0' && cubes.remove(head + "1" + tail)) {
          cubes.remove(cube);
          cubes.add(head + "-" + tail);
        }
      }
    }
    return List.copyOf(cubes);
  }

  private static void draw(Svg svg, Plan plan, String state, boolean isReset) {
    Spot centre = plan.centreOf(state);
    svg.open("g", "class", "state", "id", "state-" + state, "data-state", state);
    svg.circle(
        centre.x(),
        centre.y(),
        plan.stateRadius(),
        "fill",
        "#eaf3f9",
        "stroke",
        Svg.BLUE,
        "stroke-width",
        2);
    if (isReset) {
      svg.circle(
          centre.x(), centre.y(), plan.stateRadius() - 4, "fill", "none", "stroke", Svg.BLUE);
    }
    svg.text(
        centre.x(),
        centre.y() + 5,
        state,
        "text-anchor",
        "middle",
        "font-size",
        Plan.STATE_FONT_SIZE,
        "font-weight",
        "bold");
    svg.close("g");
  }

  private static void draw(Svg svg, Arrow arrow, String colour) {
    svg.open(
        "g",
        "class",
        "transition",
        "data-from",
        arrow.label().from(),
        "data-to",
        arrow.label().to());
    svg.add("path", "d", arrow.path(), "fill", "none", "stroke", colour, "stroke-width", 1.4);
    svg.add("path", "d", arrow.head(), "fill", colour);
    svg.close("g");
  }

  private static void label(Svg svg, Arrow arrow) {
    Box box = arrow.labelBox();
    svg.open(
        "g", "class", "label", "data-from", arrow.label().from(), "data-to", arrow.label().to());
    svg.rect(box.left(), box.top(), box.width(), box.height(), "fill", "#fff", "rx", 4);
    for (int i = 0; i < arrow.label().lines().size(); i++) {
      double baseline = box.top() + Label.LINE_HEIGHT * (i + 1) - 3.5;
      svg.text(
          box.left() + box.width() / 2,
          baseline,
          arrow.label().lines().get(i),
          "text-anchor",
          "middle",
          "font-size",
          Label.FONT_SIZE,
          "word-spacing",
          Label.WORD_SPACING,
          "fill",
          colourOf(arrow));
    }
    svg.close("g");
  }

  private static String colourOf(Arrow arrow) {
    boolean givesOutput =
        arrow.label().lines().stream()
            .anyMatch(line -> line.contains("/") && !line.matches(".*/ [0-]+"));
    return givesOutput ? Svg.RED : Svg.BLACK;
  }
}
