package flyspot.app.timing.internal.bench;

import flyspot.app.timing.Comparison;
import flyspot.app.timing.Protocol;
import flyspot.board.ResultRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compares the firmware's records with the reference's. */
public final class RecordCheck {
  private RecordCheck() {}

  static Comparison compare(
      List<ResultRecord> actual, List<ResultRecord> expected, Protocol protocol, String reference) {
    if (actual.equals(expected)) {
      return new Comparison(0, "");
    }
    Map<ResultRecord, Integer> surplus = new HashMap<>();
    actual.forEach(record -> surplus.merge(record, 1, Integer::sum));
    expected.forEach(record -> surplus.merge(record, -1, Integer::sum));
    int extra = surplus.values().stream().mapToInt(count -> Math.max(0, count)).sum();
    int missing = extra + expected.size() - actual.size();
    return new Comparison(
        Math.max(1, Math.max(extra, missing)), describe(actual, expected, protocol, reference));
  }

  /** Counts the records that are malformed, or that name a stroke which was never drawn. */
  public static Comparison findNonsense(
      List<ResultRecord> records, int strokes, Protocol protocol) {
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < records.size(); i++) {
      Protocol.Meaning meaning = protocol.meaning(records.get(i));
      if (!protocol.isWellFormed(records.get(i))) {
        faults.add("record " + (i + 1) + " is malformed: " + meaning.text());
      } else if (meaning instanceof Protocol.Answer answer && answer.lastStroke() >= strokes) {
        faults.add("record " + (i + 1) + " names a stroke that was not drawn: " + meaning.text());
      }
    }
    return new Comparison(faults.size(), faults.isEmpty() ? "" : faults.get(0));
  }

  private static String describe(
      List<ResultRecord> actual, List<ResultRecord> expected, Protocol protocol, String reference) {
    int both = Math.min(actual.size(), expected.size());
    int at = 0;
    while (at < both && actual.get(at).equals(expected.get(at))) {
      at++;
    }
    String written = at < actual.size() ? protocol.meaning(actual.get(at)).text() : "nothing";
    String wanted = at < expected.size() ? protocol.meaning(expected.get(at)).text() : "nothing";
    return "record "
        + (at + 1)
        + ": the firmware has "
        + written
        + ", "
        + reference
        + " has "
        + wanted
        + (at < both ? differingWord(actual.get(at).words(), expected.get(at).words()) : "");
  }

  private static String differingWord(List<Integer> actual, List<Integer> expected) {
    for (int i = 0; i < Math.min(actual.size(), expected.size()); i++) {
      if (!actual.get(i).equals(expected.get(i))) {
        return " (word " + i + " is " + actual.get(i) + ", not " + expected.get(i) + ")";
      }
    }
    return actual.size() == expected.size()
        ? ""
        : " (" + actual.size() + " words, not " + expected.size() + ")";
  }
}
