package flyspot.app.timing.internal.bench;

import flyspot.app.timing.Comparison;
import flyspot.app.timing.Protocol;
import flyspot.board.ResultRecord;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compares the firmware's records with the Java recognizer's. */
final class RecordCheck {
  private RecordCheck() {}

  static Comparison compare(
      List<ResultRecord> actual, List<ResultRecord> expected, Protocol protocol) {
    if (actual.equals(expected)) {
      return new Comparison(0, "");
    }
    Map<ResultRecord, Integer> surplus = new HashMap<>();
    actual.forEach(record -> surplus.merge(record, 1, Integer::sum));
    expected.forEach(record -> surplus.merge(record, -1, Integer::sum));
    int extra = surplus.values().stream().mapToInt(count -> Math.max(0, count)).sum();
    int missing = extra + expected.size() - actual.size();
    return new Comparison(
        Math.max(1, Math.max(extra, missing)), describe(actual, expected, protocol));
  }

  private static String describe(
      List<ResultRecord> actual, List<ResultRecord> expected, Protocol protocol) {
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
        + ", Java has "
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
