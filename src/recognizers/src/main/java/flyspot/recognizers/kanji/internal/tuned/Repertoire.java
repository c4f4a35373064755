package flyspot.recognizers.kanji.internal.tuned;

import flyspot.recognizers.kanji.internal.dictionary.StandardForm;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.geometry.LineElements;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import flyspot.recognizers.skeleton.internal.mesh.DirectionMesh;
import flyspot.recognizers.skeleton.internal.mesh.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Forms with their {@link Variants}. It preselects some for a pattern and fits them to it. */
public final class Repertoire {
  static final DirectionMesh MESH = new DirectionMesh(8);
  static final int MESH_PIECE_CELLS = 2;

  // Longer than any stroke, so each straight part is one piece.
  private static final int WHOLE_PIECE_CELLS = 128;

  // The mesh is least sure of simple patterns, and they are the quickest to fit.
  private static final int FEWEST_KANJI_FITS = 24;
  private static final int MOST_KANJI_FITS = 48;
  private static final double FITTED_CELLS = 8000;
  private static final int SIGN_FITS = 6;

  private final List<Shape> shapes;

  @SuppressWarnings("ArrayRecordComponent") // Shapes are never compared.
  private record Shape(String label, List<List<Point>> lines, boolean isVariant, float[] mesh) {}

  /** A form's strokes on the pattern, in the normalized box. */
  public record Fit(String label, List<List<Point>> strokes, Mismatch mismatch) {}

  public Repertoire(List<StandardForm> forms) {
    shapes = forms.parallelStream().flatMap(form -> shapes(form).stream()).toList();
  }

  /** The fits of the shapes with the nearest meshes, the nearest first. */
  public List<Fit> fitKanji(Written written) {
    int count = (int) Math.ceil(FITTED_CELLS / written.pieces.totalLength);
    return fit(written, Math.max(FEWEST_KANJI_FITS, Math.min(MOST_KANJI_FITS, count)));
  }

  /** The same for the few signs that the best kanji has to beat. */
  public List<Fit> fitSigns(Written written) {
    return fit(written, SIGN_FITS);
  }

  private List<Fit> fit(Written written, int count) {
    // The bits of positive floats sort as the floats do, so one long holds distance and index.
    long[] order = new long[shapes.size()];
    for (int i = 0; i < order.length; i++) {
      float distance = DirectionMesh.distance(written.mesh, shapes.get(i).mesh());
      order[i] = (long) Float.floatToIntBits(distance) << 32 | i;
    }
    Arrays.sort(order);
    return Arrays.stream(order)
        .limit(count)
        .mapToObj(
            key -> fit(shapes.get((int) key), Float.intBitsToFloat((int) (key >> 32)), written))
        .toList();
  }

  private static Fit fit(Shape shape, double meshDistance, Written written) {
    List<List<Point>> standard =
        Lines.mapped(shape.lines(), new Moments(LineElements.of(shape.lines(), MESH_PIECE_CELLS)));
    ElasticMatch match = new ElasticMatch(standard, written.pieces);
    return new Fit(
        shape.label(),
        match.fitted(),
        new Mismatch(meshDistance, shape.isVariant(), standard, match, written));
  }

  private static List<Shape> shapes(StandardForm form) {
    List<Shape> shapes = new ArrayList<>();
    for (List<List<Point>> variant : Variants.of(form.penLines())) {
      List<List<Point>> lines =
          Lines.mapped(variant, new Upright(LineElements.of(variant, WHOLE_PIECE_CELLS)));
      float[] mesh = MESH.of(LineElements.of(lines, MESH_PIECE_CELLS));
      shapes.add(new Shape(form.label(), lines, !shapes.isEmpty(), mesh));
    }
    return shapes;
  }
}
