package flyspot.app.figures.internal.drawio;

import flyspot.app.figures.internal.marks.Mark;
import flyspot.app.figures.internal.marks.Page;
import flyspot.kernel.internal.Svg;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.figures.Connector;
import flyspot.recognizers.figures.Drawing;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.Point;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Lays a drawing out as draw.io cells: figures as vertices, connectors as edges between them. */
public final class DrawioFile {
  private static final String LAYER = "1";
  private static final Point LAYER_ORIGIN = new Point(0, 0);
  private static final String LINE =
      "strokeColor=" + Svg.BLACK + ";strokeWidth=" + Text.decimal(Page.LINE_WIDTH) + ";";
  private static final String INK =
      "fillColor=none;connectable=0;strokeColor="
          + Svg.BLUE
          + ";strokeWidth="
          + Text.decimal(Page.INK_WIDTH)
          + ";";

  private final Page page;
  private final List<Frame> frames = new ArrayList<>();
  private final List<Path2D> insides = new ArrayList<>();
  private final StringBuilder cells = new StringBuilder();

  public DrawioFile(Drawing drawing) {
    page = Page.of(drawing);
    drawing.figures().forEach(this::addFigure);
    for (int i = 0; i < drawing.connectors().size(); i++) {
      addConnector("connector-" + (i + 1), drawing.connectors().get(i));
    }
    addHandwriting(drawing);
  }

  public String xml() {
    return Text.format(
            """
            <mxfile host="Flyspot">
            <diagram id="drawing" name="Drawing">
            <mxGraphModel grid="1" gridSize="10" page="0" pageWidth="%.0f" pageHeight="%.0f">
            <root>
            <mxCell id="0"/>
            <mxCell id="%s" parent="0"/>
            """,
            page.width(), page.height(), LAYER)
        + cells
        + "</root>\n</mxGraphModel>\n</diagram>\n</mxfile>\n";
  }

  private void addFigure(Figure figure) {
    List<List<Point>> outline = figure.outline().stream().map(page::place).toList();
    Frame frame = Frame.around(outline, figure.angleDegrees());
    String style =
        DrawioShapes.style(frame, outline)
            + ("figure=" + figure.label().replaceAll("[;=]", "_") + ";")
            + bubbleStyle(figure)
            + ("rotation=" + Text.decimal(frame.angleDegrees()) + ";")
            + "whiteSpace=wrap;fillColor=none;collapsible=0;"
            + LINE;
    addVertex(figureId(frames.size()), style, frame, LAYER, LAYER_ORIGIN);
    frames.add(frame);
    insides.add(Mark.shape(figure.closed() ? outline : List.of()));
  }

  private static String bubbleStyle(Figure figure) {
    List<String> places =
        figure.bubbles().stream().map(bubble -> bubble.atOutput() ? "output" : "input").toList();
    return places.isEmpty() ? "" : "bubbles=" + String.join(",", places) + ";";
  }

  private void addConnector(String id, Connector connector) {
    List<Point> path = page.place(connector.path());
    Point first = path.get(0);
    Point last = path.get(path.size() - 1);
    String style =
        "edgeStyle=none;rounded=0;"
            + LINE
            + endStyle("start", "exit", connector.start(), first)
            + endStyle("end", "entry", connector.end(), last);
    cells.append(
        Text.format("<mxCell id=\"%s\" style=\"%s\" edge=\"1\" parent=\"%s\"", id, style, LAYER));
    connector.start().figure().ifPresent(i -> cells.append(" source=\"" + figureId(i) + "\""));
    connector.end().figure().ifPresent(i -> cells.append(" target=\"" + figureId(i) + "\""));
    cells.append(">\n<mxGeometry relative=\"1\" as=\"geometry\">");
    cells.append(point(first, " as=\"sourcePoint\"")).append(point(last, " as=\"targetPoint\""));
    cells.append("<Array as=\"points\">");
    path.subList(1, path.size() - 1).forEach(bend -> cells.append(point(bend, "")));
    cells.append("</Array></mxGeometry>\n</mxCell>\n");
  }

  // A joined end is pinned to its place on the figure, as a share of the figure's own box.
  private String endStyle(String side, String pin, Connector.End end, Point place) {
    String style = side + "Arrow=" + (end.arrowHead() ? "block" : "none") + ";";
    if (end.figure().isEmpty()) {
      return style;
    }
    Frame frame = frames.get(end.figure().getAsInt());
    Point local = frame.local(place);
    return style
        + Text.format(
            "%1$sX=%2$.4f;%1$sY=%3$.4f;%1$sPerimeter=0;",
            pin, local.x() / frame.width(), local.y() / frame.height());
  }

  private void addHandwriting(Drawing drawing) {
    Map<Integer, List<List<Point>>> inFigures = new TreeMap<>();
    for (int i = 0; i < drawing.leftover().size(); i++) {
      List<Point> stroke = page.place(drawing.leftover().get(i));
      int owner = smallestFigureAround(Frame.around(List.of(stroke), 0).centre());
      if (owner < 0) {
        addInk("ink-" + (i + 1), List.of(stroke), LAYER, LAYER_ORIGIN);
      } else {
        inFigures.computeIfAbsent(owner, unused -> new ArrayList<>()).add(stroke);
      }
    }
    inFigures.forEach(
        (owner, strokes) -> {
          Point corner = new Point(frames.get(owner).left(), frames.get(owner).top());
          addInk(figureId(owner) + "-ink", strokes, figureId(owner), corner);
        });
  }

  private int smallestFigureAround(Point point) {
    int smallest = -1;
    double leastArea = Double.POSITIVE_INFINITY;
    for (int i = 0; i < frames.size(); i++) {
      Frame frame = frames.get(i);
      double area = frame.width() * frame.height();
      if (area < leastArea && insides.get(i).contains(point.x(), point.y())) {
        smallest = i;
        leastArea = area;
      }
    }
    return smallest;
  }

  private void addInk(String id, List<List<Point>> strokes, String parent, Point origin) {
    Frame frame = Frame.around(strokes, 0);
    addVertex(id, DrawioShapes.stencil(frame, strokes) + INK, frame, parent, origin);
  }

  private void addVertex(String id, String style, Frame frame, String parent, Point origin) {
    cells.append(
        Text.format(
            """
            <mxCell id="%s" value="" style="%s" vertex="1" parent="%s">
            <mxGeometry x="%.2f" y="%.2f" width="%.2f" height="%.2f" as="geometry"/>
            </mxCell>
            """,
            id,
            Text.xml(style),
            parent,
            frame.left() - origin.x(),
            frame.top() - origin.y(),
            frame.width(),
            frame.height()));
  }

  private static String point(Point point, String role) {
    return Text.format("<mxPoint x=\"%.2f\" y=\"%.2f\"%s/>", point.x(), point.y(), role);
  }

  private static String figureId(int index) {
    return "figure-" + (index + 1);
  }
}
