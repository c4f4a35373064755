package flyspot.app.pages.internal.layout;

import flyspot.scanner.Paper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the rows of kanji on a page. A kanji is about square, however many pieces it has. */
public final class KanjiLayout {
  // In sizes of the large pieces, which are a little smaller than a kanji.
  private static final double LARGEST_BLOCK = 1.3;
  private static final double WIDEST_GAP_IN_BLOCK = 0.7;
  private static final double SMALLEST_BODY = 0.55;
  private static final double FARTHEST_DROP = 0.9;
  private static final double FARTHEST_DOT = 0.5;
  // In sizes of the row's kanji.
  private static final double LARGEST_MARK = 0.35;
  private static final double NARROW = 0.65;
  private static final double WIDE = 1.15;
  private static final double WIDEST = 2.3;
  private static final double TALLEST = 2.6;
  private static final double TOUCHING = 1.7;

  private static final int MOST_COLUMNS = 7;
  private static final double CHARACTER_COST = 1;
  private static final double MARK_COST = 2.5;
  // These are for a whole size of a kanji.
  private static final double SHAPE_COST = 5;
  private static final double GAP_COST = 4;

  private final Writing writing;
  private final Judge judge;
  private final int pieceSize;

  private KanjiLayout(Writing writing, Judge judge) {
    this.writing = writing;
    this.judge = judge;
    pieceSize = Blob.typical(writing.pieces(), Blob::extent, 0.8);
  }

  /** From top to bottom, each from left to right. The writing must not be empty. */
  public static List<List<Glyph>> rows(Writing writing, Judge judge) {
    return new KanjiLayout(writing, judge).rows();
  }

  private List<List<Glyph>> rows() {
    List<List<Blob>> blocks = blocks();
    Map<Blob, List<Blob>> bodies = new LinkedHashMap<>();
    List<Blob> small = new ArrayList<>();
    for (List<Blob> block : blocks) {
      Blob whole = Blob.union(block);
      if (whole.extent() >= SMALLEST_BODY * pieceSize) {
        bodies.put(whole, block);
      } else {
        small.add(whole);
      }
    }
    Rows rows =
        new Rows(
            List.copyOf(bodies.keySet()),
            body -> Math.max(body.height(), Math.min(body.width(), pieceSize)));
    List<Blob> strays = new ArrayList<>();
    for (Blob piece : small) {
      Rows.Row row = rows.nearest(piece);
      boolean isDot = writing.isDot(piece) || piece.extent() < 0.15 * pieceSize;
      if (Math.abs(row.drop(piece)) < FARTHEST_DROP * row.size()
          && (!isDot || piece.gap(row.nearestBody(piece)) < FARTHEST_DOT * row.size())) {
        row.attach(piece);
      } else if (!isDot) {
        strays.add(piece);
      }
    }
    rows.add(strays);
    Blob all = Blob.union(rows.all().stream().flatMap(row -> row.pieces().stream()).toList());
    if (all.extent() <= LARGEST_BLOCK * pieceSize && all.width() < TOUCHING * all.height()) {
      return List.of(List.of(new Glyph(all, false, new Judge.Verdict(null, 0))));
    }
    List<List<Glyph>> found = new ArrayList<>();
    for (Rows.Row row : rows.all()) {
      List<Blob> columns =
          columns(
              row.pieces().stream()
                  .flatMap(block -> bodies.getOrDefault(block, List.of(block)).stream())
                  .toList());
      int size = Math.max(row.size(), Blob.typical(columns, Blob::height, 0.7));
      List<Blob> parted =
          columns.stream().flatMap(column -> parted(column, size).stream()).toList();
      found.add(
          Division.cheapest(
                  parted,
                  MOST_COLUMNS,
                  run -> asOne(run, Math.max(size, SMALLEST_BODY * pieceSize)))
              .glyphs());
    }
    return asOneKanji(all, found).map(glyph -> List.of(List.of(glyph))).orElse(found);
  }

