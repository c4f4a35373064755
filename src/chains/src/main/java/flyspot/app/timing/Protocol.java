package flyspot.app.timing;

import flyspot.board.Firmware;
import flyspot.board.ResultRecord;
import flyspot.kernel.Ink;
import java.util.List;
import java.util.Set;

/**
 * What figure firmware and host agree on: the tables in ROM, the records, and the right answers.
 */
public interface Protocol {
  /** The name of a Java recognizer as the reference. */
  String JAVA = "Java";

  /** The dictionary and the constants, as the firmware finds them in ROM. */
  byte[] tables();

  /** A fresh Java recognizer. It may be asked for from many threads at once. */
  Reference reference();

  /** Reads a record. One that makes no sense is {@link Other}, never an exception. */
  Meaning meaning(ResultRecord record);

  /** What {@link #reference} gives, for messages. */
  default String referenceName() {
    return JAVA;
  }

  /** This protocol, or an earlier version of it if the firmware was built for that. */
  default Protocol suitedTo(Firmware firmware) {
    return this;
  }

  /** Whether a record is laid out as its kind demands. */
  default boolean isWellFormed(ResultRecord record) {
    return true;
  }

  /** Whether a record says that nothing more is to come of the drawing. */
  default boolean isLast(ResultRecord record) {
    return false;
  }

  /** Like {@link Reference#connectorHeads}, for records that no Java recognizer has written. */
  default Set<Integer> connectorHeads(List<ResultRecord> records, Ink decoded) {
    return Set.of();
  }

  /** The Java recognizer, writing the records that the firmware must write. */
  interface Reference {
    /** Takes the tablet's next bytes and gives the records that they cause. */
    List<ResultRecord> accept(byte[] tabletBytes);

    /** How many cuts it has tried against the dictionary so far. */
    long tries();

    /**
     * The ids of answers that are no figures in the clean drawing of the decoded ink, but arrow
     * heads, bubbles, letters or lines.
     */
    default Set<Integer> connectorHeads(Ink decoded) {
      return Set.of();
    }
  }

  /** What a record says, as far as timing cares. */
  sealed interface Meaning {
    /** One line for people. */
    String text();
  }

  /**
   * A figure. It replaces an earlier one with the same id.
   *
   * @param lastStroke the highest number among its strokes, counted from 0
   */
  record Answer(int id, String label, int lastStroke, String text) implements Meaning {}

  /** Takes a figure back, because later strokes have changed it. */
  record Withdrawal(int id, String text) implements Meaning {}

  /** Tells that a buffer was full and some ink was left out. */
  record BufferFull(String text) implements Meaning {}

  /** Anything else, such as a connector. It is compared but not timed. */
  record Other(String text) implements Meaning {}
}
