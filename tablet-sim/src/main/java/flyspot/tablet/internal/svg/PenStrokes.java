package flyspot.tablet.internal.svg;

import flyspot.kernel.Box;
import flyspot.kernel.Stroke;
import flyspot.tablet.internal.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds what the pen did among the shapes of a picture. */
final class PenStrokes {
  /** A blob this much wider than the picture's brush strokes is no dot of the same brush. */
  private static final double WIDEST_DOT = 1.6;

  private PenStrokes() {}

  static List<Stroke> of(List<Shape> all, Source source) {
    List<Shape> shapes = ink(all);
    List<Optional<Outline>> outlines = new ArrayList<>();
    for (Shape shape : shapes) {
      outlines.add(shape.mayBeOutline() ? Outline.of(shape, source) : Optional.empty());
    }
    double[] widths =
        outlines.stream()
            .flatMap(Optional::stream)
            .filter(Outline::isSlender)
            .mapToDouble(Outline::width)
            .sorted()
            .toArray();
    double widestDot = widths.length == 0 ? 0 : WIDEST_DOT * widths[widths.length / 2];

    List<Stroke> strokes = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      source.at(shapes.get(i).line());
      strokes.addAll(
          outlines
              .get(i)
              .filter(outline -> outline.isSlender() || outline.width() <= widestDot)
              .flatMap(outline -> CentreLine.of(outline, source))
              .orElse(shapes.get(i).subpaths()));
    }
    return Pieces.joined(strokes, source);
  }

  private static List<Shape> ink(List<Shape> all) {
    List<Shape> shapes = only(all, shape -> isPainted(shape) || shape.paint().lacksStroke());
    if (shapes.stream().anyMatch(PenStrokes::isPainted)) {
      shapes = only(shapes, PenStrokes::isPainted);
    }
    shapes = withoutPage(shapes);
    // Dark ink means a light page, on which white is an eraser or a mask.
    if (shapes.stream().anyMatch(shape -> shape.paint().isDark())) {
      shapes = only(shapes, shape -> !shape.paint().isWhite());
    }
    return shapes;
  }

  private static boolean isPainted(Shape shape) {
    Paint paint = shape.paint();
    if (paint.strokes() || (paint.strokesUnseen() && (paint.fills() || paint.lacksStroke()))) {
      return true;
    }
    boolean isBackground = shape.tag().equals("rect") && paint.statesFill();
    return paint.fills() && !isBackground;
  }

  private static List<Shape> withoutPage(List<Shape> shapes) {
    Predicate<Shape> isPlainBox =
        shape -> shape.isBox() && shape.paint().isSolid() && shape.paint().statesFill();
    return shapes.stream()
        .filter(isPlainBox.negate())
        .map(Shape::bounds)
        .reduce(Box::union)
        .map(ink -> only(shapes, isPlainBox.and(shape -> holds(shape.bounds(), ink)).negate()))
        .orElse(shapes);
  }

  private static boolean holds(Box outer, Box inner) {
    return outer.union(inner).equals(outer);
  }

  private static List<Shape> only(List<Shape> shapes, Predicate<Shape> wanted) {
    return shapes.stream().filter(wanted).toList();
  }
}
