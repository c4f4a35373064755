package flyspot.recognizers.figures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the recognizer says while the pen writes. The firmware writes the same, a record each. */
public sealed interface Answer {
  /** The end of a stroke in a {@link Part}. */
  int WHOLE_STROKE = 1024;

  /** The figures that are left after all replacements and withdrawals, in the order found. */
  static List<Found> standing(List<Answer> answers) {
    Map<Integer, Found> figures = new LinkedHashMap<>();
    for (Answer answer : answers) {
      if (answer instanceof Found found) {
        figures.put(found.id(), found);
      } else if (answer instanceof Withdrawn withdrawn) {
        figures.remove(withdrawn.id());
      }
    }
    return List.copyOf(figures.values());
  }

  /**
   * A part of a stroke.
   *
   * @param stroke the stroke's number, from 0
   * @param from where it begins, from 0 to {@link #WHOLE_STROKE}
   * @param to where it ends
   * @param outline whether it was matched; if not, it is overshoot, a hook or a retraced line
   */
  record Part(int stroke, int from, int to, boolean outline) {
    public InkSpan span() {
      return new InkSpan(stroke, from / (double) WHOLE_STROKE, to / (double) WHOLE_STROKE);
    }
  }

  /**
   * A figure. It replaces an earlier one with the same id.
   *
   * @param id its number on the page
   * @param match what it was read as
   * @param bounds the box around its outline
   * @param parts its ink
   */
  record Found(int id, Match match, Bounds bounds, List<Part> parts) implements Answer {
    public Found {
      parts = List.copyOf(parts);
    }

    /** The number of the stroke that completed it. */
    public int lastStroke() {
      return parts.stream().mapToInt(Part::stroke).max().orElse(0);
    }
  }

  /**
   * Takes a figure back, as it has turned out to be writing or a part of another.
   *
   * @param id the figure's number
   */
  record Withdrawn(int id) implements Answer {}

  /**
   * Elements that the paper's method gives up on, and treats as connecting lines.
   *
   * @param parts their ink
   */
  record Lines(List<Part> parts) implements Answer {
    public Lines {
      parts = List.copyOf(parts);
    }
  }

  /**
   * A buffer was full.
   *
   * @param buffer which one
   * @param stroke the stroke that filled it
   */
  record Full(Buffer buffer, int stroke) implements Answer {}

  /**
   * The pen has left the tablet, and nothing more is to come of what it drew.
   *
   * @param strokes how many strokes the page has so far
   */
  record Finished(int strokes) implements Answer {}

  /** The buffers that can fill up. */
  enum Buffer {
    VERTICES("the stroke has too many bends, and is followed more coarsely"),
    ELEMENTS("the stroke has too many lines and arcs, and the first become connectors"),
    JOINTS("too many strokes meet, and some meetings are not followed"),
    SEARCH("there are too many ways round, and the best one so far is taken"),
    FIGURES("the page has too many figures, and the oldest can no longer change"),
    PARTS("the figure has too many strokes, and further ones stay ink"),
    ALLOWANCE("the ink is too tangled for the time there is, and what was not read stays ink");

    private final String consequence;

    Buffer(String consequence) {
      this.consequence = consequence;
    }

    /** Its number in the firmware's records. */
    public int code() {
      return ordinal();
    }

    /** What happens, in words. */
    public String consequence() {
      return consequence;
    }
  }
}