  // Pieces join their nearest neighbours for as long as the whole stays within a kanji's size.
  private List<List<Blob>> blocks() {
    record Pair(int one, int other, double gap) {}

    List<Blob> pieces = writing.pieces();
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      for (int j = 0; j < i && pairs.size() < 200 * pieces.size(); j++) {
        double gap = pieces.get(i).gap(pieces.get(j));
        double reach =
            writing.isDot(pieces.get(i)) || writing.isDot(pieces.get(j))
                ? FARTHEST_DOT / 2
                : WIDEST_GAP_IN_BLOCK;
        if (gap < reach * pieceSize) {
          pairs.add(new Pair(i, j, gap));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::gap));
    int[] blockOf = IntStream.range(0, pieces.size()).toArray();
    Paper.Box[] boxes = pieces.stream().map(Blob::box).toArray(Paper.Box[]::new);
    for (Pair pair : pairs) {
      int kept = blockOf[pair.one];
      int joined = blockOf[pair.other];
      Paper.Box both = boxes[kept].union(boxes[joined]);
      if (kept != joined
          && both.extent()
              <= Math.max(
                  LARGEST_BLOCK * pieceSize,
                  Math.max(boxes[kept].extent(), boxes[joined].extent()))) {
        boxes[kept] = both;
        Arrays.setAll(blockOf, i -> blockOf[i] == joined ? kept : blockOf[i]);
      }
    }
    Map<Integer, List<Blob>> blocks = new TreeMap<>();
    for (int i = 0; i < blockOf.length; i++) {
      blocks.computeIfAbsent(blockOf[i], block -> new ArrayList<>()).add(pieces.get(i));
    }
    return List.copyOf(blocks.values());
  }

  // Pieces that stand over each other belong to one kanji.
  private static List<Blob> columns(List<Blob> pieces) {
    List<Blob> columns = new ArrayList<>();
    for (Blob piece :
        pieces.stream().sorted(Comparator.comparingInt(blob -> -blob.width())).toList()) {
      Optional<Blob> over =
          columns.stream()
              .max(Comparator.comparingInt(piece::overlap))
              .filter(column -> piece.overlap(column) > 0.6 * piece.width());
      over.ifPresent(columns::remove);
      columns.add(over.map(column -> Blob.union(List.of(column, piece))).orElse(piece));
    }
    columns.sort(Comparator.comparingDouble(Blob::centreX));
    return columns;
  }

  // Kanji that touch are cut at even steps. The division may join the parts again.
  private List<Blob> parted(Blob column, int size) {
    if (column.width() < TOUCHING * Math.min(size, column.height())
        || column.height() < NARROW * Math.min(size, column.width() / 4.0)
        || column.area() < 6 * column.width() * writing.pen() * 0.6) {
      return List.of(column);
    }
    double step =
        column.width()
            / (double) Math.round(column.width() / (double) Math.min(size, column.height()));
    return Seam.through(column, false, new double[] {0.85 * step, step, 1.15 * step}, writing.pen())
        .stream()
        .min(Comparator.comparingDouble(Seam::inkCut))
        .map(
            seam ->
                Stream.concat(Stream.of(seam.before()), parted(seam.after(), size).stream())
                    .toList())
        .orElse(List.of(column));
  }

  private Division asOne(List<Blob> columns, double rowSize) {
    Blob ink = Blob.union(columns);
    double size = Math.max(rowSize, ink.height());
    double width = ink.width() / size;
    double gaps = 0;
    for (int i = 1; i < columns.size(); i++) {
      gaps = Math.max(gaps, -columns.get(i - 1).overlap(columns.get(i)) / size);
    }
    if (columns.size() > 1 && (width > WIDEST || gaps > WIDEST_GAP_IN_BLOCK)) {
      return Division.IMPOSSIBLE;
    }
    if (ink.extent() < LARGEST_MARK * size) {
      return Division.of(Glyph.mark(ink), MARK_COST + GAP_COST * gaps);
    }
    Glyph glyph = Glyph.read(ink, judge);
    double misshape = Math.max(0, Math.max(NARROW - width, width - WIDE));
    return Division.of(
        glyph, CHARACTER_COST + glyph.verdict().cost() + SHAPE_COST * misshape + GAP_COST * gaps);
  }

  // With nothing else in the picture, the parts of 品 or 言 look like a page.
  private Optional<Glyph> asOneKanji(Blob all, List<List<Glyph>> rows) {
    List<Glyph> glyphs = rows.stream().flatMap(List::stream).toList();
    double shape = all.width() / (double) all.height();
    if (glyphs.size() == 1
        || all.extent() > 4 * pieceSize
        || shape > WIDEST
        || shape < 1 / TALLEST) {
      return Optional.empty();
    }
    Glyph whole = Glyph.read(all, judge);
    double worstPart =
        glyphs.stream().mapToDouble(glyph -> glyph.verdict().cost()).max().orElseThrow();
    double misshape = Math.max(0, Math.max(shape - 1.45, 1 / shape - 2));
    return Optional.of(whole)
        .filter(
            glyph ->
                glyph.verdict().cost() + SHAPE_COST * misshape <= worstPart + CHARACTER_COST / 2
                    && (!glyph.verdict().isReject()
                        || glyphs.stream().allMatch(part -> part.verdict().isReject())
                        || all.extent() < 2 * pieceSize));
  }
}
