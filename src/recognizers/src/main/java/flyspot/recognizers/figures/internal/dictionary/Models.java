package flyspot.recognizers.figures.internal.dictionary;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Box;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.FigureDictionary.Entry;
import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.Shape;
import flyspot.recognizers.figures.internal.geometry.Extent;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import flyspot.recognizers.figures.internal.geometry.Plane;
import flyspot.recognizers.figures.internal.paper.Chain;
import flyspot.recognizers.figures.internal.paper.ChainMatcher;
import flyspot.recognizers.figures.internal.paper.LineElement;
import flyspot.recognizers.figures.internal.paper.Tracer;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Tolerance;
import flyspot.recognizers.figures.internal.tuned.Prototype;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Turns the dictionary's geometry into what the matchers compare: chains and prototypes. */
public final class Models {
  /** More would leave too little of the allowance for a match, and not fit the firmware's ROM. */
  static final int MOST_PROTOTYPES = 1200;

  private static final int MOST_CHAINS = 400;
  private static final double STRETCH_STEP = 1.25;
  private static final int SHORTENED_BIAS = 120;
  private static final double CHAIN_SIZE = 4000;

  private Models() {}

  /** The chains of the shapes that pass a test. */
  public static List<ChainMatcher.Model> chains(
      FigureDictionary dictionary, Predicate<Shape> wanted) {
    List<ChainMatcher.Model> models = new ArrayList<>();
    for (Match source : sources(dictionary)) {
      Entry entry = dictionary.entries().get(source.entry());
      Shape shape = entry.shapes().get(source.shape());
      if (wanted.test(shape)) {
        models.add(new ChainMatcher.Model(source, chain(dictionary, entry, shape, source)));
      }
      if (models.size() > MOST_CHAINS) {
        throw tooMany(dictionary, entry, "shapes and mirror images", MOST_CHAINS);
      }
    }
    return models;
  }

  public static List<Prototype> prototypes(FigureDictionary dictionary) {
    List<Prototype> prototypes = new ArrayList<>();
    List<Prototype> shortened = new ArrayList<>();
    for (Match source : sources(dictionary)) {
      Entry entry = dictionary.entries().get(source.entry());
      Shape shape = entry.shapes().get(source.shape());
      if (!shape.closed()) {
        continue;
      }
      int bias = entry.bias() + (shape.tunedOnly() ? Tolerance.ALSO_BIAS.value : 0);
      double range = shape.mostStretch() / shape.leastStretch();
      long steps = Math.round(StrictMath.log(range) / StrictMath.log(STRETCH_STEP));
      for (int step = 0; step <= steps; step++) {
        double power = steps == 0 ? 0.5 : step / (double) steps;
        double stretch = shape.leastStretch() * StrictMath.pow(range, power);
        List<Point> loop = clockwise(shape, source.mirrored() ? -stretch : stretch);
        prototypes.add(new Prototype(source, bias, loop));
        if (!shape.tunedOnly() && LevelSides.isPolygon(shape)) {
          LevelSides.shortened(loop)
              .ifPresent(
                  other -> shortened.add(new Prototype(source, bias + SHORTENED_BIAS, other)));
        }
      }
      if (prototypes.size() > MOST_PROTOTYPES) {
        throw tooMany(dictionary, entry, "shapes, mirror images and stretches", MOST_PROTOTYPES);
      }
    }
    shortened.stream().limit(MOST_PROTOTYPES - prototypes.size()).forEach(prototypes::add);
    return prototypes;
  }

  private static BadInputException tooMany(
      FigureDictionary dictionary, Entry entry, String what, int most) {
    return new BadInputException(
        dictionary.name(), "figure '" + entry.label() + "'", what + " come to more than " + most);
  }

  private static List<Match> sources(FigureDictionary dictionary) {
    List<Match> sources = new ArrayList<>();
    for (int e = 0; e < dictionary.entries().size(); e++) {
      Entry entry = dictionary.entries().get(e);
      for (int s = 0; s < entry.shapes().size(); s++) {
        sources.add(new Match(e, s, false, 0, 0));
        if (entry.mirror() && !isSymmetric(entry.shapes().get(s))) {
          sources.add(new Match(e, s, true, 0, 0));
        }
      }
    }
    return sources;
  }

  private static boolean isSymmetric(Shape shape) {
    List<Point> points = shape.outline().stream().flatMap(List::stream).toList();
    Box box = Outlines.box(points);
    Predicate<Point> isOnShape =
        p ->
            shape.outline().stream()
                .anyMatch(path -> Outlines.distance(path, p) < box.width() / 100);
    return points.stream()
            .map(p -> new Point(box.left() + box.right() - p.x(), p.y()))
            .allMatch(isOnShape)
        || points.stream()
            .map(p -> new Point(p.x(), box.top() + box.bottom() - p.y()))
            .allMatch(isOnShape);
  }

  private static List<Point> clockwise(Shape shape, double stretch) {
    List<Point> loop = new ArrayList<>();
    shape.outline().get(0).forEach(point -> loop.add(new Point(point.x() * stretch, point.y())));
    return Outlines.area(loop) < 0 ? Outlines.reversed(loop) : loop;
  }

  // The dictionary's chains come from the same tracer as those of the ink.
  private static Chain chain(FigureDictionary dictionary, Entry entry, Shape shape, Match source) {
    Point origin = shape.elements().get(0).from();
    double reach =
        shape.outline().stream()
            .flatMap(List::stream)
            .mapToDouble(origin::distanceTo)
            .max()
            .orElse(1);
    List<LineElement> elements = new ArrayList<>();
    for (Shape.Element element : shape.elements()) {
      List<Point> points = new ArrayList<>();
      for (Point point : element.points()) {
        double x = (point.x() - origin.x()) * CHAIN_SIZE / reach;
        double y = (point.y() - origin.y()) * CHAIN_SIZE / reach;
        points.add(new Point(source.mirrored() ? -x : x, y));
      }
      int curve = (int) Math.signum(element.turnDegrees());
      elements.add(element(points, source.mirrored() ? -curve : curve));
    }
    String place = "figure '" + entry.label() + "'";
    if (elements.size() > Tracer.MOST_ELEMENTS) {
      throw new BadInputException(
          dictionary.name(),
          place,
          "only a closed 'also' shape may have more than " + Tracer.MOST_ELEMENTS + " elements");
    }
    Tracer tracer = new Tracer(elements);
    int all = (1 << elements.size()) - 1;
    Chain chain = tracer.trace(all, tracer.openEnds(all), Allowance.unlimited());
    if (chain == null) {
      throw new BadInputException(
          dictionary.name(), place, "the paths must meet at their points, with one loop at most");
    }
    return chain;
  }

  private static LineElement element(List<Point> points, int curve) {
    int last = points.size() - 1;
    LineElement.End start = end(points.get(0), points.get(1));
    LineElement.End end = end(points.get(last), points.get(last - 1));
    // With no reach, ends meet only where they coincide.
    return new LineElement(new Answer.Part(0, 0, 0, true), start, end, curve, 0, Extent.at(0, 0));
  }

  private static LineElement.End end(Point at, Point toward) {
    int x = (int) Math.round(at.x());
    int y = (int) Math.round(at.y());
    int heading =
        Plane.direction((int) Math.round(toward.x()) - x, (int) Math.round(toward.y()) - y);
    return new LineElement.End(x, y, heading, 0, 0, true);
  }
}
