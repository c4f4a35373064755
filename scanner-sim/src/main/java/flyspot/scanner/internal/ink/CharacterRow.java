package flyspot.scanner.internal.ink;

import flyspot.scanner.Paper;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Cuts a row of characters that do not touch into single ones. */
public final class CharacterRow {
  // All as shares of the height of the tallest piece.
  private static final double LOWEST_CHARACTER = 0.5;
  private static final double WIDEST_SPLIT_CHARACTER = 0.9;
  private static final double WIDEST_GAP_IN_CHARACTER = 0.15;
  private static final double FARTHEST_FRAGMENT = 0.5;

  private CharacterRow() {}

  private static final class Group {
    private final BitSet pieces = new BitSet();
    private Paper.Box box;

    Group(InkPieces.Piece piece) {
      box = piece.box();
      add(piece);
    }

    void add(InkPieces.Piece piece) {
      pieces.set(piece.number());
      box = box.union(piece.box());
    }
  }

  public static List<Paper> split(Paper paper) {
    InkPieces ink = new InkPieces(paper, InkPieces.FAINTEST_INK);
    for (InkPieces.Piece piece : ink.pieces()) {
      if (isBoxAroundAll(piece, ink)) {
        Paper inside =
            Paper.of(
                paper.width(),
                paper.height(),
                (x, y) -> ink.numberAt(x, y) == piece.number() ? 0 : paper.density(x, y));
        return split(inside, new InkPieces(inside, InkPieces.FAINTEST_INK));
      }
    }
    return split(paper, ink);
  }

  // The printed box of a form, or a picture's border: it reaches its corners, and writing fills it.
  private static boolean isBoxAroundAll(InkPieces.Piece piece, InkPieces ink) {
    Paper.Box box = piece.box();
    if (!ink.pieces().stream().allMatch(other -> box.union(other.box()).equals(box))) {
      return false;
    }
    int reach = 1 + Math.min(box.width(), box.height()) / 20;
    Set<Integer> cornersReached = new HashSet<>();
    for (int i = 0; i < 4 * reach * reach; i++) {
      int dx = i / 4 % reach;
      int dy = i / 4 / reach;
      int x = i % 2 == 0 ? box.left() + dx : box.right() - 1 - dx;
      int y = i % 4 < 2 ? box.top() + dy : box.bottom() - 1 - dy;
      if (ink.numberAt(x, y) == piece.number()) {
        cornersReached.add(i % 4);
      }
    }
    return cornersReached.size() == 4
        && ink.pieces().stream()
            .anyMatch(other -> !other.equals(piece) && 4 * other.box().height() >= box.height());
  }

  private static List<Paper> split(Paper paper, InkPieces ink) {
    int tallest = ink.pieces().stream().mapToInt(piece -> piece.box().height()).max().orElse(0);
    List<Group> groups = new ArrayList<>();
    List<InkPieces.Piece> fragments = new ArrayList<>();
    for (InkPieces.Piece piece : ink.pieces()) {
      if (piece.box().height() < LOWEST_CHARACTER * tallest) {
        fragments.add(piece);
      } else if (!groups.isEmpty() && belongs(groups.get(groups.size() - 1).box, piece.box())) {
        groups.get(groups.size() - 1).add(piece);
      } else {
        groups.add(new Group(piece));
      }
    }
    if (groups.size() < 2) {
      return List.of(paper);
    }
    for (InkPieces.Piece fragment : fragments) {
      Group nearest =
          Collections.min(groups, Comparator.comparingInt(g -> gap(g.box, fragment.box())));
      if (gap(nearest.box, fragment.box()) <= FARTHEST_FRAGMENT * tallest) {
        nearest.add(fragment);
      }
    }
    return groups.stream().map(group -> cut(paper, ink, group)).toList();
  }

  // The strokes of an open 4 or a broken 0 overlap, or stand close and make a narrow whole.
  private static boolean belongs(Paper.Box group, Paper.Box piece) {
    Paper.Box whole = group.union(piece);
    int gap = gap(group, piece);
    return -2 * gap >= Math.min(group.width(), piece.width())
        || (gap < WIDEST_GAP_IN_CHARACTER * whole.height()
            && whole.width() < WIDEST_SPLIT_CHARACTER * whole.height());
  }

  // Negative where the two overlap from left to right.
  private static int gap(Paper.Box first, Paper.Box second) {
    return Math.max(first.left(), second.left()) - Math.min(first.right(), second.right());
  }

  private static Paper cut(Paper paper, InkPieces ink, Group group) {
    Paper.Box box = group.box;
    return Paper.of(
        box.width() + 2,
        box.height() + 2,
        (x, y) -> ink.densityOf(group.pieces, paper, box.left() + x - 1, box.top() + y - 1));
  }
}
