package flyspot.recognizers.characters.internal.paper;

import flyspot.recognizers.characters.internal.geometry.Direction;
import flyspot.recognizers.characters.internal.paper.Segments.Segment;
import java.util.ArrayList;
import java.util.List;

/**
 * Section 4.1, step 2: a stroke's turns, and its directions at both ends and between the turns.
 *
 * @param directions one more than there are turns
 */
public record CompressedForm(List<Direction> directions, List<Turn> turns) {
  private static final int LEAST_LOOP_EIGHTHS = 6;

  /** Right and left turns, and right and left loops. */
  public enum Turn {
    RT,
    LT,
    RL,
    LL;

    static Turn of(int eighthsLeft) {
      if (Math.abs(eighthsLeft) >= LEAST_LOOP_EIGHTHS) {
        return eighthsLeft > 0 ? LL : RL;
      }
      return eighthsLeft > 0 ? LT : RT;
    }
  }

  /** One turn lasts as long as the pen keeps turning the same way. */
  static CompressedForm of(List<Segment> segments) {
    List<Direction> directions = new ArrayList<>(List.of(segments.get(0).direction()));
    List<Turn> turns = new ArrayList<>();
    int turned = 0;
    for (int i = 1; i < segments.size(); i++) {
      Direction before = segments.get(i - 1).direction();
      int eighths = before.turnTo(segments.get(i).direction());
      if (eighths == 4 && !segments.get(i).entersLeft()) {
        eighths = -4;
      }
      if (eighths * turned < 0) {
        turns.add(Turn.of(turned));
        directions.add(before);
        turned = 0;
      }
      turned += eighths;
    }
    if (turned != 0) {
      turns.add(Turn.of(turned));
      directions.add(segments.get(segments.size() - 1).direction());
    }
    return new CompressedForm(directions, turns);
  }

  /** Reads what {@link #toString} wrote; anything else is an illegal argument. */
  public static CompressedForm parse(String text) {
    List<Direction> directions = new ArrayList<>();
    List<Turn> turns = new ArrayList<>();
    for (String word : text.split("[()]", -1)) {
      if (directions.size() == turns.size()) {
        directions.add(Direction.valueOf(word));
      } else {
        turns.add(Turn.valueOf(word));
      }
    }
    if (directions.size() == turns.size()) {
      throw new IllegalArgumentException(text);
    }
    return new CompressedForm(directions, turns);
  }

  long loops() {
    return turns.stream().filter(turn -> turn == Turn.RL || turn == Turn.LL).count();
  }

  /** Step 3, rule 1: the same turns, and directions within ±1, or ±2 at a compound's ends. */
  public boolean resembles(CompressedForm other) {
    if (!turns.equals(other.turns)) {
      return false;
    }
    for (int i = 0; i < directions.size(); i++) {
      int tolerance = !turns.isEmpty() && (i == 0 || i == turns.size()) ? 2 : 1;
      if (directions.get(i).difference(other.directions.get(i)) > tolerance) {
        return false;
      }
    }
    return true;
  }

  /** As in Fig. 3: {@code A(RT)F}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder().append(directions.get(0));
    for (int i = 0; i < turns.size(); i++) {
      text.append('(').append(turns.get(i)).append(')').append(directions.get(i + 1));
    }
    return text.toString();
  }
}
